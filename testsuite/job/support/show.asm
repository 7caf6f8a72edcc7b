* Prints its PARM and then its cards, and returns the PARM's length.
SHOW     CSECT
         USING SHOW,15
         L     2,0(,1)
         LH    3,0(,2)
         LTR   4,3
         BZ    READ
         BCTR  4,0
         EX    4,MOVE
         XPRNT CARD,80
READ     XREAD CARD,80
         BNZ   DONE
         XPRNT CARD,80
         B     READ
DONE     LR    15,3
         BR    14
MOVE     MVC   CARD(0),2(2)
* The first byte is printed too, as it is outside ASSIST.
CARD     DC    CL80' '
         END   SHOW
