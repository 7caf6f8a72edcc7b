* CALL GETFLT,(field,width,number)
*
* Reads text such as " -6.02E+23 " into a long floating-point number.
* Width is a fullword. R15 is 0; or 8, with the number unchanged, if
* the field holds no number, or one beyond 1E-75 to 1E75 in size. The
* floating-point registers are kept.
GETFLT   CSECT
         SAVE  (14,12),,*
         LR    R12,R15
         USING GETFLT,R12
         STD   F0,KEPT
         STD   F2,KEPT+8
         LM    R2,R4,0(R1)         field, width, number
         L     R3,0(,R3)
         LTR   R3,R3
         BNP   INVALID
         LA    R2,0(,R2)
         LA    R3,0(R3,R2)
         BCTR  R3,0                the last character
         DO    WHILE=(CR,R2,LT,R3,AND,CLI,0(R2),EQ,C' ')
           LA    R2,1(,R2)
         ENDDO
         DO    WHILE=(CR,R2,LT,R3,AND,CLI,0(R3),EQ,C' ')
           BCTR  R3,0
         ENDDO
* The digits make a whole number in F0, to be scaled by 10 ** R5.
         SDR   F0,F0
         SR    R5,R5
         SR    R6,R6               1 after the point
         SR    R7,R7               digits read
         SR    R10,R10             digits in F0
         LR    R11,R2              where a sign may be
         BAL   R14,SKIPSIGN
         DO    WHILE=(CR,R2,LE,R3)
           DOEXIT (CLI,0(R2),EQ,C'E'),OR,(CLI,0(R2),EQ,C'e')
           IF    (CLI,0(R2),EQ,C'.'),AND,(LTR,R6,R6,Z)
             LA    R6,1
           ELSE
             BAL   R14,GETDIGIT
             BAL   R14,APPEND
           ENDIF
           LA    R2,1(,R2)
         ENDDO
         LTR   R7,R7
         BZ    INVALID
         IF    (CR,R2,LE,R3)
           BAL   R9,EXPONENT
         ENDIF
         IF    (LTR,R10,R10,P)
           BAL   R14,SCALE
         ENDIF
         STD   F0,WORK
         MVC   0(8,R4),WORK
         SR    R15,R15
         B     EXIT
INVALID  LA    R15,8
EXIT     LD    F0,KEPT
         LD    F2,KEPT+8
         RETURN (14,12),RC=(15)
*
SKIPSIGN IF    (CLI,0(R2),EQ,C'-'),OR,(CLI,0(R2),EQ,C'+')
           LA    R2,1(,R2)
         ENDIF
         BR    R14
*
* Puts the value of the digit at R2 in R1.
GETDIGIT SR    R1,R1
         IC    R1,0(,R2)
         S     R1,=A(C'0')
         CL    R1,=F'9'
         BH    INVALID
         BR    R14
*
* Appends the digit in R1. Digits past the 17th only move the point.
APPEND   LA    R7,1(,R7)
         SR    R5,R6
         IF    (C,R10,GE,=F'17')
           A     R5,=F'1'
         ELSEIF (LTR,R1,R1,P),OR,(LTR,R10,R10,P)
           LA    R10,1(,R10)
           STC   R1,DIGIT+7
           MD    F0,=D'10'
           AD    F0,DIGIT
         ENDIF
         BR    R14
*
* Adds the exponent, whose E is at R2, to R5.
EXPONENT LA    R2,1(,R2)
         CR    R2,R3
         BH    INVALID
         LR    R7,R2               where a sign may be
         BAL   R14,SKIPSIGN
         CR    R2,R3
         BH    INVALID
         SR    R8,R8
         DO    UNTIL=(CR,R2,GT,R3)
           BAL   R14,GETDIGIT
           MH    R8,=H'10'
           AR    R8,R1
           C     R8,=F'9999'
           BH    INVALID
           LA    R2,1(,R2)
         ENDDO
         IF    (CLI,0(R7),EQ,C'-')
           LCR   R8,R8
         ENDIF
         AR    R5,R8
         BR    R9
*
* Gives F0 its sign and its power of ten, in steps that are exact.
SCALE    AR    R10,R5              the number is below 10 ** R10
         IF    (C,R10,GT,=F'75'),OR,(C,R10,LT,=F'-74')
           B     INVALID
         ENDIF
         IF    (CLI,0(R11),EQ,C'-')
           LCDR  F0,F0
         ENDIF
         LPR   R6,R5
         DO    WHILE=(LTR,R6,R6,P)
           LD    F2,=D'1'
           DO    FROM=(R7,22),WHILE=(LTR,R6,R6,P)
             MD    F2,=D'10'
             BCTR  R6,0
           ENDDO
           IF    (LTR,R5,R5,P)
             MDR   F0,F2
           ELSE
             DDR   F0,F2
           ENDIF
         ENDDO
         BR    R14
         LTORG
KEPT     DS    2D
WORK     DS    D
DIGIT    DC    X'4E00000000000000' a whole number, unnormalized
         REGEQU
         END
