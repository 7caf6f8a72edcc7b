The three tools hand files to each other, with source maps beside them, and s360 run takes any.
== file main.asm
MAIN     CSECT
         USING MAIN,15
         L     15,=V(SUB)
         BR    15
         END   MAIN
== file sub.asm
SUB      CSECT
         LA    15,7
         BR    14
         ENTRY BAD
BAD      DC    H'0'
         END
== run as360 main.asm && as360 -l sub.lst -osub.o sub.asm && ld360 -M main.map main.obj sub.o && ls
== stdout has
main.map
main.obj
main.obj.dbg
main.xmi
main.xmi.dbg
sub.lst
sub.o
sub.o.dbg
== run sim360 main.xmi
== status 7
== run s360 run main.xmi
== status 7
== run s360 run main.asm sub.o
== status 7
== note Names say nothing about what a file holds.
== run cp main.obj deck.asm && cp sub.asm source.obj && s360 run deck.asm source.obj
== status 7
== run ld360 -e bad --member=lib -o bad.xmi main.obj sub.o && sim360 --member=LIB bad.xmi
== status 122
== stderr has
sub.asm:5: error: abend S0C1
BAD      DC    H'0'
(SUB+X'6')
== run rm bad.xmi.dbg && sim360 bad.xmi
== status 122
== stderr has
sim360: error: abend S0C1
(SUB+X'6')
== run sim360 --member=OTHER bad.xmi
== status 125
== stderr has
no member OTHER among: LIB
== run as360 --no-source-map main.asm && test ! -e main.obj.dbg
== run ld360 -o alone.xmi main.obj
== status 1
== stderr has
SUB
== run s360 run main.asm
== status 121
== stderr has
SUB
== run ld360 -o x.xmi main.asm
== status 1
== stderr has
not an object deck; if it is a source, assemble it with as360
== run as360 -o x.obj main.xmi
== status 1
== stderr has
this is a load module, not a source
== run sim360 main.obj
== status 125
== stderr has
this is an object deck, not a load module
== run s360 run -Wno-duplicate-section sub.asm main.xmi
== status 7
== run mkdir empty && cd empty && s360 run ../main.asm - <../sub.asm; echo $?; ls -A
== stdout
7
== run s360 run --listing - "$HERE/support/hello.asm" | tail -n 1
== stdout
 HELLO
== run s360 run -l both.lst main.asm sub.asm; cat both.lst
== stdout has
MAIN     CSECT
SUB      CSECT
