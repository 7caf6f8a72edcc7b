Save areas must be chained, and a routine must give its caller's registers back.
== file fine.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         ST    13,SAVE+4
         LA    13,SAVE
         L     15,=V(SUB)
         BALR  14,15
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
         LTORG
SUB      CSECT
         STM   14,12,12(13)
         LA    5,1
         LM    14,12,12(13)
         BR    14
         END
== run s360 run --check fine.asm >out
== note A result may be stored into the save area.
== file result.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         ST    13,SAVE+4
         LA    13,SAVE
         L     15,=V(SUB)
         BALR  14,15
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
         LTORG
SUB      CSECT
         STM   14,12,12(13)
         LA    5,1
         ST    5,40(,13)
         LM    14,12,12(13)
         BR    14
         END
== run s360 run --check result.asm >out
== file unchained.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         LR    11,13
         LA    13,SAVE
         L     15,=V(SUB)
         BALR  14,15
         LR    13,11
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
         LTORG
SUB      CSECT
         STM   14,12,12(13)
         LA    5,1
         LM    14,12,12(13)
         BR    14
         END
== run s360 run --check unchained.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
unchained.asm:8: warning: the save-area chain is broken at this call
(SAVE), and the word at 4(13) is X'00000000'
[-Wsave-area]
unchained.asm:6: note: R13 was last changed here
== file shared.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         L     15,=V(SUB)
         BALR  14,15
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
         LTORG
SUB      CSECT
         STM   14,12,12(13)
         LA    5,1
         LM    14,12,12(13)
         BR    14
         END
== run s360 run --check --max-instructions=100 shared.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
shared.asm:7: warning: the saved registers were overwritten
[-Wsave-area]
shared.asm:13: note: this saved others in the same area
== file wrong.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         ST    13,SAVE+4
         LA    13,SAVE
         L     15,=V(SUB)
         BALR  14,15
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
         LTORG
SUB      CSECT
         STM   14,12,12(13)
         LA    5,1
         LM    14,12,12(13)
         BR    14
         END
== run s360 run --check --max-instructions=100 wrong.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
wrong.asm:9: warning: the registers are reloaded from the area at
(SAVE), but were saved in the one at
[-Wsave-area]
wrong.asm:6: note: R13 was last changed here
wrong.asm:2: note: they were saved here
== file changed.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         ST    13,SAVE+4
         LA    13,SAVE
         L     15,=V(SUB)
         BALR  14,15
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
         LTORG
SUB      CSECT
         STM   14,12,12(13)
         LA    5,1
         LA    6,1
         BR    14
         END
== run s360 run --check changed.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
changed.asm:19: warning: the routine returns without restoring R5, which holds X'00000001' and held X'00000000' on entry; nor R6 [-Wnot-restored]
changed.asm:17: note: R5 was last changed here
== note A routine that saves nothing does harm only if its caller needs the register.
== file unsaved.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         ST    13,SAVE+4
         LA    13,SAVE
         LA    5,7
         LA    6,7
         L     15,=V(SUB)
         BALR  14,15
         AR    7,7
         AR    5,5
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
         LTORG
SUB      CSECT
         LA    5,1
         LA    6,1
         LA    7,1
         BR    14
         END
== run s360 run --check unsaved.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
unsaved.asm:12: warning: AR uses R5, which holds X'00000001', as a routine returned without restoring R5 [-Wnot-restored]
unsaved.asm:20: note: the routine changed R5 here
