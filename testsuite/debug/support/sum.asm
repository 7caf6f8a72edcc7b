SUM      CSECT
         USING SUM,15
         SR    4,4
READ     XREAD CARD,80
         BNZ   DONE
         XDECI 2,CARD
         AR    4,2
         XDECO 4,OUT
         XPRNT LINE,13
         B     READ
DONE     SR    15,15
         BR    14
LINE     DC    C' '
OUT      DS    CL12
CARD     DS    CL80
         END
