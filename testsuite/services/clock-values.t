STCKCONV and CONVTOD convert clock values. The Principles of Operation gives X'B361183F48000000' for
the start of 2000, and a second is X'F4240000'.
== file p.asm
P        CSECT
         LR    12,15
         USING P,12
         STCKCONV STCKVAL=CLOCK,CONVVAL=AREA,DATETYPE=DDMMYYYY
         LM    2,4,AREA
         BAL   9,SHOW
         CONVTOD CONVVAL=AREA,TODVAL=BACK,DATETYPE=DDMMYYYY
         LM    2,3,BACK
         LR    4,15
         BAL   9,SHOW
         MVC   AREA+8(2),=X'3002'
         CONVTOD CONVVAL=AREA,TODVAL=BACK,DATETYPE=DDMMYYYY
         BR    14
SHOW     XHEXO 2,LINE+1
         XHEXO 3,LINE+10
         XHEXO 4,LINE+19
         XPRNT LINE,27
         BR    9
CLOCK    DC    0D'0',X'B36118403C241000'
BACK     DS    D
AREA     DS    4F
LINE     DC    CL27' '
         END
== run s360 run p.asm
== status 20
== stdout has
00000100 00010000 01012000
B3611840 3C241000 00000000
