OPEN takes fields from the DCB, then the DD, then the DCB exit; CLOSE puts the DCB back.
== file p.asm
         GO
         USING IHADCB,5
         MVC   LIST(8),MODEL
         OPEN  (ONE,,TWO),MF=(E,LIST)
         SHOW  RC,15
         LA    5,TWO
         TM    DCBOFLGS,DCBOFOPN
         BZ    DONE
         LH    2,DCBLRECL
         SHOW  OPEN,2
         CLOSE MF=(E,LIST)
         CLC   TWO+40(56),SAME+40
         BNE   DONE
         XPRNT DCBDDNAM,8
DONE     STOP
EXIT     LR    5,1
         LH    2,DCBLRECL
         SHOW  EXIT,2
         LTR   2,2
         BNZR  14
         MVI   DCBLRECL+1,7
         SR    12,12
         BR    14
EXITS    DC    0F'0',X'00',AL3(0),X'85',AL3(EXIT)
MODEL    OPEN  (,,,),MF=L
LIST     DS    2F
ONE      DCB   DDNAME=ONE,DSORG=PS,MACRF=GM,EXLST=EXITS,LRECL=5
TWO      DCB   DDNAME=TWO,DSORG=PS,MACRF=GM,EXLST=EXITS
SAME     DCB   DDNAME=TWO,DSORG=PS,MACRF=GM,EXLST=EXITS
         DCBD  DSORG=PS
         END
== run sh "$HERE/support/run" p.asm --dd ONE=/dev/null,lrecl=6 --dd TWO=/dev/null
== stdout
EXIT               5
EXIT               0
RC                 0
OPEN               7
TWO
== run sh "$HERE/support/run" p.asm --dd TWO=/dev/null,lrecl=9
== stdout
EXIT               9
RC                 8
OPEN               9
TWO
== stderr has
OPEN found nothing bound to DD ONE
--dd ONE=FILE
