         TITLE 'LEDGER: A PROJECT THAT MAKE BUILDS'
***********************************************************************
* Reads cards with an account in columns 1-12 and an amount after it, *
* and prints the balance of each account.                             *
*                                                                     *
* POST comes from a library when the program is linked. BALANCES is   *
* not linked in at all: LINK fetches it when it is needed.            *
***********************************************************************
         COPY  BOOKS
LEDGER   CSECT
         STM   14,12,12(13)
         LR    12,15
         USING LEDGER,12
         LA    2,SAVEAREA
         ST    13,4(,2)
         ST    2,8(,13)
         LR    13,2
         L     11,=A(BOOKS)
         USING BOOKS,11
         XC    COUNT,COUNT         A common has no initial value
*
NEXTCARD XREAD CARD,80
         BNZ   REPORT
         XDECI 0,CARD+L'ANAME
         BO    REJECT              There is no amount
         LA    1,CARD
         L     15,=V(POST)
         BALR  14,15
         LTR   15,15
         BZ    NEXTCARD
REJECT   XPRNT REJECTED,L'REJECTED+L'CARD
         B     NEXTCARD
*
* A module that is linked apart has commons of its own, so it must be
* told where ours is.
*
REPORT   LR    1,11
         LINK  EP=BALANCES
         L     13,4(,13)
         LM    14,12,12(13)
         SR    15,15
         BR    14
*
         LTORG
SAVEAREA DS    18F
REJECTED DC    C' NOT POSTED: '
CARD     DS    CL80
         DC    C'*'                Stops XDECI at the end of the card
         END   LEDGER
