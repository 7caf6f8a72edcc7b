The opcode table gives the rules for z/Architecture too.
== file p.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         STMG  2,5,KEEP
         LGHI  2,5
         XGR   3,3
         AGR   3,2
         LLC   4,ONE
         AGFR  3,4
         LMG   2,5,KEEP
         LG    6,WIDE
         STG   6,COPY
         LGHI  7,1
         AG    7,COPY
         AHI   2,1
         LARL  8,DEAD
         MVHI  0(8),0
         J     OVER
DEAD     LHI   1,0
OVER     LA    8,TO
         SR    0,0
         LA    9,ONE
         MVST  8,9
         CLC   TO(2),ONE
         LM    14,12,12(13)
         SR    15,15
         BR    14
KEEP     DS    4D
WIDE     DS    D
COPY     DS    D
ONE      DC    X'0100'
TO       DS    CL8
         END
== run s360 run --check p.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
3
== stderr has
p.asm:15: warning: AG uses COPY, which came from WIDE, which was never set
[-Wunset-storage]
p.asm:16: warning: AHI uses R2, which was never set
[-Wunset-register]
p.asm:18: warning: MVHI stores 4 bytes into the instruction at DEAD [-Wstore-into-code]
