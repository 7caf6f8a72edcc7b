The usual idioms draw no warning, even with -Wall.
== file p.asm
P        CSECT
         USING P,15
* Loads of pointers and of data
         L     1,16
         L     1,X'21C'
         L     1,CVTPTR
         L     1,20(0)
         L     13,SAVE+4
         L     2,ADDRESS
         L     3,0(,2)
         L     2,TABLE
         LA    2,1(,2)
         L     2,TABLE(3)
         L     3,0(,2)
         ST    2,STACK
         L     2,STACK
         L     3,0(,2)
         L     2,KEY
         LH    2,TABLE+2
         L     2,PAIR
         LM    2,3,TABLE
         LA    2,100
         SLL   2,3
         NOP   0
         M     2,TABLE
         LDR   2,4
* Literals that are long enough
         MVC   OUT,=CL10' '
         MVC   OUT,=10C'*'
         MVC   OUT(2),=C'ABC'
         MVC   OUT(3),=X'1,234'
         MVC   OUT+1(9),OUT
         CLC   =C'END',OUT
         TR    OUT,=C'0123456789ABCDEF'
         ICM   2,1,=C'A'
         XPRNT =C' HI',3
         XPRNT =C' HI',(2)
         UNPK  OUT(9),TABLE(5)
* Work fields that are made packed
         PACK  WORK,DIGITS
         AP    WORK,=P'1'
         AP    WORK,=X'1C'
         MP    WORK,SUM
         CVD   2,DOUBLE
         ZAP   SUM,DOUBLE
         ST    1,DATE
         AP    DATE,=P'1'
         ZAP   SUM,RECORD+4(3)
         LA    1,CLOCK
         ED    0(6,2),CLOCK
* Patterns that fit
         MVC   OUT(7),=X'402021204B2020'
         ED    OUT(7),SUM
         MVC   OUT(4),=X'40202120'
         ED    OUT(4),DOUBLE+6
         MVC   OUT(8),=X'4020212022202120'
         ED    OUT(8),SUM
         DP    DIVIDEND,=P'3'
         MVC   OUT(4),=X'40202120'
         ED    OUT(4),DIVIDEND
         MVC   OUT(4),=X'40202120'
AGAIN    ED    OUT(4),SUM
* A value on DS as documentation
         ST    2,COUNT
         A     2,COUNT
* Remarks
         LA    2,1(,2) +1 for the blank
         L     2,TABLE - the first
         L     2,TABLE (first)
         L     2,TABLE       +4
         LR    1,2   A REMARK THAT IS CONTINUED ON PURPOSE            S#00010000
               ON THE NEXT CARD
         EX    2,MOVE
         BR    14
MOVE     MVC   OUT(0),0(1)
SAVE     DS    18F
CVTPTR   EQU   16
ADDRESS  DC    A(TABLE,STACK)
TABLE    DC    F'1,2,3'
STACK    DS    8F
KEY      DC    C'ABCD'
PAIR     DC    2H'1'
COUNT    DS    F'0'
DATE     DS    F
CLOCK    DS    4F
DOUBLE   DS    D
WORK     DS    CL8
OUT      DS    CL10
DIGITS   DS    CL5
RECORD   DS    CL80
SUM      DC    PL3'0'
DIVIDEND DC    PL3'10'
         DC    X'00FF' X'40'
         DC    F'100,200,050'
         DC    F'001,002'
         DC    F'2.0'
         DC    FS4'1.5'
         DC    P'1.50'
         END
== run as360 -Wall p.asm
== file system.asm
P        CSECT
         L     1,72
         SSM   0(1)
         END
== run as360 -Wall system.asm
== file FETCH.mac
         MACRO
         FETCH &FIELD
         L     1,20
         LH    1,&FIELD
         MEND
== file caller.asm
P        CSECT
         USING P,15
         FETCH WORD
         BR    14
WORD     DC    F'1'
         END
== note A library's macro warns its caller only of the caller's operands.
== run as360 -I . caller.asm 2>&1 | grep warning:
== stdout
caller.asm:3:16: warning: LH uses only the left half of the fullword WORD; use a fullword instruction, or type H [-Wbinary-type]
