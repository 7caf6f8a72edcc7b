Modules that were assembled apart are explained through their side files, and by offsets without.
== file main.asm
MAIN     CSECT
         STM   14,12,12(13)
         LR    12,15
         USING MAIN,12
         ST    13,SAVE+4
         LA    13,SAVE
         L     5,=F'70000'
WAIT     BCT   5,WAIT
         MVC   PRICE,=C'   '
         LA    1,PRICE
         L     15,=V(SUM)
         BALR  14,15
         L     13,4(,13)
         LM    14,12,12(13)
         BR    14
SAVE     DS    18F
PRICE    DS    PL3
         END
== file sum.asm
SUM      CSECT
         STM   14,12,12(13)
         LR    12,15
         USING SUM,12
         ST    13,SAVE+4
         LA    13,SAVE
         L     5,=F'70000'
WAIT     BCT   5,WAIT
         USING ITEM,1
         AP    TOTAL,COST
         L     13,4(,13)
         LM    14,12,12(13)
         BR    14
SAVE     DS    18F
TOTAL    DC    PL4'0'
ITEM     DSECT
COST     DS    PL3
         END
== note The loops put the call and the store beyond the stretch that is replayed first.
== run as360 main.asm && as360 sum.asm && ld360 -o p.xmi main.obj sum.obj && sim360 p.xmi
== status 122
== stderr has
sum.asm:10: error: abend S0C7 (data exception): COST holds blanks, not packed decimal
  COST   X'404040' = C'   '
' = A(PRICE)
main.asm:9: note: COST was last set here, copied from =C'   '
  calls, innermost first:
    SUM, called from main.asm:12
    line 8 to WAIT (line 8), at least 
== run rm p.xmi.dbg && sim360 p.xmi
== status 122
== stderr has
sim360: error: abend S0C7 (data exception): MAIN+X'78' holds blanks
  the instruction: AP    
sim360: note: at MAIN+X'16': MAIN+X'78' was last set here
    SUM+X'0', called from MAIN+X'24'
