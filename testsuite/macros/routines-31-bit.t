The routines of runtime/lib serve a 31-bit caller whose fields are above 16 MB.
== file p.asm
P        CSECT
P        AMODE 31
P        PROLOG
         STORAGE OBTAIN,LENGTH=SIZE,LOC=31
         LR    9,1
         USING WORK,9
         XHEXO 9,TEXT
         XPRNT TEXT,2
         MVC   TEXT,=CL8'-12.5'
         LA    2,TEXT
         LA    3,NUMBER
         CALL  GETDEC,((2),EIGHT,(3),TWO),VL
         CALL  FMTDEC,((2),EIGHT,(3),TWO),VL
         XPRNT TEXT,8
         MVC   TEXT,=CL8'25E-2'
         CALL  GETFLT,((2),EIGHT,(3)),VL
         CALL  FMTFLT,((2),EIGHT,(3),TWO),VL
         XPRNT TEXT,8
         EPILOG
EIGHT    DC    F'8'
TWO      DC    F'2'
         LTORG
WORK     DSECT
NUMBER   DS    D
TEXT     DS    CL8
SIZE     EQU   *-WORK
         END
== run s360 run p.asm
== stdout
01
  -12.50
    0.25
== note They need no change to run above the line themselves.
== run s360 run --rmode=any p.asm
== stdout
01
  -12.50
    0.25
