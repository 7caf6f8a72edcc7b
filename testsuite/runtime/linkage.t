A program is relocated and called with OS linkage: R1 leads to the PARM, and R15 is returned.
== file p.asm
P        CSECT
         DC    H'0'                not the entry point
MAIN     STM   14,12,12(13)
         USING MAIN,15
         C     15,=A(MAIN)
         BNE   WRONG
         TM    0(1),X'80'          the only parameter is the last
         BNO   WRONG
         L     2,0(,1)
         LH    3,0(,2)
         XPRNT 2(,2),(3)
         LR    15,3
         BR    14
WRONG    DC    H'0'
         END   MAIN
== run s360 run --parm 'Hello, 360' p.asm
== status 10
== stdout
Hello, 360
== run s360 run --parm "$(printf '%0101d' 0)" p.asm
== status 125
== stderr has
100
== file exit.asm
P        CSECT
         USING P,15
         L     15,=X'FFFFF007'     only the low 12 bits count
         SVC   3
         END
== run s360 run exit.asm
== status 7
== file low.asm
P        CSECT
         L     2,16                low storage can be read,
         ST    2,16                but not changed
         END
== run s360 run low.asm
== status 122
== stderr has
low.asm:3
000010
