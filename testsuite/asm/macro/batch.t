A file may hold several assemblies, and PUNCH and REPRO put the linker's statements among them.
== file p.asm
SUB      CSECT
         LA    15,&SYSPARM
         BR    14
         END
* The second starts afresh.
MAIN     CSECT
         USING MAIN,15
         L     15,=V(SUB)
         BR    15
         PUNCH ' ENTRY MAIN'
         REPRO
 NAME BOTH(R)
         END
== run s360 run --sysparm 7 p.asm
== status 7
== run as360 --sysparm 9 p.asm && ld360 p.obj && sim360 --member BOTH p.xmi
== status 9
== run tail -c 160 p.obj | dd conv=ascii cbs=80 2>/dev/null
== stdout
 ENTRY MAIN
 NAME BOTH(R)
