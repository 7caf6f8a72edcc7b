* Calls STATS for each card of numbers, and prints what it returns.
*
DRIVER   CSECT
         STM   14,12,12(13)
         LR    12,15
         USING DRIVER,12
         ST    13,SAVEAREA+4
         LA    13,SAVEAREA
         XPRNT HEADING,L'HEADING
NEXTCARD XREAD CARD,80
         BNZ   FINISH
         LA    1,CARD
         LA    2,TABLE
         SR    3,3                 Counts the numbers
NEXTNUM  XDECI 4,0(,1)
         BO    CALL                No more on this card
         ST    4,0(,2)
         LA    2,4(,2)
         LA    3,1(,3)
         B     NEXTNUM
*
CALL     ST    3,COUNT
         MVC   ANSWERS(16),=4F'-999'
         LM    2,11,=10F'-77'      So that nothing is zero by luck
         STM   2,13,BEFORE
         LA    1,PARMS
         L     15,=V(STATS)
         BALR  14,15
*
* The routine may have spoilt any register, the base included.
*
         BALR  1,0
         USING *,1
         DROP  12
         STM   2,13,AFTER
         LM    2,13,BEFORE
         DROP  1
         USING DRIVER,12
         LR    5,15
         CLC   AFTER(48),BEFORE
         BE    CHECKRC
         XPRNT SPOILT,L'SPOILT
CHECKRC  LTR   5,5
         BZ    PRINT
         XDECO 5,CODE
         XPRNT REFUSED,L'REFUSED+L'CODE
         B     NEXTCARD
PRINT    LM    2,5,ANSWERS
         XDECO 2,LINE
         XDECO 3,LINE+12
         XDECO 4,LINE+24
         XDECO 5,LINE+36
         XPRNT LINE,L'LINE
         B     NEXTCARD
*
FINISH   L     13,SAVEAREA+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
*
         LTORG
PARMS    DC    A(COUNT,TABLE,ANSWERS)
SAVEAREA DS    18F
BEFORE   DS    12F
AFTER    DS    12F
COUNT    DS    F
ANSWERS  DS    4F
TABLE    DS    40F
CARD     DS    CL80
         DC    C'*'                Stops XDECI at the end of a card
LINE     DS    CL48
HEADING  DC    C'         SUM       LEAST    GREATEST        MEAN'
SPOILT   DC    C' REGISTERS 2 TO 13 WERE NOT RESTORED'
REFUSED  DC    C' RETURN CODE'
CODE     DS    CL12
         END   DRIVER
