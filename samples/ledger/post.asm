* Adds the amount in R0 to the account whose name is at R1.
* R15 is 0, or 4 if the books are full.
         COPY  ACCOUNT
POST     CSECT
         STM   14,12,12(13)
         LR    12,15
         USING POST,12
         LR    2,0
         L     15,=V(LOOKUP)
         BALR  14,15
         LA    15,4
         LTR   1,1
         BZ    RETURN
         USING ACCOUNT,1
         A     2,ABALANCE
         ST    2,ABALANCE
         L     2,APOSTS
         LA    2,1(,2)
         ST    2,APOSTS
         SR    15,15
RETURN   L     14,12(,13)
         LM    0,12,20(13)
         BR    14
         LTORG
         END
