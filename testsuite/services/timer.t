STIMER's exit interrupts a running or waiting program, and waits take no real time.
== run sh "$HERE/support/try" --clock 1999-12-31T23:00:00
== stdin
         STIMER REAL,RING,DINTVL=HOURS
         TTIMER
         SRL   0,8
         SHOW  0                   just under 7200*38400/256
         LA    5,7
         WAIT  ECB=WORDS
         SHOW  5                   the exit's registers are its own
         L     2,WORDS
         SHOW  2
         TIME  DEC
         SHOW  0
         SHOW  1
         XC    WORDS,WORDS
         STIMER TASK,RING,BINTVL=ONE
         SR    6,6
SPIN     LA    6,1(,6)             10,000 microseconds, at 3 a turn
         TM    WORDS,X'40'
         BZ    SPIN
         SRL   6,4
         SHOW  6
         STIMER REAL,WRONG,BINTVL=ONE
         TTIMER CANCEL
         L     6,=F'20000'
         BCT   6,*
         DONE
RING     STM   14,12,12(13)
         SR    5,5
         POST  WORDS,99
         BR    14
WRONG    ABEND 1
HOURS    DC    C'02000000'
ONE      DC    F'1'
== stdout
00107ABF
00000007
40000063
01000000
0100001F
000000D0
== run sh "$HERE/support/each"
== stdin
STIMER WAIT,DINTVL==C'0000 100'
STIMER WAIT,TOD==C'25000000'
STIMER TASK,P,BINTVL==F'5'; WAIT ECB=WORDS
STIMER WAIT
== stdout has
S12F
byte 5 is X'40'
S12F
S522
write STIMER WAIT, REAL or TASK
