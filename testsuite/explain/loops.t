A limit names the loop, and what should have ended it.
== file forever.asm
P        CSECT
         USING P,15
         LA    2,1
LOOP     LA    2,2(,2)
         C     2,=F'10'
         BNE   LOOP
         BR    14
         END
== run s360 run -w --max-instructions=3000000 forever.asm
== status 124
== stderr has
forever.asm:6: error: stopped at the limit of 3000000 instructions (--max-instructions): the program was in the loop from LOOP (line 4) to line 6
forever.asm:5: note: the branch on line 6 can end the loop, and goes by the condition code of this C; the last time, R2 was 1999999
== file counter.asm
P        CSECT
         USING P,15
LOOP     LA    5,10
         AR    2,5
         BCT   5,LOOP
         BR    14
         END
== run s360 run -w --max-instructions=1000 counter.asm
== status 124
== stderr has
counter.asm:4: error: stopped at the limit of 1000 instructions (--max-instructions): the program was in the loop from LOOP (line 3) to line 5
counter.asm:5: note: this BCT ends the loop when R5 comes down to 0; the last time, it was 10
counter.asm:3: note: R5 was last set here, to 10
  hint: R5 is the same on every pass: set it before the loop, and leave it alone inside
== file zerocount.asm
P        CSECT
         USING P,15
         SR    5,5
LOOP     AR    2,5
         BCT   5,LOOP
         BR    14
         END
== run s360 run -w --max-instructions=1000 zerocount.asm
== status 124
== stderr has
zerocount.asm:5: error: stopped at the limit of 1000 instructions (--max-instructions): the program was in the loop from LOOP (line 4) to line 5
zerocount.asm:5: note: this BCT ends the loop when R5 comes down to 0; the last time, it was -498
zerocount.asm:5: note: R5 was changed here to -498, the last of 498 changes
zerocount.asm:3: note: R5 started here, as 0
  hint: BCT subtracts before it tests, so a count that starts at 0 or below goes round billions of times; check what R5 holds when the loop begins
== file nested.asm
P        CSECT
         USING P,15
         BAL   11,OUTER
         BR    14
OUTER    BAL   11,INNER
         LA    2,1
         BR    11
INNER    BR    11
         END
== run s360 run -w --max-instructions=1000 nested.asm
== status 124
== stderr has
nested.asm:7: error: stopped at the limit of 1000 instructions (--max-instructions): the program was in the loop from line 6 to line 7
nested.asm:7: note: this branches through R11, back to line 6
nested.asm:5: note: R11 was last set here, to the address of OUTER+4; BAL puts the address of the next instruction there
  hint: that call replaced the return address in R11: save R11 before it, and restore it from the same place before returning
  calls, innermost first:
    OUTER, called from line 3
  last branches, latest first:
    line 7 to line 6, 498 times
    line 8 to line 6
    line 5 to INNER (line 8)
    line 3 to OUTER (line 5)
== file recursion.asm
P        CSECT
         USING P,15
AGAIN    BAL   11,AGAIN
         END
== run s360 run -w --max-instructions=500 recursion.asm
== status 124
== stderr has
recursion.asm:3: error: stopped at the limit of 500 instructions (--max-instructions): AGAIN (line 3) was being called again and again, and never returned
recursion.asm:3: note: this is the latest call
== file lines.asm
P        CSECT
         USING P,15
LOOP     XPRNT =C' HI',3
         B     LOOP
         END
== run s360 run -w --max-lines=5 lines.asm >printed
== status 124
== stderr has
lines.asm:3: error: stopped at the limit of 5 lines of output (--max-lines): the program was in the loop from LOOP (line 3) to line 4
lines.asm:4: note: this goes back, and the last pass met no branch that leads out
== file field.asm
CNT      CSECT
         LR    12,15
         USING CNT,12
TOP      AP    I,=P'1'
         XPRNT LINE,4
         CP    I,=P'100'
         BL    TOP
         BR    14
I        DC    PL1'0'
LINE     DC    C' ABC'
         END
== run s360 run --max-instructions=1000 field.asm >dump
== status 124
== stderr has
field.asm:7: error: stopped at the limit of 1000 instructions (--max-instructions): the program was in the loop from TOP (line 4) to line 7
field.asm:6: note: the branch on line 7 can end the loop, and goes by the condition code of this CP; now I is 0
