* CALL FMTDEC,(field,width,number,places)
*
* Writes a packed number (8 bytes) as text, at the right of a field.
* Width and places are fullwords; places is the count of digits after
* the point, from 0 to 15. R15 is 0; or 4 if the field is too narrow,
* and is filled with stars; or 8 if width or places is out of range.
FMTDEC   CSECT
         SAVE  (14,12),,*
         LR    R12,R15
         USING FMTDEC,R12
         LM    R2,R5,0(R1)         field, width, number, places
         L     R3,0(,R3)
         L     R5,0(,R5)
         LA    R15,8
         LTR   R3,R3
         BNP   EXIT
         CL    R5,=F'15'
         BH    EXIT
         ZAP   NUMBER,0(8,R4)      a zero loses its minus sign
         UNPK  DIGITS,NUMBER
         OI    DIGITS+15,C'0'
* Skip leading zeros, but keep one digit before the point.
         LA    R6,DIGITS
         LA    R7,DIGITS+15
         SR    R7,R5               the units digit
         DO    WHILE=(CR,R6,LT,R7,AND,CLI,0(R6),EQ,C'0')
           LA    R6,1(,R6)
         ENDDO
         LA    R8,TEXT             the next character goes here
         IF    (CP,NUMBER,LT,=P'0')
           MVI   0(R8),C'-'
           LA    R8,1(,R8)
         ENDIF
         LA    R7,1(,R7)           the first digit after the point
         LA    R9,DIGITS+16
         DO    UNTIL=(CR,R6,EQ,R9)
           IF    (CR,R6,EQ,R7)
             MVI   0(R8),C'.'
             LA    R8,1(,R8)
           ENDIF
           MVC   0(1,R8),0(R6)
           LA    R8,1(,R8)
           LA    R6,1(,R6)
         ENDDO
         LA    R0,TEXT
         SR    R8,R0               the text's length
         IF    (CR,R8,GT,R3)
           LA    R0,C'*'
           LA    R15,4
         ELSE
           LA    R0,C' '
           SR    R15,R15
         ENDIF
         DO    FROM=(R1,(R3))
           STC   R0,0(,R2)
           LA    R2,1(,R2)
         ENDDO
         IF    (LTR,R15,R15,Z)
           SR    R2,R8             back from the end of the field
           BCTR  R8,0
           EX    R8,MOVETEXT
         ENDIF
EXIT     RETURN (14,12),RC=(15)
MOVETEXT MVC   0(0,R2),TEXT
         LTORG
NUMBER   DS    PL8
DIGITS   DS    ZL16
TEXT     DS    CL18
         YREGS
         END
