* Copies a file with GET and PUT.
COPY     CSECT
         SAVE  (14,12)
         LR    12,15
         USING COPY,12
         ST    13,AREA+4
         LA    13,AREA
         OPEN  (IN,INPUT,OUT,OUTPUT)
NEXT     GET   IN,CARD
         PUT   OUT,CARD
         B     NEXT
DONE     CLOSE (IN,,OUT)
         L     13,AREA+4
         RETURN (14,12),RC=0
AREA     DS    18F
CARD     DS    CL80
IN       DCB   DDNAME=IN,DSORG=PS,MACRF=GM,RECFM=F,LRECL=80,EODAD=DONE
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=PM,RECFM=F,LRECL=80
         END   COPY
