XHEXI takes up to eight digits, and XHEXO writes eight.
Each line shows the register (FF beforehand), the condition code, and how far R1 moved.
== file p.asm
P        CSECT
         USING P,15
NEXT     XREAD CARD,80
         BCR   4,14
         LA    2,255
         XHEXI 2,CARD
         BALR  3,0
         SLL   3,2
         SRL   3,30
         S     1,=A(CARD)
         XHEXO 2,LINE+1
         XDECO 3,LINE+9
         XDECO 1,LINE+21
         XPRNT LINE,33
         B     NEXT
         LTORG
LINE     DC    CL33' '
CARD     DS    CL80
         END
== run s360 run --env=assist p.asm
== stdin
  1AG
FEDCBA98
123456789
 abc
== stdout
0000001A           2           4
FEDCBA98           0           8
12345678           0           8
000000FF           3           1
