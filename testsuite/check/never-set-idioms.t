Copying what was never set is silent, and so is all that gives it a value or masks it out.
== file p.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         SR    2,2
         IC    2,ONE
         XR    3,3
         AR    3,2
         LA    5,7
         MR    4,3
         AR    4,5
         L     6,=F'100'
         SRDA  6,32
         DR    6,5
         IC    8,ONE
         N     8,=F'255'
         AR    8,8
         IC    9,ONE
         EX    9,MOVE
         SLL   9,24
         LTR   9,9
         BZ    *+4
         ICM   10,7,=AL3(ONE)
         CLI   0(10),1
         ICM   11,1,ONE
         CLM   11,1,ONE
         SDR   0,0
         ADR   0,0
         STD   2,SPARE
         XC    ZEROS,ZEROS
         A     2,ZEROS
         OI    FLAGS,X'80'
         NI    FLAGS,X'BF'
         TM    FLAGS,X'C0'
         MVI   LINE,C' '
         MVC   LINE+1(L'LINE-1),LINE
         UNPK  HEX(3),LAST(2)
         NC    HEX(2),=X'0F0F'
         TR    HEX(2),TABLE
         MVC   LINE+1(2),HEX
         LA    3,L'LINE
         XPRNT LINE,(3)
         CLC   ONE(8),=XL8'02'
         TRT   LAST(2),STOPS
         XDECO 2,NUMBER
         CLI   NUMBER+11,C'1'
         TIME  BIN
         LTR   0,0
         BZ    *+4
         NOP   0(11)
         GETMAIN R,LV=8192
         CLI   0(1),0
         LM    14,12,12(13)
         SR    15,15
         BR    14
MOVE     MVC   LINE(0),TABLE
TABLE    DC    C'0123456789ABCDEF'
STOPS    DC    256X'01'
ONE      DC    X'01'
LAST     DC    X'5A'
JUNK     DS    CL7
SPARE    DS    D
ZEROS    DS    F
FLAGS    DS    X
HEX      DS    CL3
NUMBER   DS    CL12
LINE     DS    CL20
         END
== run s360 run --check p.asm >out
