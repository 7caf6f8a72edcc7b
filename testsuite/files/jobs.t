A data set keeps its format from step to step, and concatenated files are read in turn.
== file job.jcl
//J        JOB
//ONE      EXEC ASMFCG
//ASM.SYSIN DD *
         GO
         OPEN  (IN,,OUT,OUTPUT)
NEXT     GET   IN,AREA+4
         PUT   OUT,AREA
         B     NEXT
DONE     STOP
IN       DCB   DDNAME=IN,DSORG=PS,MACRF=GM,EODAD=DONE
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=PM
AREA     DC    H'7,0',CL80' '
         END
//GO.IN    DD *
ONE AND MORE
//         DD *
TWO
//GO.OUT   DD DSN=&&T,DISP=(,PASS),DCB=(RECFM=VB,LRECL=30)
//TWO      EXEC ASMFCG
//ASM.SYSIN DD *
         GO
         OPEN  (F,UPDAT)
         LH    2,F+82
         SHOW  LRECL,2
         GET   F
         MVI   4(1),C'-'
         PUTX  F
         CLOSE F
         OPEN  F
NEXT     GET   F
         XPRNT 4(1),3
         B     NEXT
DONE     STOP
F        DCB   DDNAME=F,DSORG=PS,MACRF=(GL,PL),EODAD=DONE
         END
//GO.F     DD DSN=&&T,DISP=OLD
== run sh "$HERE/support/run" job.jcl 2> /dev/null
== stdout
LRECL             30
-NE
TWO
