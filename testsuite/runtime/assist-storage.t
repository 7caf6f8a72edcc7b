Under ASSIST a program owns its own bytes, the save area and 256 more, at its listing's addresses.
== file edge.asm
P        START X'1000'
         USING P,15
         XHEXO 15,LINE+1
         XPRNT LINE,9
         MVI   327(13),0
         MVI   328(13),0
LINE     DC    CL9' '
         END
== run s360 run --env=assist edge.asm
== status 122
== stdout has
00001000
FFC50004 80001012       COMPLETION CODE   SYSTEM = 0C4 PROTECTION
SPECIFIED-     001000 TO 001168
== stderr has
edge.asm:6
== file out.asm
P        CSECT
         LA    2,4000
         BR    2
         END
== run s360 run --env=assist out.asm
== status 122
== stdout has
FFC50000 40000FA0       COMPLETION CODE   ASSIST = 224 BRANCH OUT OF PROGRAM AREA
LAST 10 BRANCH
  00  000004     07F2
== stderr has
out.asm:3
== file odd.asm
P        CSECT
         B     3(,15)
         END
== run s360 run --env=assist odd.asm
== status 122
== stdout has
FFC50006 80000003
== stderr has
odd address
== file scan.asm
P        CSECT
         MVI   327(13),C' '
         XDECI 2,327(,13)
         END
== note The X instructions are confined as well.
== run s360 run --env=assist scan.asm
== status 122
== stdout has
0C4 PROTECTION
== stderr has
scan.asm:3
== file return.asm
P        CSECT
         LA    15,8                ASSIST has no return code
         BR    14
         END
== run s360 run --env=assist return.asm
