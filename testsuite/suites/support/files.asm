* Copies the 4-byte records of OLD to NEW, and then writes over OLD.
FILES    CSECT
         SAVE  (14,12)
         LR    12,15
         USING FILES,12
         LR    11,13
         LA    13,AREA
         OPEN  (OLD,INPUT,NEW,OUTPUT)
NEXT     GET   OLD,RECORD
         PUT   NEW,RECORD
         B     NEXT
DONE     CLOSE (OLD,,NEW)
         OPEN  (AGAIN,OUTPUT)
         PUT   AGAIN,=C'GONE'
         CLOSE AGAIN
         LR    13,11
         RETURN (14,12),RC=0
OLD      DCB   DDNAME=OLD,DSORG=PS,MACRF=GM,RECFM=F,LRECL=4,EODAD=DONE
NEW      DCB   DDNAME=NEW,DSORG=PS,MACRF=PM,RECFM=F,LRECL=4
AGAIN    DCB   DDNAME=OLD,DSORG=PS,MACRF=PM,RECFM=F,LRECL=4
AREA     DS    18F
RECORD   DS    CL4
         END
