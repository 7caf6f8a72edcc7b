* Wrong: a label is misspelt.
*
STATS    CSECT
         STM   14,12,12(13)
         LR    12,15
         USING STATS,12
         LM    2,4,0(1)            The count, the table, the answers
         L     2,0(,2)
         LA    15,4
         LTR   5,2                 R5 counts down
         BZ    RETURN              The table is empty
         SR    6,6                 The sum
         L     7,0(,3)             The least so far
         LR    8,7                 The greatest so far
NEXT     L     9,0(,3)
         AR    6,9
         CR    9,7
         BNL   NOTLEAST
         LR    7,9
NOTLEAST CR    9,8
         BNH   NOTMOTS
         LR    8,9
NOTMOST  LA    3,4(,3)
         BCT   5,NEXT
         STM   6,8,0(4)
         SRDA  6,32                Extend the sign through the pair
         DR    6,2
         ST    7,12(,4)
         SR    15,15
RETURN   L     14,12(,13)
         LM    0,12,20(13)
         BR    14
         END
