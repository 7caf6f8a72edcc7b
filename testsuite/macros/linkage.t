SAVE, RETURN and CALL generate the instructions that OS linkage prescribes. The bytes are worked out
from the save area's layout: R14 at 12, R15 at 16, R0 at 20, R12 at 68.
== file code.asm
P        CSECT
         SAVE  (14,12),,*
         SAVE  (2,10),T
         SAVE  (5,LAST),T
         SAVE  (FIRST)
         RETURN (14,12),RC=4
         RETURN (R14,R12),T,RC=(15)
         RETURN (2,10),RC=(3)
         RETURN
FIRST    EQU   15
LAST     EQU   6
         YREGS
         END
== run as360 code.asm && ld360 --format=flat -o code.bin code.obj && od -An -v -tx1 -N60 -w60 code.bin | tr -d ' '
== stdout
47f0f00601d790ecd00c90ead00c90efd00c9056d02850fd001098ecd00c41f0000407fe58ed000c980cd01492ffd00c07fe18f3982ad01c07fe07fe
== file call.asm
MAIN     SUBENTRY
         LA    R5,B
         CALL  SUM,(A,(R5),C),VL
         BAL   R9,SHOW
         L     R15,=V(SUM)
         CALL  (15),(C,C),VL,ID=7,MF=(E,LIST)
         BAL   R9,SHOW
         LA    R1,FIXED
         CALL  SUM
         BAL   R9,SHOW
         SUBEXIT
SHOW     XDECO R15,OUT
         XPRNT OUT,12
         BR    R9
         LTORG
LIST     CALL  ,(,),MF=L
FIXED    CALL  ,(B,A),VL,MF=L
A        DC    F'1'
B        DC    F'20'
C        DC    F'300'
OUT      DS    CL12
SUM      SUBENTRY BASES=(12,11),RENT=YES
         SR    R4,R4
NEXT     L     R2,0(,R1)
         A     R4,0(,R2)
         LA    R1,4(,R1)
         LTR   R2,R2
         BNM   NEXT
         SUBEXIT RC=(R4)
         EQUREGS
         END
== run s360 run call.asm
== stdout
         321
         600
          21
