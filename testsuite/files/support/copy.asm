* Copies IN to OUT in move mode. The DDs give the formats.
         GO
         OPEN  (IN,,OUT,OUTPUT)
NEXT     GET   IN,AREA
         MVC   OUT+82(2),IN+82     THE LENGTH, FOR RECFM=U
         PUT   OUT,AREA
         B     NEXT
DONE     CLOSE (IN,,OUT)
         STOP
IN       DCB   DDNAME=IN,DSORG=PS,MACRF=GM,EODAD=DONE
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=PM
AREA     DS    CL500
         END
