The entry and exit macros of PC/370, z390 and ASSIST, and the register equates.
== file begin.asm
         START 0
         REGS
BEGIN    BEGIN BASES=2
         BAL   R14,FAR
         XPRNT =C'back',4
         RETURN
         DS    5000X
FAR      XPRNT =C'far',3
         BR    R14
         END   BEGIN
== run s360 run begin.asm
== stdout
far
back
== file subentry.asm
P        SUBENTRY BASES=(13,7,8)
         L     R2,0(,R1)
         XPRNT 2(R2),2
         B     FAR
         DS    9000X
FAR      RETURN RC=3
         YREGS
         REGEQU
         END
== run s360 run --parm OK subentry.asm
== status 3
== stdout
OK
== file xsave.asm
MAIN     CSECT
         XSAVE BR=12,SA=AREA
         L     15,=V(SUB)
         BALR  14,15
         B     WRONG
         XRETURN RC=(15),SA=AREA,TR=NO
WRONG    DC    H'0'
         LTORG
         DROP  12
SUB      XSAVE OPT=CSECT,BR=13,TR=NO,RGS=(14-15,2-12)
         LA    3,9
         XRETURN RC=(3),RP=4,RGS=(14-15,2-12)
         END
== run s360 run xsave.asm
== status 9
== stdout
0*** MAIN ENTERED ***
0*** SUB EXITED ***
== file equates.asm
P        CSECT
         EQUREGS L=X,DO=(2,6,2),SYM=(LOW,MID)
         EQUREGS TYPE=HEX,DO=(10,11,1)
         REGEQU
         LA    R15,XLOW+XMID+X6+RA+RB+F6+L'F2
         BR    R14
F2       DC    CL50'not a register'
         END
== run s360 run equates.asm
== status 89
