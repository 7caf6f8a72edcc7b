         TITLE 'SALES REPORT: CARDS IN, EDITED FIGURES OUT'
***********************************************************************
* Reads one card for each sale and prints it with its amount. A total *
* follows each branch's cards, and the report ends with the tax.      *
*                                                                     *
*     s360 run report.asm < input.txt                                 *
*                                                                     *
* Money never leaves decimal here. PACK takes the digits off the      *
* card, MP and AP work in whole cents, and EDMK puts in the commas    *
* and the point, and finds the place for a floating dollar sign.      *
*                                                                     *
* Registers:  1  set by TRT and EDMK    10  return from a subroutine  *
*             2  set by TRT             11  return from MONEY         *
*                                       12  base                      *
***********************************************************************
REPORT   CSECT
         STM   14,12,12(13)        Save the caller's registers
         LR    12,15               R15 holds our own address
         USING REPORT,12
         XPRNT HEADING,HEADLEN
         XPRNT SPACER,1
         XPRNT CAPTIONS,CAPTLEN
         XPRNT SPACER,1
*
NEXTCARD XREAD CARD,80
         BNZ   FINISH              Condition code 1: no more cards
*
* PACK accepts anything, and the 0C7 would come later, at the MP. So
* look first. TRT stops at a byte whose entry in the table is not 0.
*
         TRT   CQTY,NOTDIGIT
         BNZ   REJECT
         TRT   CPRICE,NOTDIGIT
         BNZ   REJECT
         CLC   CBRANCH,BRANCH      A new branch?
         BE    *+8                 No: skip the next instruction
         BAL   10,SUBTOTAL
         BAL   10,DETAIL
         B     NEXTCARD
*
REJECT   MVC   BADCARD,CARD
         XPRNT BADLINE,BADLEN
         B     NEXTCARD
*
FINISH   BAL   10,SUBTOTAL
         MVC   LITEM,=CL20'All branches'
         ZAP   AMOUNT,TOTAL
         BAL   11,MONEY
*
* Cents times a rate with four decimals has four places too many. SRP
* drops them, after adding 5 to the leftmost so as to round. A shift
* to the right is written as 64 less the number of digits.
*
         ZAP   PRODUCT,TOTAL
         MP    PRODUCT,TAXRATE
         SRP   PRODUCT,64-4,5
         ZAP   AMOUNT,PRODUCT
         AP    TOTAL,AMOUNT
         MVC   LITEM,=CL20'Tax at 6.25%'
         BAL   11,MONEY
         MVC   LITEM,=CL20'Total with tax'
         ZAP   AMOUNT,TOTAL
         BAL   11,MONEY
*
         LM    14,12,12(13)        Restore the caller's registers
         SR    15,15               Return code 0
         BR    14
         EJECT
***********************************************************************
* DETAIL prints the sale on the card, and adds it to its branch.      *
***********************************************************************
DETAIL   PACK  QUANTITY,CQTY       F0F1F2F5 becomes 00125F
         PACK  PRICE,CPRICE
         CLI   CRETURN,C'R'
         BNE   *+10
         MVN   QUANTITY+2(1),=P'-1'  A return: give it a minus sign
*
* The product replaces the first operand of MP, which must start with
* as many bytes of zeros as the second operand is long.
*
         ZAP   PRODUCT,PRICE
         MP    PRODUCT,QUANTITY
         ZAP   AMOUNT,PRODUCT
         AP    BRTOTAL,AMOUNT
*
         MVC   BRANCH,CBRANCH
         MVC   LBRANCH,CBRANCH
         MVC   LITEM,CITEM
         MVC   LQTY,QTYPAT         ED uses up its pattern: copy it anew
         ED    LQTY,QUANTITY
         MVC   LPRICE,PRICEPAT
         ED    LPRICE,PRICE
         BAL   11,MONEY
         BR    10
         SPACE 2
***********************************************************************
* SUBTOTAL closes the branch that is open, if there is one.           *
***********************************************************************
SUBTOTAL CLI   BRANCH,NONE
         BER   10
         MVC   LITEM,=CL20'Branch total'
         ZAP   AMOUNT,BRTOTAL
         BAL   11,MONEY
         XPRNT SPACER,1
         AP    TOTAL,BRTOTAL
         ZAP   BRTOTAL,=P'0'
         BR    10
         SPACE 2
***********************************************************************
* MONEY edits AMOUNT into the line, prints the line, and clears it.   *
*                                                                     *
* EDMK points R1 at the first digit that is not 0. But in an amount   *
* under a dollar it is the pattern's X'21' that starts the printing,  *
* and then R1 is left alone. So R1 is first aimed at the digit that   *
* follows the X'21'.                                                  *
***********************************************************************
MONEY    MVC   LAMOUNT,MONEYPAT
         LA    1,LAMOUNT+DOLLARS-MONEYPAT
         EDMK  LAMOUNT,AMOUNT
         BCTR  1,0                 Step back one, without branching
         MVI   0(1),C'$'
         XPRNT LINE,LINELEN
         MVC   LINE+1(LINELEN-1),LINE  Spread the first blank along
         BR    11
         EJECT
         LTORG
*
* The card. A duplication factor of 0 names the whole of it and takes
* no room, so that its fields can follow.
*
CARD     DS    0CL80
CBRANCH  DS    CL10                 1-10  branch; cards come in groups
CITEM    DS    CL20                11-30  what was sold
CQTY     DS    ZL4                 31-34  how many
         DS    C
CPRICE   DS    ZL7                 36-42  the price of one, in cents
         DS    C
CRETURN  DS    C                   44     R if the goods came back
         DS    CL36
*
* A packed field of n bytes holds 2n-1 digits and a sign.
*
QUANTITY DS    PL3
PRICE    DS    PL4
AMOUNT   DS    PL7
PRODUCT  DS    PL10
BRTOTAL  DC    PL7'0'
TOTAL    DC    PL7'0'
TAXRATE  DC    P'.0625'            The point is only for the reader
NONE     EQU   X'00'
BRANCH   DC    XL10'00'            NONE, until the first sale
*
* An edit pattern starts with its fill character. Each X'20' takes a
* digit; X'21' does too, and makes the zeros after it print. Other
* characters print only once the digits have begun, and those at the
* end only if the number is negative.
*
QTYPAT   DC    C' ',X'2020',C',',X'202120',C'-'
PRICEPAT DC    C' ',X'2020',C',',X'202120',C'.',X'2020'
MONEYPAT DC    C' ',X'2020',C',',X'202020',C',',X'202020',C',',X'2021'
DOLLARS  DC    X'20',C'.',X'2020',C' CR'
MONEYLEN EQU   *-MONEYPAT
*
NOTDIGIT DC    256X'FF'
         ORG   NOTDIGIT+C'0'       Go back and clear ten entries
         DC    10X'00'
         ORG   ,
*
* The first byte of a line tells a printer how to move the paper. A
* blank means one line down.
*
LINE     DC    C' '
LBRANCH  DC    CL10' ',C' '
LITEM    DC    CL20' '
LQTY     DC    CL8' '
LPRICE   DC    CL10' '
LAMOUNT  DC    CL(MONEYLEN)' '
LINELEN  EQU   *-LINE
*
HEADING  DC    C' ',CL28' ',C'SALES BY BRANCH'
HEADLEN  EQU   *-HEADING
CAPTIONS DC    C' ',CL11'Branch',CL19'Item',CL14'Quantity'
         DC    CL17'Price',C'Amount'
CAPTLEN  EQU   *-CAPTIONS
SPACER   DC    C' '
BADLINE  DC    C' ** Not a number: '
BADCARD  DS    CL44
BADLEN   EQU   *-BADLINE
         END   REPORT
