* Updates a stock file with QSAM, by the balance-line method.
*
* OLDMAST and the transactions in SYSIN are both in order of part
* number. Each turn takes the lower of the two current keys, applies
* all of its transactions, and writes the part, if it still exists, to
* NEWMAST. A file that has ended has a key of all ones, which sorts
* last. SYSPRINT gets a line for each transaction.
*
UPDATE   CSECT
         SAVE  (14,12)
         LR    12,15
         USING UPDATE,12
         ST    13,SAVEAREA+4
         LA    13,SAVEAREA
         OPEN  (OLDMAST,INPUT,TRANS,INPUT,NEWMAST,OUTPUT,REPORT,OUTPUT)
         LTR   15,15               DID ALL FOUR OPEN?
         BNZ   FINISH
         PUT   REPORT,HEADING
         BAL   9,GETOLD
         BAL   9,GETTRAN
*
NEXTKEY  MVC   KEY,OLD             THE LOWER KEY IS NEXT
         CLC   KEY,TKEY
         BNH   HAVEKEY
         MVC   KEY,TKEY
HAVEKEY  CLC   KEY,HIGHKEY
         BE    DONE
         MVI   EXISTS,NO
         CLC   KEY,OLD             IS IT ON THE OLD MASTER?
         BNE   NEXTTRAN
         MVC   PART,OLD
         MVI   EXISTS,YES
         BAL   9,GETOLD
NEXTTRAN CLC   KEY,TKEY
         BNE   ENDKEY
         BAL   8,APPLY
         BAL   7,PRINT
         BAL   9,GETTRAN
         B     NEXTTRAN
ENDKEY   CLI   EXISTS,YES
         BNE   NEXTKEY
         PUT   NEWMAST,PART
         AP    WRITTEN,=P'1'
         B     NEXTKEY
*
DONE     ED    TOTAL,WRITTEN
         PUT   REPORT,FOOTING
         CLOSE (OLDMAST,,TRANS,,NEWMAST,,REPORT)
         SR    15,15
FINISH   L     13,SAVEAREA+4
         RETURN (14,12),RC=(15)
*
* Applies the transaction to PART, and sets RESULT. Returns by R8.
*
APPLY    MVC   RESULT,=CL20'NO SUCH PART'
         CLI   TCODE,C'A'
         BE    AMOUNT
         CLI   EXISTS,YES
         BNER  8
         CLI   TCODE,C'D'
         BE    DELETE
AMOUNT   MVC   RESULT,=CL20'BAD QUANTITY'
         MVC   ZONES,=C'00000'     A DIGIT'S ZONE IS F
         MVZ   ZONES,TAMOUNT
         CLC   ZONES,=C'00000'
         BNER  8
         PACK  CHANGE,TAMOUNT
         CLI   TCODE,C'A'
         BE    ADD
         PACK  STOCK,PSTOCK
         CLI   TCODE,C'R'
         BE    RECEIVE
         MVC   RESULT,=CL20'BAD CODE'
         CLI   TCODE,C'I'
         BNER  8
         MVC   RESULT,=CL20'NOT ENOUGH IN STOCK'
         SP    STOCK,CHANGE
         BMR   8
         MVC   RESULT,=CL20'ISSUED'
         B     STORE
RECEIVE  MVC   RESULT,=CL20'TOO MUCH STOCK'
         AP    STOCK,CHANGE
         BOR   8
         MVC   RESULT,=CL20'RECEIVED'
STORE    UNPK  PSTOCK,STOCK
         OI    PSTOCK+4,X'F0'      MAKE THE SIGN A ZONE
         BR    8
ADD      MVC   RESULT,=CL20'ALREADY ON FILE'
         CLI   EXISTS,YES
         BER   8
         MVC   PKEY,TKEY
         MVC   PNAME,TNAME
         MVC   PSTOCK,TAMOUNT
         MVI   EXISTS,YES
         MVC   RESULT,=CL20'ADDED'
         BR    8
DELETE   MVI   EXISTS,NO
         MVC   RESULT,=CL20'DELETED'
         BR    8
*
* Prints the transaction and its RESULT. Returns by R7.
*
PRINT    MVC   LKEY,TKEY
         MVC   LCODE,TCODE
         MVC   LAMOUNT,TAMOUNT
         PUT   REPORT,LINE
         BR    7
*
* These read a record and return by R9. At the end of its file, GET
* goes to the EODAD routine with the program's registers unchanged.
*
GETOLD   GET   OLDMAST,OLD
         BR    9
ENDOLD   MVC   OLD(L'KEY),HIGHKEY
         BR    9
*
GETTRAN  GET   TRANS,TRAN
         CLC   TKEY,KEY
         BNLR  9
         MVC   RESULT,=CL20'OUT OF SEQUENCE'
         BAL   7,PRINT
         B     GETTRAN
ENDTRAN  MVC   TKEY,HIGHKEY
         BR    9
*
OLDMAST  DCB   DDNAME=OLDMAST,DSORG=PS,MACRF=GM,RECFM=FB,LRECL=29,     X
               EODAD=ENDOLD
NEWMAST  DCB   DDNAME=NEWMAST,DSORG=PS,MACRF=PM,RECFM=FB,LRECL=29
TRANS    DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,RECFM=FB,LRECL=80,       X
               EODAD=ENDTRAN
REPORT   DCB   DDNAME=SYSPRINT,DSORG=PS,MACRF=PM,RECFM=FBA,LRECL=41
*
SAVEAREA DS    18F
KEY      DC    XL4'0'              THE PART BEING WORKED ON
HIGHKEY  DC    4X'FF'
EXISTS   DS    C                   WHETHER PART HOLDS IT
YES      EQU   C'Y'
NO       EQU   C'N'
ZONES    DS    CL5
STOCK    DS    PL3
CHANGE   DS    PL3
WRITTEN  DC    PL3'0'
OLD      DS    CL29
*
PART     DS    0CL29               A MASTER RECORD
PKEY     DS    CL4
PNAME    DS    CL20
PSTOCK   DS    ZL5
*
TRAN     DS    0CL80               A TRANSACTION
TKEY     DS    CL4
TCODE    DS    C                   ADD, DELETE, RECEIVE OR ISSUE
TAMOUNT  DS    ZL5
TNAME    DS    CL20
         DS    CL50
*
HEADING  DC    CL41' PART  CODE  AMOUNT  RESULT'
LINE     DC    C' '                THE FIRST BYTE MOVES THE PAPER
LKEY     DC    CL4' ',CL2' '
LCODE    DC    C' ',CL6' '
LAMOUNT  DC    CL5' ',CL2' '
RESULT   DS    CL20
FOOTING  DC    C'0PARTS ON THE NEW MASTER:'
TOTAL    DC    X'402020202120',CL10' '
         LTORG
         END   UPDATE
