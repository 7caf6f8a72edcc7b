XDECI scans as ASSIST does, and XDECO right-justifies in 12 columns.
Each line shows the register (99 beforehand), the condition code, and how far R1 moved.
== file p.asm
P        CSECT
         USING P,15
NEXT     XREAD CARD,80
         BCR   4,14
         LA    2,99
         XDECI 2,CARD
         BALR  3,0                 the condition code is in bits 2-3
         SLL   3,2
         SRL   3,30
         S     1,=A(CARD)
         XDECO 2,LINE+1
         XDECO 3,LINE+13
         XDECO 1,LINE+25
         XPRNT LINE,37
         B     NEXT
         LTORG
LINE     DC    CL37' '
CARD     DS    CL80
         DC    C'*'
         END
== file cards
 -42
+
1234567890
+999999999X
-0
   007,8
  ABC
- 5

== run s360 run --env=assist --dd FT05F001=cards p.asm
== stdout
         -42           1           4
          99           3           1
          99           3          10
   999999999           2          10
           0           0           2
           7           2           6
          99           3           2
          99           3           1
          99           3          80
== file edges.asm
P        CSECT
         USING P,15
         XDECI 1,TEXT              R1 is the pointer, not the number
         S     1,=A(TEXT)
         XDECO 1,LINE+1
         L     2,=X'80000000'
         XDECO 2,LINE+13
         BCTR  2,0
         XDECO 2,LINE+25
         XPRNT LINE,37
         SR    15,15
         BR    14
TEXT     DC    C'500 '
LINE     DC    CL37' '
         END
== run s360 run edges.asm
== stdout
            3 -2147483648  2147483647
