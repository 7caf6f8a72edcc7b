The files that one case writes are bounded together, though each is within its own limit.
== file s/one.out
== file s/default.options
--data data
== file s/data/README
== file many.asm
* Writes files named A, B, C... of 10 MB each.
MANY     CSECT
         LR    12,15
         USING MANY,12
         LR    11,14
         LA    13,AREA
         LA    3,FILES
FILE     OPEN  (OUT,OUTPUT)
         LA    2,320
RECORD   PUT   OUT,LINE
         BCT   2,RECORD
         CLOSE OUT
         IC    4,NAME
         LA    4,1(,4)
         STC   4,NAME
         BCT   3,FILE
         SR    15,15
         BR    11
OUT      DCB   DSNAME=NAME,DSORG=PS,MACRF=PM,RECFM=F,LRECL=32000
NAME     DC    C'A',X'00'
AREA     DS    18F
LINE     DC    32000C'X'
FILES    EQU   6
         END
== run s360 test -q s many.asm
== stdout
SCORE: 1 of 1
== run sed 's/EQU   6/EQU   7/' many.asm >more.asm && s360 test s more.asm
== status 1
== stdout has
FAIL: one (could not run to its end)
the files written come to more than 64 MiB
