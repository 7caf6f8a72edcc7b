After IEABRCX and SYSSTATE, a program's branches and messages need no base register.
== file p.asm
         COPY  ASMMSP
         IEABRCX DEFINE
         SYSSTATE ARCHLVL=2
P        CSECT
         ASMDREG
         LA    R2,2
AGAIN    WTO   'round'
         BCT   R2,AGAIN
         IF    (LTR,R2,R2,Z)
         BAL   R9,LAST
         ENDIF
         B     0(,R14)
LAST     WTO   'last'
         BR    R9
         END
== run s360 run p.asm
== stdout
round
round
last
== note CVTLDTO is local time less GMT, which is nothing when the clock is fixed.
== file zone.asm
Z        CSECT
         L     1,CVTPTR
         L     1,CVTEXT2-CVTMAP(,1)
         L     15,CVTLDTOL-CVTXTNT2(,1)
         SRA   15,9
         LPR   15,15
         BR    14
         CVT   DSECT=YES
         END
== run s360 run --clock=2001-01-01 zone.asm
== note Ten hours are 34,332 units of 1.048576 s, and so 67 once divided by 512.
== run unset SOURCE_DATE_EPOCH; TZ=EAST-10 s360 run zone.asm
== status 67
