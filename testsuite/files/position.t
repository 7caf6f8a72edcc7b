NOTE, POINT, BSP and CLOSE TYPE=T move about a file, which can be written and read back.
== file p.asm
         GO
         OPEN  (F,OUTIN)
         LA    2,1
FILL     XDECO 2,AREA
         WRITE D,SF,F,AREA
         CHECK D
         C     2,=F'300'
         BNE   MORE
         NOTE  F
         ST    1,PLACE
MORE     LA    2,1(,2)
         C     2,=F'600'
         BNH   FILL
         POINT F,PLACE
         BAL   9,NEXT
         BAL   9,NEXT
         BSP   F
         BAL   9,NEXT
         CLOSE F,TYPE=T
         BAL   9,NEXT
         MVI   PLACE+3,1
         POINT F,PLACE
         BAL   9,NEXT
         WRITE D,SF,MF=E           THE FILE NOW ENDS HERE
         CHECK D
NEXT     READ  D,SF,MF=E
         CHECK D
         XPRNT AREA+9,3
         BR    9
DONE     STOP
F        DCB   DDNAME=F,DSORG=PS,MACRF=(RP,WP),LRECL=12,EODAD=DONE
PLACE    DS    F
AREA     DS    CL12
         END
== run sh "$HERE/support/run" p.asm --dd F=f && grep -c . f
== stdout
300
301
301
  1
301
302
