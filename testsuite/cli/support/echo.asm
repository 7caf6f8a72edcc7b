* Prints each card that it reads.
ECHO     CSECT
         USING ECHO,15
NEXT     XREAD CARD,80
         BNZ   DONE
         XPRNT LINE,81
         B     NEXT
DONE     SR    15,15
         BR    14
LINE     DC    C' '
CARD     DS    CL80
         END   ECHO
