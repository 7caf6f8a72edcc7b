* Keeps a parts file on a disk, and looks parts up by key.
*
* Cards up to a blank one become records on cylinder 1, three to a
* track, with columns 1-6 as the key. Each later card names a part,
* which the disk finds by itself with a multitrack search.
PARTS    START 0
         USING PARTS,0
         DC    X'00000000',A(LOAD)     IPL PSW
         ORG   PARTS+X'40'
CSW      DS    D
CAW      DS    F
         ORG   PARTS+X'200'
READER   EQU   X'01C'
PRINTER  EQU   X'00E'
DISK     EQU   X'190'
CC       EQU   X'40'                   CCW flags
SLI      EQU   X'20'
UNITCHK  EQU   X'02'                   Unit status
UNITEXC  EQU   X'01'
*
LOAD     BAL   13,GETCARD
         CLI   KEY,C' '
         BE    QUERY
         CLI   RECORD,3                Is the track full?
         BL    ADD
         LH    3,HEAD
         LA    3,1(,3)
         STH   3,HEAD
         MVI   RECORD,0
ADD      MVC   COUNT(5),ID             The new record follows that one
         IC    3,RECORD
         LA    3,1(,3)
         STC   3,COUNT+4
         LA    1,APPEND
         LA    2,DISK
         BAL   14,DOIO
         BNZ   ERROR
         STC   3,RECORD
         B     LOAD
*
QUERY    BAL   13,GETCARD
         LA    1,FIND
         LA    2,DISK
         BAL   14,DOIO
         BZ    REPORT
         LA    1,SENSE                 Why the unit check?
         BAL   14,DOIO
         TM    WHY+1,X'20'             End of cylinder
         BZ    ERROR
         MVC   DATA,=CL34' IS NOT ON FILE'
REPORT   LA    1,PRINT
         LA    2,PRINTER
         BAL   14,DOIO
         B     QUERY
*
GETCARD  LA    1,READ
         LA    2,READER
         BAL   14,DOIO
         TM    STATUS,UNITEXC
         BZR   13
         LPSW  DONE
*
* Runs the CCWs at R1 on the device in R2, and gathers its status
* until it is available. The condition code is 0 unless unit check.
DOIO     ST    1,CAW
         MVI   STATUS,0
         SIO   0(2)
         BNZ   ERROR
POLL     TIO   0(2)
         BC    2,POLL                  Still working
         BC    8,ENDED
         OC    STATUS,CSW+4
         B     POLL
ENDED    TM    STATUS,UNITCHK
         BR    14
ERROR    LPSW  FAILED
*
* A search that succeeds makes the channel skip the TIC after it.
APPEND   CCW   X'07',SEEKADR,CC,6      Seek
         CCW   X'31',ID,CC,5           Search ID equal
         CCW   X'08',*-8,0,1
         CCW   X'1D',COUNT,0,48        Write count, key and data
FIND     CCW   X'07',FIRST,CC,6        Seek
         CCW   X'A9',KEY,CC,6          Search key equal, multitrack
         CCW   X'08',*-8,0,1
         CCW   X'06',DATA,0,34         Read data
SENSE    CCW   X'04',WHY,SLI,2
READ     CCW   X'02',KEY,SLI,40
PRINT    CCW   X'09',KEY,SLI,40
DONE     DC    X'00020000',A(0)
FAILED   DC    X'00020000',X'00F0F0F0'
FIRST    DC    H'0,1,0'                Bin, cylinder and head
SEEKADR  DC    H'0'
ID       DC    H'1'                    Of the last record written
HEAD     DC    H'0'
RECORD   DC    X'00'
COUNT    DC    XL5'0',AL1(L'KEY),AL2(L'DATA)
KEY      DS    CL6
DATA     DS    CL34
STATUS   DS    X
WHY      DS    XL2
         END
