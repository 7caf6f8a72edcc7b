One job makes a macro library, builds three programs with it, and passes packed records between them.
== file job.jcl
//MASTER   JOB
//MACROS   EXEC PGM=IEBUPDTE,PARM=NEW
//SYSUT2   DD   DSN=&&MACROS,DISP=(,PASS),SPACE=(TRK,(1,1,1))
//SYSIN    DD   *
./ ADD NAME=BEGIN
         MACRO
&NAME    BEGIN
&NAME    CSECT
         STM   14,12,12(13)
         LR    12,15
         USING &NAME,12
         ST    13,AREA+4
         LA    13,AREA
         B     AREA+72
AREA     DS    18F
         MEND
./ ADD NAME=FINISH
         L     13,AREA+4
         RETURN (14,12),RC=0
//BUILD    PROC
//IT       EXEC HLASMCL,PARM.C='OBJECT,SYSPARM(&TEXT)'
//C.SYSLIB DD
//         DD   DSN=&&MACROS,DISP=(OLD,PASS)
//L.SYSLMOD DD  DSN=MY.LOAD,DISP=SHR
//         PEND
//         EXEC BUILD,TEXT=2500
//C.SYSIN  DD   *
WRITER   BEGIN
         OPEN  (OUT,OUTPUT)
         PUT   OUT,AMOUNT
         CLOSE OUT
         COPY  FINISH
AMOUNT   DC    PL3'&SYSPARM'
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=PM
         END
//L.SYSIN  DD   *
  NAME WRITER(R)
//         EXEC BUILD,TEXT=SUM
//C.SYSIN  DD   *
FRONT    BEGIN
         LINK  EP=READER
         COPY  FINISH
         END
         PUNCH ' NAME FRONT(R)'
READER   BEGIN
         OPEN  (IN,INPUT)
NEXT     GET   IN
         AP    SUM,0(3,1)
         B     NEXT
DONE     UNPK  DIGITS,SUM
         OI    DIGITS+4,X'F0'
         XPRNT LINE,9
         COPY  FINISH
SUM      DC    PL3'0'
LINE     DC    CL4'&SYSPARM'
DIGITS   DS    CL5
IN       DCB   DDNAME=IN,DSORG=PS,MACRF=GL,EODAD=DONE
         END
//L.SYSIN  DD   *
  NAME READER(R)
//ONE      EXEC PGM=WRITER
//STEPLIB  DD   DSN=MY.LOAD,DISP=SHR
//OUT      DD   DSN=&&T,DISP=(,PASS),DCB=(RECFM=FB,LRECL=3,BLKSIZE=30)
//TWO      EXEC PGM=WRITER
//STEPLIB  DD   DSN=MY.LOAD,DISP=SHR
//OUT      DD   DSN=MY.AMOUNTS,DISP=(,CATLG),DCB=*.ONE.OUT
//ADD      EXEC PGM=FRONT
//STEPLIB  DD   DSN=MY.LOAD,DISP=SHR
//IN       DD   DSN=*.ONE.OUT,DISP=(OLD,DELETE)
//         DD   DSN=MY.AMOUNTS,DISP=SHR
== run s360 run job.jcl && ls
== stdout
SUM 05000
job.jcl
== file again.jcl
//ADD      EXEC PGM=FRONT
//STEPLIB  DD   DSN=MY.LOAD,DISP=SHR
//IN       DD   DSN=MY.AMOUNTS,DISP=SHR,RECFM=F,LRECL=3
== run mkdir data && s360 run --data data job.jcl && s360 run --data data again.jcl
== stdout
SUM 05000
SUM 02500
