XGET and XPUT reach the DD name that R1 points to, and report in the condition code.
== file copy.asm
P        CSECT
         USING P,15
NEXT     LA    1,=CL8'IN'
         XGET  AREA,6
         BNZ   AGAIN
         LA    1,=CL8'OUT'
         XPUT  AREA,6
         B     NEXT
AGAIN    SR    0,0                 a length of 0 closes the file,
         LA    1,=CL8'OUT'
         XPUT  AREA,(0)
         XGET  AREA,6              so that it can be read back
         LA    1,=CL8'XPRNT'
         XPUT  LINE,7
         BR    14
LINE     DC    C' '
AREA     DS    CL6
         END
== file in
ALPHABET
BE
== run s360 run --env=assist --dd IN=in --dd OUT=out copy.asm && cat out
== stdout
ALPHAB
ALPHAB
BE
== file codes.asm
P        CSECT
         USING P,15
         LA    1,=CL8'UNBOUND'
         XGET  AREA,6
         BAL   3,SHOW
         LA    1,=CL8'../in'
         XGET  AREA,6
         BAL   3,SHOW
         LA    1,=CL8'SYSPRINT'
         XPUT  AREA,6
         BAL   3,SHOW
         LA    1,=CL8'IN'
         XGET  4000,6              outside the program
         BAL   3,SHOW
         XGET  AREA,6
         BAL   3,SHOW
         XPUT  AREA,6              it is open for input
         BAL   3,SHOW
         LA    1,=CL8'SYSIN'
         XGET  AREA,6
         BAL   3,SHOW
         BR    14
SHOW     LR    4,3
         SLL   4,2
         SRL   4,30
         XDECO 4,AREA
         XPRNT AREA+10,2
         BR    3
AREA     DS    CL12
         END
== run s360 run --env=assist --dd IN=in codes.asm
== stdout
3
3
3
2
0
3
1
