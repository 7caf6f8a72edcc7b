In locate mode R1 points to the record. Unbound, SYSIN and SYSPRINT are the standard streams.
== file p.asm
         GO
         LA    2,IN
         OPEN  ((2),INPUT,OUT,(OUTPUT,LEAVE))
NEXT     GET   (2)
         LR    3,1
         PUT   OUT
         MVC   0(3,1),0(3)
         MVC   3(3,1),0(3)
         B     NEXT
DONE     CLOSE ((2),,OUT)
         FREEPOOL IN
         STOP
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GL,EODAD=DONE
OUT      DCB   DDNAME=SYSPRINT,DSORG=PS,MACRF=PL,RECFM=FB,LRECL=6
         END
== run sh "$HERE/support/run" p.asm
== stdin
ABC
D
== stdout
ABCABC
D  D
== note PUTX copies a located record, and RELSE skips the rest of a block of two.
== file x.asm
         GO
         OPEN  (IN,,OUT,OUTPUT)
NEXT     GET   IN
         PUTX  OUT,IN
         TRUNC OUT
         RELSE IN
         B     NEXT
DONE     STOP
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GL,EODAD=DONE,RECFM=FB,     X
               LRECL=5,BLKSIZE=10
OUT      DCB   DDNAME=SYSOUT,DSORG=PS,MACRF=PM,LRECL=5
         END
== run seq 5 | sh "$HERE/support/run" x.asm
== stdout
1
3
5
