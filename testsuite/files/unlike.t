With DCBOFPPC on, each part of a concatenation is opened with its own format, and the DCB exit runs.
== file p.asm
P        CSECT
         LR    12,15
         USING P,12
         OI    IN+48,X'08'
         OPEN  (IN)
NEXT     MVI   AGAIN,0
         GET   IN
         CLI   AGAIN,0
         BNE   NEXT
         MVC   LINE+14(2),0(1)
         LH    2,IN+82
         XDECO 2,LINE+1
         XPRNT LINE,16
         B     NEXT
DONE     SR    15,15
         SVC   3
OPENED   MVI   AGAIN,1
         BR    14
IN       DCB   DDNAME=IN,MACRF=GL,EODAD=DONE,EXLST=LIST
LIST     DC    X'85',AL3(OPENED)
AGAIN    DS    X
LINE     DC    CL16' '
         END
== run printf 'ab\ncd\n' >one; echo efghijklm >two
s360 run --dd IN=one,lrecl=2 --dd IN=two,lrecl=9 p.asm | tr -s ' '
== stdout
 2 ab
 2 cd
 9 ef
