The map shows sections, entries, commons, pseudo registers and references between sections.
== file main.asm
MAIN     CSECT
         WXTRN MAYBE
         DC    V(SECOND)
         DC    A(SHARED)
         DC    A(MAYBE)
SHARED   COM
         DS    F
         END   MAIN
== file sub.asm
SUBS     CSECT
         ENTRY SECOND
         BR    14
SECOND   BR    14
WORK     DXD   D
SHARED   COM
         DS    5F
         END
== run as360 main.asm && as360 sub.asm && ld360 -o main.xmi -M main.map main.obj sub.obj && cat main.map
== stdout
Module MAIN: length 000030, entry point 000000, AMODE 24, RMODE 24

Address  Length  Type  Name        From
000000   00000C  SD    MAIN        main.obj
000010   000004  SD    SUBS        sub.obj
000012           LR      SECOND
000018   000014  CM    SHARED      main.obj

Pseudo registers: length 000008
Offset   Length  Name
000000   000008  WORK

Address  In          Refers to   In
000000   MAIN        SECOND      SUBS
000004   MAIN        SHARED      SHARED
000008   MAIN        MAYBE       (unresolved)
