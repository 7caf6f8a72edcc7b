* A small program that uses macros, for the cost of starting.
SMALL    CSECT
         SAVE  (14,12)
         LR    12,15
         USING SMALL,12
         ST    13,AREA+4
         LA    13,AREA
         OPEN  (OUT,OUTPUT)
         PUT   OUT,LINE
         CLOSE (OUT)
         L     13,AREA+4
         RETURN (14,12),RC=0
AREA     DS    18F
LINE     DC    CL80'HELLO'
OUT      DCB   DDNAME=SYSPRINT,DSORG=PS,MACRF=PM,RECFM=F,LRECL=80
         END   SMALL
