A driver is linked ahead of the submission, and is where the program starts.
== file s/driver.asm
MAIN     CSECT
         BALR  12,0
         USING *,12
         LR    11,14
         LA    2,20
         L     15,=V(TWICE)
         BALR  14,15
         XDECO 2,LINE
         XPRNT LINE,12
         SR    15,15
         BR    11
         LTORG
LINE     DS    CL12
         END
== file s/twenty.out
          40
== file s/seven.out
          14
== file class/right.asm
TWICE    CSECT
         AR    2,2
         BR    14
         END   TWICE
== file class/unnamed.asm
DOUBLE   CSECT
         BR    14
         END
== file class/job.jcl
//J      JOB
//S      EXEC PGM=IEFBR14
== run sed 's/2,20/2,7/' s/driver.asm >s/seven.driver.asm && s360 test --submissions class s
== status 1
== stdout has
FAIL: job.jcl: seven (does not build)
a job deck cannot be linked with the driver
FAIL: job.jcl: twenty (does not build)
    as above
PASS: right.asm: seven
PASS: right.asm: twenty
FAIL: unnamed.asm: seven (does not build)
TWICE
== note So it is under ASSIST, and with a driver that is handed out as a deck.
== run s360 test -q --env=assist --ignore=spacing s class/right.asm
== stdout
SCORE: 2 of 2
== run as360 -o s/driver.obj s/driver.asm && rm s/driver.asm && s360 test -q s class/right.asm
== stdout
SCORE: 2 of 2
