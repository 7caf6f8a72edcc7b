The CVT leads to the TCB and the TIOT, which lists the DD names. None can be changed.
== run sh "$HERE/support/try" --clock 1966-02-01 --dd MASTER=m
== stdin
         L     2,CVTPTR
         USING CVT,2
         L     3,CVTDATE
         SHOW  3
         L     3,CVTTCBP
         L     3,4(,3)
         S     13,112(,3)          the first save area
         SHOW  13
         EXTRACT WORDS,FIELDS=TIOT
         L     4,WORDS
         CLC   WORDS,12(3)
         BNE   FAIL
         XPRNT 0(4),16
         LA    4,24(,4)
         SR    5,5
NEXT     XPRNT 4(4),8
         IC    5,0(,4)
         AR    4,5
         CLI   0(4),0
         BNE   NEXT
         MVI   CVTDATE,0
FAIL     ABEND 1
         CVT   DSECT=YES
P        CSECT
== status 122
== stdout
0066032F
00000000
S360    GO
MASTER
SYSIN
SYSPRINT
== stderr has
S0C4
== note In a job, the names are the job's. The mapping macros agree with the blocks.
== file job
//PAYDAY   JOB
//RUN      EXEC ASMFCLG
//ASM.SYSIN DD *
P        CSECT
         USING PSA,0
         L     2,PSAAOLD
         L     2,ASCBJBNI-ASCB(,2)
         XPRNT 0(2),8
         L     2,PSATOLD
         L     2,TCBTIO-TCB(,2)
         XPRNT TIOCNJOB-TIOT(2),8
         SR    15,15
         BR    14
         IHAPSA
         IHAASCB
         IKJTCB
TIOT     DSECT
         IEFTIOT1
         END
/*
== run s360 run job 2>/dev/null | grep -c '^PAYDAY$'
== stdout
2
