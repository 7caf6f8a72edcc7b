* Prints twice the number on each card, in columns 1 to 12.
DOUBLE   CSECT
         USING DOUBLE,15
NEXT     XREAD CARD,80
         BNZ   DONE
         XDECI 2,CARD
         AR    2,2
         XDECO 2,LINE
         XPRNT LINE,12
         B     NEXT
DONE     LA    15,0
         BR    14
LINE     DS    CL12
CARD     DS    CL80
         DC    C'*'
         END
