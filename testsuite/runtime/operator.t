SVC 35 writes each line of a message, without its routing codes, and sets R15 to zero.
== file p.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    1,PLAIN
         SVC   35
         LA    1,SEVERAL
         SVC   35
         BR    14
PLAIN    DC    AL2(9,0),C'1 car'
SEVERAL  DC    AL2(7),X'8040',C'ONE',X'0000',X'4000'
         DC    X'2000',X'00',AL1(3)
         DC    AL2(7),X'2000',C'TWO'
         DC    AL2(9),X'3000',C'THREE'
         END
== run s360 run p.asm
== stdout
1 car
ONE
TWO
THREE
== run sed 's/AL2(9,0)/AL2(3,0)/' p.asm >short.asm && s360 run short.asm
== status 122
== stderr has
D23
length is 3
