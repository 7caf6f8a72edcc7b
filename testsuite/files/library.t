A folder is a library, for FIND, BLDL and STOW, and can be read as a directory.
== file find.asm
         GO
         OPEN  LIB
         FIND  LIB,=CL8'NONE',D
         SHOW  NONE,15
         FIND  LIB,=CL8'../X',D
         SHOW  OUTSIDE,15
         BLDL  LIB,LIST
         SHOW  BLDL,15
         FIND  LIB,=CL8'ONE',D
         BAL   9,NEXT
         NOTE  LIB
         ST    1,PLACE
         FIND  LIB,LIST+12,C
         BAL   9,NEXT
         MVI   PLACE+3,1
         POINT LIB,PLACE
         LA    9,NEXT
NEXT     READ  D,SF,LIB,AREA
         CHECK D
         XPRNT AREA,80
         BR    9
DONE     STOP
LIB      DCB   DDNAME=LIB,DSORG=PO,MACRF=R,EODAD=DONE
LIST     DC    H'1',H'14',CL8'TWO',XL6'0'
PLACE    DS    F
AREA     DS    CL80
         END
== run mkdir lib && seq 3 > lib/one.txt && echo second > lib/TWO && echo secret > X &&
sh "$HERE/support/run" find.asm --dd LIB=lib
== stdout
NONE               4
OUTSIDE            4
BLDL               0
1
second
2
3
== run sh "$HERE/support/run" find.asm --dd LIB=X
== status 122
== stderr has
S013
must be bound to a folder
== file stow.asm
         GO
         OPEN  (LIB,OUTPUT)
         WRITE D,SF,LIB,TEXT
         CHECK D
         STOW  LIB,=CL8'ONE',A
         SHOW  EXISTS,15
         STOW  LIB,=CL8'NEW',A
         SHOW  ADD,15
         MVI   TEXT,C'N'
         WRITE D,SF,MF=E
         CHECK D
         STOW  LIB,=CL8'ONE',R
         SHOW  REPLACE,15
         STOW  LIB,=CL16'NEW     A1',C
         SHOW  RENAME,15
         STOW  LIB,=CL8'TWO',D
         SHOW  DELETE,15
         STOW  LIB,=CL8'TWO',D
         SHOW  AGAIN,15
         STOP
LIB      DCB   DDNAME=LIB,DSORG=PO,MACRF=W,LRECL=4
TEXT     DC    C'TEXT'
         END
== run sh "$HERE/support/run" stow.asm --dd LIB=lib && cd lib && grep . ./*
== stdout
EXISTS             4
ADD                0
REPLACE            0
RENAME             0
DELETE             0
AGAIN              8
./A1:TEXT
./one.txt:NEXT
== file list.asm
         GO
         OPEN  LIB
         GET   LIB,AREA
         LH    2,AREA
         SHOW  USED,2
         XPRNT AREA+2,8
         XPRNT AREA+14,8
         STOP
LIB      DCB   DDNAME=LIB,DSORG=PS,MACRF=GM,RECFM=U,BLKSIZE=256
AREA     DS    CL256
         END
== run sh "$HERE/support/run" list.asm --dd LIB=lib
== stdout
USED              38
A1
ONE
== note A program that names a member in the JFCB can GET it.
== file jfcb.asm
         GO
         DEVTYPE =CL8'NONE',AREA
         SHOW  NONE,15
         DEVTYPE =CL8'LIB',AREA
         SR    2,2
         IC    2,AREA+2
         SHOW  CLASS,2
         RDJFCB LIB
         LH    2,JFCLRECL
         SHOW  LRECL,2
         MVC   JFCBELNM,=CL8'ONE'
         OPEN  LIB,TYPE=J
         GET   LIB,AREA
         XPRNT AREA,8
         STOP
LIB      DCB   DDNAME=LIB,DSORG=PS,MACRF=GM,EXLST=EXITS
EXITS    DC    X'87',AL3(INFMJFCB)
AREA     DS    CL8
         IEFJFCBN
         END
== run sh "$HERE/support/run" jfcb.asm --dd LIB=lib,lrecl=8
== stdout
NONE               4
CLASS             32
LRECL              8
NEXT
