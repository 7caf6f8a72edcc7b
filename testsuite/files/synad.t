A record of the wrong length goes to SYNAD, and then EROPT decides.
== file p.asm
         GO
         OPEN  IN
NEXT     GET   IN,AREA
         XPRNT AREA,3
         B     NEXT
DONE     STOP
ERROR    LR    3,13
         SYNADAF ACSMETH=QSAM
         XPRNT 75(,1),31
         SYNADRLS
         CR    3,13
         BER   14
         DC    H'0'
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=3,EODAD=DONE,      X
               SYNAD=ERROR,EROPT=SKP
AREA     DS    CL3
         END
== file in.txt
ONE
THREE
TWO
== run sh "$HERE/support/run" p.asm < in.txt
== stdout
ONE
SYSIN   ,GET   ,WRNG.LEN.RECORD
TWO
== stderr has
<stdin>:2:4: warning: this line has 5 characters, but a record holds 3
== run sed s/=SKP/=ACC/ p.asm > q.asm; sh "$HERE/support/run" q.asm < in.txt 2> /dev/null
== stdout
ONE
SYSIN   ,GET   ,WRNG.LEN.RECORD
THR
TWO
== run sed s/=SKP/=ABE/ p.asm > q.asm; sh "$HERE/support/run" q.asm < in.txt > /dev/null
== status 122
== stderr has
S001
DD SYSIN: record 2 has the wrong length
