PAY      CSECT
         SAVE  (14,12)
         BALR  12,0
         USING *,12
         ST    13,SAVEA+4
         LA    13,SAVEA
         LA    5,TABLE
         USING ITEM,5
         LA    3,3
LOOP     BAL   10,ADDUP           one item
         LA    5,ITEMLEN(,5)
         BCT   3,LOOP
         MVC   OUT,PATTERN
         ED    OUT,TOTAL
         XPRNT LINE,11
         L     13,SAVEA+4
         RETURN (14,12),RC=0
ADDUP    AP    TOTAL,AMOUNT
         XPRNT ITEM,6
         BR    10
SAVEA    DC    18F'0'
TOTAL    DC    PL4'0'
LINE     DC    C' '
OUT      DS    CL10
PATTERN  DC    X'4020206B2021204B2020'
TABLE    DC    CL6' ANN',PL3'1250'
         DC    CL6' BOB',PL3'99999'
         DC    CL6' CY',X'404040'
ITEM     DSECT
NAME     DS    CL6
AMOUNT   DS    PL3
ITEMLEN  EQU   *-ITEM
         END
