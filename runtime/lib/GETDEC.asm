* CALL GETDEC,(field,width,number,places)
*
* Reads text such as " -1,234.5 " into a packed number (8 bytes) with
* the given count of digits after the point, from 0 to 15. Width and
* places are fullwords. R15 is 0; or 4 if further digits were cut off;
* or 8, with the number unchanged, if the field holds no number that
* fits.
GETDEC   CSECT
         SAVE  (14,12),,*
         LR    R12,R15
         USING GETDEC,R12
         LM    R2,R5,0(R1)         field, width, number, places
         L     R3,0(,R3)
         L     R5,0(,R5)           places still to fill
         LTR   R3,R3
         BNP   INVALID
         CL    R5,=F'15'
         BH    INVALID
         LA    R2,0(,R2)
         LA    R3,0(R3,R2)
         BCTR  R3,0                the last character
         DO    WHILE=(CR,R2,LT,R3,AND,CLI,0(R2),EQ,C' ')
           LA    R2,1(,R2)
         ENDDO
         DO    WHILE=(CR,R2,LT,R3,AND,CLI,0(R3),EQ,C' ')
           BCTR  R3,0
         ENDDO
         ZAP   SUM,=P'0'
         MVI   SEEN,0
         SR    R15,R15
         LR    R6,R2               where a sign may be
         IF    (CLI,0(R2),EQ,C'-'),OR,(CLI,0(R2),EQ,C'+')
           LA    R2,1(,R2)
         ENDIF
         DO    WHILE=(CR,R2,LE,R3)
           IF    (CLI,0(R2),GE,C'0'),AND,(CLI,0(R2),LE,C'9')
             BAL   R14,TAKE
           ELSEIF (TM,SEEN,POINT,O)
             B     INVALID
           ELSEIF (CLI,0(R2),EQ,C'.')
             OI    SEEN,POINT
           ELSEIF (CLI,0(R2),NE,C','),OR,(TM,SEEN,DIGIT,Z)
             B     INVALID
           ENDIF
           LA    R2,1(,R2)
         ENDDO
         TM    SEEN,DIGIT
         BZ    INVALID
         ZAP   NEXT,=P'0'
         DO    WHILE=(LTR,R5,R5,P)
           BAL   R14,APPEND
           BCTR  R5,0
         ENDDO
         ZAP   0(8,R4),=P'0'
         IF    (CLI,0(R6),EQ,C'-')
           SP    0(8,R4),SUM
         ELSE
           AP    0(8,R4),SUM
         ENDIF
         B     EXIT
INVALID  LA    R15,8
EXIT     RETURN (14,12),RC=(15)
*
* Takes the digit at R2, unless every place is filled.
TAKE     OI    SEEN,DIGIT
         PACK  NEXT,0(1,R2)
         TM    SEEN,POINT
         BZ    APPEND
         S     R5,=F'1'
         BNM   APPEND
         CLI   0(R2),C'0'
         BER   R14
         LA    R15,4
         BR    R14
*
APPEND   MP    SUM,=P'10'
         AP    SUM,NEXT
         CP    SUM,=P'999999999999999'
         BH    INVALID
         BR    R14
         LTORG
SUM      DS    PL10
NEXT     DS    PL1
SEEN     DS    X
DIGIT    EQU   X'01'
POINT    EQU   X'02'
         YREGS
         END
