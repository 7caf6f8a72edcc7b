* Prints every account. R1 points to the caller's BOOKS.
         COPY  BOOKS
BALANCES CSECT
         STM   14,12,12(13)
         LR    12,15
         USING BALANCES,12
         USING BOOKS,1
         XPRNT HEADING,L'HEADING
         LA    3,TABLE
         USING ACCOUNT,3
         L     4,COUNT
         LTR   4,4
         BZ    RETURN
NEXT     MVC   LNAME,ANAME
         L     2,APOSTS
         XDECO 2,LPOSTS
         L     2,ABALANCE
         XDECO 2,LBALANCE
         XPRNT LINE,LLENGTH
         LA    3,ALENGTH(,3)
         BCT   4,NEXT
RETURN   LM    14,12,12(13)
         SR    15,15
         BR    14
*
HEADING  DC    C' ACCOUNT         POSTINGS     BALANCE'
LINE     DC    C' '
LNAME    DS    CL12
LPOSTS   DS    CL12
LBALANCE DS    CL12
LLENGTH  EQU   *-LINE
         END   BALANCES
