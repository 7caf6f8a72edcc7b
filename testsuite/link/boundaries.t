A module is loaded on the boundary that its sections ask for, though the free storage starts 8 bytes
past one. The program prints the last three digits of the address that LOAD gives.
== file p.asm
P        PROLOG
         GETMAIN RU,LV=8,BNDRY=PAGE
         LOAD  EP=SUB
         XHEXO 0,WORD
         XPRNT WORD+5,3
         EPILOG
WORD     DS    CL8
         END
== file sub.asm
SUB      CSECT
         BR    14
         END
== run as360 sub.asm && ld360 sub.obj && s360 run -L sub.xmi p.asm
== stdout
008
== run { echo '*PROCESS SECTALGN(16)'; cat sub.asm; } >quad.asm
as360 quad.asm && ld360 quad.obj && s360 run -L quad.xmi p.asm
== stdout
010
== run echo ' PAGE SUB' >page.ctl && ld360 -o page.xmi sub.obj page.ctl && s360 run -L page.xmi p.asm
== stdout
000
== run s360 dump page.xmi
== stdout has
Attributes: AMODE 24, RMODE 24, AC=0, page-aligned
