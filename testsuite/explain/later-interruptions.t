The interruptions that came after System/370 are explained as the others are.
== file beyond.asm
P        CSECT
         LR    12,15
         USING P,12
         SAM31
         LLILH 3,X'7000'
         L     2,0(,3)
         END
== run s360 run -w beyond.asm
== status 122
== stderr has
beyond.asm:6: error: abend S0C4 (protection exception): R3 holds X'70000000', so this reads at 70000000, which is not the program's storage
beyond.asm:5: note: R3 was last set here, to X'70000000'
== file root.asm
P        CSECT
         LR    12,15
         USING P,12
         LD    2,AREA
         SQDR  0,2
         BR    14
AREA     DC    D'-4'
         END
== run s360 run -w root.asm
== status 122
== stderr has
root.asm:5: error: abend S0E0 (square-root exception): F2 is -4, and a negative number has no square root
root.asm:4: note: F2 was last set here
  hint: test the sign first, with LTDR or LTER and then BM
== file trap.asm
P        CSECT
         LR    12,15
         USING P,12
         L     2,COUNT
         CITH  2,10
         BR    14
COUNT    DC    F'12'
         END
== run s360 run -w trap.asm
== status 122
== stderr has
trap.asm:5: error: abend S0C7 (data exception): CIT (Compare Immediate and Trap) stops the program on purpose, and its condition is met: R2 is 12
trap.asm:4: note: R2 was last set here, to 12 from COUNT
trap.asm:7: note: COUNT still had the value that it is given here
== file full.asm
P        CSECT
         LR    12,15
         USING P,12
AGAIN    BAS   14,SUB
         B     AGAIN
SUB      BAKR  14,0
         BR    14
         END
== run s360 run -w full.asm
== status 122
== stderr has
full.asm:6: error: abend S0E0 (stack-full exception): the linkage stack is full: 96 BAKRs have had no PR
  hint: a routine that starts with BAKR must return with PR, not BR 14; or does a recursion never end?
== file empty.asm
P        CSECT
         LR    12,15
         USING P,12
         BAS   14,SUB
         PR
SUB      BAKR  14,0
         PR
         END
== run s360 run -w empty.asm
== status 122
== stderr has
empty.asm:5: error: abend S0E0 (stack-empty exception): PR needs an entry on the linkage stack, and there is none
empty.asm:7: note: this PR took off the last entry
  hint: each PR needs a BAKR of its own: start the routine with BAKR 14,0, or return with BR 14
