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
