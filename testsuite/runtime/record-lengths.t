A length may come from a register or from R0, and an X instruction may be the target of EX.
== file p.asm
P        CSECT
         USING P,15
         LA    5,3
         XPRNT TEXT,(5)
         LA    0,5
         XPRNT TEXT,(0)
         LA    6,TEXT+7
         XPRNT 0(6),3
         LA    7,5                 EX makes R5 the index register
         EX    7,PRINT
         XREAD TEXT+1,2
         XPRNT TEXT,7
         BR    14
PRINT    XPRNT TEXT+4,2
TEXT     DC    C' ABCDEF GH'
         END
== run s360 run --env=assist p.asm
== stdin
12345
== stdout
AB
ABCD
GH
G
12CDEF
== file long.asm
P        CSECT
         USING P,15
         XPRNT LINE,200
         SR    15,15
         BR    14
LINE     DC    C' ',199C'*'
         END
== note ASSIST cuts a line at 133 bytes; the OS environment does not.
== run s360 run --env=assist long.asm | awk '{ print length }'
== stdout
132
== run s360 run long.asm | awk '{ print length }'
== stdout
200
