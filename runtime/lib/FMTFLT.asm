* CALL FMTFLT,(field,width,number,places)
*
* Writes a long floating-point number as FMTDEC writes a packed one,
* rounded to the places asked for. More than 15 digits in all give
* stars. The floating-point registers are kept.
FMTFLT   CSECT
         SAVE  (14,12),,*
         LR    R12,R15
         USING FMTFLT,R12
         ST    R13,SAVEAREA+4
         LA    R13,SAVEAREA
         STD   F0,KEPT
         STD   F2,KEPT+8
         LM    R2,R5,0(R1)         field, width, number, places
         L     R6,0(,R5)
         L     R7,0(,R3)
         LA    R15,8
         LTR   R7,R7
         BNP   EXIT
         CL    R6,=F'15'
         BH    EXIT
         MVC   WORK,0(R4)
         LD    F0,WORK
         LPDR  F0,F0
         CD    F0,LIMIT
         BNL   STARS
         LD    F2,=D'1'
         DO    WHILE=(S,R6,=F'1',NM)
           MD    F2,=D'10'         exact, unlike ten times the number
         ENDDO
         MDR   F0,F2
         AD    F0,=D'0.5'
         CD    F0,LIMIT
         BNL   STARS
* Adding this zero shifts the whole part to the right of the fraction.
         AW    F0,=X'4E00000000000000'
         STD   F0,WORK
         MVI   WORK,0
         LM    R8,R9,WORK
         D     R8,=F'100000000'    CVD takes only a word at a time
         CVD   R9,WORK
         ZAP   NUMBER,WORK
         MP    NUMBER,=P'100000000'
         CVD   R8,WORK
         AP    NUMBER,WORK
         IF    (TM,0(R4),X'80',O)
           MP    NUMBER,=P'-1'
         ENDIF
         CALL  FMTDEC,((R2),(R3),NUMBER+8,(R5))
         B     EXIT
STARS    DO    FROM=(R7)
           MVI   0(R2),C'*'
           LA    R2,1(,R2)
         ENDDO
         LA    R15,4
EXIT     LD    F0,KEPT
         LD    F2,KEPT+8
         L     R13,SAVEAREA+4
         RETURN (14,12),RC=(15)
         LTORG
LIMIT    DC    D'1E15'
KEPT     DS    2D
WORK     DS    D
NUMBER   DS    PL16
SAVEAREA DS    18F
         REGEQU
         END
