The DCBs of PC/370 and z390 work, and a file's name reaches only what is given to the program.
== file pc.asm
         GO
         OI    IN+10,X'08'
         OI    OUT+10,X'08'
         OPEN  IN
         OPEN  OUT
NEXT     GET   IN,AREA
         PUT   OUT,AREA
         B     NEXT
DONE     PUT   OUT,LINES
         CLOSE IN
         CLOSE OUT
         STOP
IN       DCB   LRECL=6,RECFM=F,MACRF=G,EODAD=DONE,DDNAME='..\IN.DAT'
OUT      DCB   LRECL=6,RECFM=F,MACRF=P,DDNAME='../OUT.TXT'
AREA     DS    CL6
LINES    DC    C'X',X'0D25',C'Y',X'0D25'
         END
== run mkdir data; printf 'ABCD\r\nE\r\n\032' > data/in.dat; echo OUTSIDE > IN.DAT
sh "$HERE/support/run" pc.asm --data data && cat data/OUT.TXT && test ! -e OUT.TXT
== stdout
ABCD
E
X
Y
== run echo Z | sh "$HERE/support/run" pc.asm --dd IN.DAT=- --dd OUT.TXT=-
== stdout
Z
X
Y
== run sh "$HERE/support/run" pc.asm
== status 122
== stderr has
S013
--data FOLDER
== file z.asm
         GO
         OPEN  (SYSIN,INPUT)
         OPEN  (OUT,OUTPUT)
NEXT     GET   SYSIN
         PUT   OUT,AREA
         PUT   OUT
         B     NEXT
DONE     CLOSE SYSIN
         STOP
SYSIN    DCB   LRECL=4,RECFM=FT,MACRF=R,EODAD=DONE,RECORD=AREA
OUT      DCB   LRECL=4,RECFM=FT,MACRF=W,DSNAME=NAME,RECORD=RULE
NAME     DC    C'"c:\out.txt"'
AREA     DS    CL4
RULE     DC    C'----'
         END
== run echo AB | sh "$HERE/support/run" z.asm --data data && cat data/OUT.TXT
== stdout
AB
----
== note z390 goes by OPEN's option alone. Here EODAD must agree with it.
== run sed 's/MACRF=R/MACRF=PM/; s/MACRF=W/MACRF=GM/' z.asm > turned.asm
echo CD | sh "$HERE/support/run" turned.asm --dd OUT.TXT=-
== stdout
CD
----
== note After those systems' entry macros, GET and PUT keep R14.
== file kept.asm
P        SUBENTRY
         OPEN  (SYSIN,INPUT,OUT,OUTPUT)
NEXT     BAL   14,COPY
         B     NEXT
COPY     GET   SYSIN
         PUT   OUT,AREA
         BR    14
DONE     SUBEXIT
SYSIN    DCB   LRECL=4,RECFM=FT,MACRF=R,EODAD=DONE,RECORD=AREA
OUT      DCB   LRECL=4,RECFM=FT,MACRF=W
AREA     DS    CL4
         END
== run seq 2 | s360 run kept.asm --dd OUT=- --max-lines=9
== stdout
1
2
== run seq 2 | s360 run kept.asm
== status 122
== stderr has
DD OUT: its DCB is not open, because nothing is bound
