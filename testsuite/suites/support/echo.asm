* Prints each card.
ECHO     CSECT
         USING ECHO,15
NEXT     XREAD CARD,200
         BNZ   DONE
         XPRNT CARD,200
         B     NEXT
DONE     LA    15,0
         BR    14
CARD     DS    CL200
         END
