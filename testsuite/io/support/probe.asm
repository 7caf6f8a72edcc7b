* Runs a list of channel programs. For each it prints its name, the
* CSW, sense bytes 0 and 1, and the data area. Status is gathered
* until the device is available. A device may reject a command before
* or after accepting it, so after a unit check or a program check,
* channel end, device end, incorrect length and the count are hidden.
PROBE    START 0
         USING PROBE,0
         DC    X'00000000',A(BEGIN)
         ORG   PROBE+X'40'
CSW      DS    D
CAW      DS    F
         ORG   PROBE+X'200'
BEGIN    LA    1,X'28'                 Key 2, fetch-protected
         L     2,=A(X'4000')
         SSK   1,2
         LA    10,CASES
NEXT     CLI   0(10),X'FF'
         BE    STOP
         XC    RESULT(28),RESULT
         MVC   LINE(13),0(10)
         LH    2,14(,10)
         LA    1,16(,10)
         ICM   1,8,13(10)
         STCM  1,7,CHAIN+1
         ICM   1,7,=AL3(FIRST)
         BAL   14,DOIO
         MVC   RESULT(8),ENDING
         TM    RESULT+4,X'02'
         BZ    NOCHECK
         LA    1,SENSE
         BAL   14,DOIO
         B     HIDE
NOCHECK  TM    RESULT+5,X'30'
         BZ    SHOW
HIDE     NC    RESULT+4(4),=X'F3BF0000'
SHOW     LA    3,RESULT
         LA    4,LINE+14
         LA    5,7
WORD     UNPK  0(9,4),0(5,3)
         TR    0(8,4),DIGITS-C'0'
         MVI   8(4),C' '
         LA    3,4(,3)
         LA    4,9(,4)
         BCT   5,WORD
         LA    1,PRINT
         LA    2,X'00E'
         BAL   14,DOIO
         LA    10,16(,10)
SKIP     CLI   5(10),0                 A name, or another CCW?
         BNE   NEXT
         LA    10,8(,10)
         B     SKIP
STOP     LPSW  DONE
DOIO     ST    1,CAW
         XC    ENDING,ENDING
         SIO   0(2)
POLL     TIO   0(2)
         BC    2,POLL
         BCR   9,14
         NI    CSW+4,X'EF'             Busy
         OC    ENDING,CSW
         B     POLL
FIRST    CCW   X'03',0,CC+SLI,1        So that SIO always starts
CHAIN    CCW   TIC,0,0,1
SENSE    CCW   X'04',WHY,SLI,2
PRINT    CCW   X'09',LINE,SLI,L'LINE
DONE     DC    X'00020000',A(0)
ENDING   DS    D
RESULT   DS    D
WHY      DS    F
D        DS    4F
LINE     DC    CL80' '
DIGITS   DC    C'0123456789ABCDEF'
         LTORG
TEXT     DC    C'ABCDEFGHIJKLMNOP'
HOME     DC    X'000000010000'
PLACE    DC    X'0000'
ID0      DC    X'0001000200'
ID1      DC    X'0001000201'
ID2      DC    X'0001000202'
ID9      DC    X'0001000209'
FAR      DC    X'000001000000'
REC0     DC    X'0001000200000008',C'RECORD 0'
REC1     DC    X'0001000201020004',C'K1ONE.'
REC2     DC    X'0001000202020004',C'K2TWO.'
REC3     DC    X'0001000203000000'
BIG      DC    X'0001000201007000'
HA       DC    X'0000010002'
MASKS    DC    X'4018C0'
IDAWS    DC    A(D)
CD       EQU   X'80'
CC       EQU   X'40'
SLI      EQU   X'20'
TIC      EQU   X'08'
* Each is a name, a key, a device and its CCWs.
CASES    DS    0D
         DC    CL13'EXACT COUNT',X'00001C'
         CCW   X'02',D,CD,4
         CCW   X'02',0,X'10',76
         DC    CL13'LONG BLOCK',X'00001C'
         CCW   X'02',D,CC,8
         CCW   X'03',0,0,1
         DC    CL13'SHORT BLOCK',X'00001C'
         CCW   X'02',X'3000',0,100
         DC    CL13'SUPPRESSED',X'00001C'
         CCW   X'02',D,CC+SLI,4
         CCW   X'02',D+4,SLI,4
         DC    CL13'ZERO COUNT',X'00001C'
         CCW   X'02',D,0,0
         DC    CL13'BAD COMMAND',X'00001C'
         CCW   X'00',D,0,4
         DC    CL13'TIC TO TIC',X'00001C'
         CCW   TIC,*+8,0,1
         CCW   X'03',0,0,1
         DC    CL13'REJECTED',X'00001C'
         CCW   X'01',D,0,4
         DC    CL13'PROTECTED',X'10001C'
         CCW   X'02',X'4000',0,80
         DC    CL13'INDIRECT',X'00001C'
         CCW   X'02',IDAWS,SLI+4,6
         DC    CL13'NO MORE CARDS',X'00001C'
         CCW   X'02',D,CC+SLI,4
         CCW   TIC,*-8,0,1
         DC    CL13'WRITE TAPE',X'000180'
         CCW   X'01',TEXT,CC+SLI,8
         CCW   X'01',TEXT+8,CC+SLI,5
         CCW   X'1F',0,CC+SLI,1
         CCW   X'01',TEXT,CC+SLI,16
         CCW   X'1F',0,CC+SLI,1
         CCW   X'07',0,CC+SLI,1
         CCW   X'03',0,SLI,1
         DC    CL13'READ TAPE',X'000180'
         CCW   X'02',D,0,16
         DC    CL13'LONG ON TAPE',X'000180'
         CCW   X'02',D,0,2
         DC    CL13'TAPE MARK',X'000180'
         CCW   X'02',D,0,16
         DC    CL13'BACK AT MARK',X'000180'
         CCW   X'27',0,SLI,1
         DC    CL13'READ BACKWARD',X'000180'
         CCW   X'0C',D+15,SLI,16
         DC    CL13'SPACE FILE',X'000180'
         CCW   X'3F',0,CC+SLI,1
         CCW   X'02',D,0,16
         DC    CL13'SPACE TO MARK',X'000180'
         CCW   X'37',0,SLI,1
         DC    CL13'BACK FILES',X'000180'
         CCW   X'2F',0,CC+SLI,1
         CCW   X'2F',0,CC+SLI,1
         CCW   X'27',0,CC+SLI,1
         CCW   X'02',D,SLI,16
         DC    CL13'LOAD POINT',X'000180'
         CCW   X'07',0,CC+SLI,1
         CCW   X'27',0,SLI,1
         DC    CL13'FORMAT',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID0,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'1D',REC1,CC,14
         CCW   X'1D',REC2,CC,14
         CCW   X'1D',REC3,0,8
         DC    CL13'READ DATA',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID2,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'06',D,0,4
         DC    CL13'KEY AND DATA',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID1,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'0E',D,0,16
         DC    CL13'WHOLE RECORD',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID1,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'1E',D,SLI,16
         DC    CL13'COUNTS',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'12',D,CC,8
         CCW   X'12',D+8,0,8
         DC    CL13'HOME AND R0',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'1A',D,CC,5
         CCW   X'16',D+5,SLI,11
         DC    CL13'END OF FILE',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID2,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'06',D,CC,4
         CCW   X'06',D+4,SLI,4
         DC    CL13'NOT FOUND',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID9,CC,5
         CCW   TIC,*-8,0,1
         DC    CL13'ID HIGH',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'51',ID1,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'06',D,0,4
         DC    CL13'MULTITRACK',X'000190'
         CCW   X'07',HOME,CC,6
         CCW   X'A9',REC2+8,CC,2
         CCW   TIC,*-8,0,1
         CCW   X'06',D,0,4
         DC    CL13'CYLINDER END',X'000190'
         CCW   X'07',HOME,CC,6
         CCW   X'B1',ID9,CC,5
         CCW   TIC,*-8,0,1
         DC    CL13'UPDATE',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID1,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'05',TEXT,CC+SLI,2
         CCW   X'31',ID1,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'06',D,0,4
         DC    CL13'NO SEARCH',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'05',TEXT,0,4
         DC    CL13'WRITE MASKED',X'000190'
         CCW   X'1F',MASKS,CC,1
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID1,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'05',TEXT,0,4
         DC    CL13'SEEK MASKED',X'000190'
         CCW   X'1F',MASKS+1,CC,1
         CCW   X'07',PLACE,CC,6
         CCW   X'03',0,SLI,1
         DC    CL13'TWO MASKS',X'000190'
         CCW   X'1F',MASKS,CC,1
         CCW   X'1F',MASKS,0,1
         DC    CL13'BAD SEEK',X'000190'
         CCW   X'07',FAR,0,6
         DC    CL13'OVERRUN',X'000190'
         CCW   X'07',PLACE,CC,6
         CCW   X'31',ID0,CC,5
         CCW   TIC,*-8,0,1
         CCW   X'1D',BIG,SLI,8
         DC    CL13'NEW RECORD 0',X'000190'
         CCW   X'1F',MASKS+2,CC,1
         CCW   X'07',PLACE,CC,6
         CCW   X'39',ID0,CC,4
         CCW   TIC,*-8,0,1
         CCW   X'15',REC0,CC,16
         CCW   X'16',D,0,16
         DC    CL13'READ IPL',X'000190'
         CCW   X'02',D,SLI,16
         DC    8X'FF'
         END
