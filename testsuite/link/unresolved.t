An unresolved name is reported where it is used, with a near spelling or the missing ENTRY.
== file main.asm
MAIN     CSECT
         USING MAIN,12
         L     15,=V(PRNIT)
         DC    V(HELPER)
         DC    V(PRNIT)
         LTORG
         END   MAIN
== file print.asm
PRINT    CSECT
         BR    14
HELPER   BR    14
         END
== run as360 main.asm && as360 print.asm
== run ld360 -o main.xmi main.obj print.obj
== status 1
== stderr has
main.asm:5
unresolved external name PRNIT: MAIN+8 refers to it
main.asm:3
MAIN+10 refers to it too
print.asm:1
did you mean PRINT?
== run ld360 -o main.xmi main.obj print.obj
== status 1
== stderr has
main.asm:4
unresolved external name HELPER
print.asm:3
add ENTRY HELPER
== run test ! -e main.xmi
== note Without side files, the decks are named.
== run rm *.dbg && ld360 -o main.xmi main.obj print.obj
== status 1
== stderr has
main.obj: error: unresolved external name PRNIT
print.obj: note: did you mean PRINT?
