A base, index or return register that has lost its value, whether that ends in an abend or a loop.
== file counter.asm
MAX      CSECT
         STM   14,12,12(13)
         LR    12,15
         USING MAX,12
         LA    10,0
         LA    11,TAB
         LA    12,4
LOOP     C     10,0(,11)
         BH    SKIP
         L     10,0(,11)
SKIP     LA    11,4(,11)
         BCT   12,LOOP
         LM    14,12,12(13)
         BR    14
TAB      DC    F'3,9,4,1'
         END   MAX
== run s360 run --env=assist counter.asm >dump
== status 122
== stderr has
counter.asm:12: error: abend S0C6 (specification exception): this branch went astray: base register R12 holds 000003, not the 000000 that the USING on line 4 promises, so LOOP is looked for at 000015
counter.asm:12: note: R12 was changed here to 3
counter.asm:7: note: R12 started here, as 4
  hint: R12 is the base register: use another for that work, or restore it afterwards
== file routine.asm
MAIN     CSECT
         LR    12,15
         USING MAIN,12
         LR    11,14
         LA    3,3
AGAIN    BAL   14,SUB
         BCT   3,AGAIN
         BR    11
SUB      BALR  12,0
         USING *,12
         LA    4,1(,4)
         BR    14
         END
== run s360 run routine.asm
== status 122
== stderr has
routine.asm:7: error: abend S0C1 (operation exception): this branch went astray: base register R12 holds 008014, not the 008000 that the USING on line 3 promises, so AGAIN is looked for at 00801C
routine.asm:9: note: R12 was last set here, to the address of SUB+2; BALR puts the address of the next instruction there
  hint: R12 was loaded for another USING; a routine must save its caller's base register, and restore it before it returns
== file table.asm
MENU     CSECT
         USING MENU,15
         L     2,CHOICE
         B     TABLE(2)
TABLE    B     ONE
         B     TWO
         B     THREE
ONE      BR    14
TWO      BR    14
THREE    BR    14
CHOICE   DC    F'1'
         END
== run s360 run --env=assist table.asm >dump
== status 122
== stderr has
table.asm:4: error: abend S0C6 (specification exception): the index in R2 is 1, so this branched to an odd address, the middle of the instruction on line 5
table.asm:3: note: R2 was last set here, to 1 from CHOICE
table.asm:11: note: CHOICE still had the value that it is given here
  hint: an index counts bytes and each B takes 4, so it must be 0, 4, 8 and so on, up to the last branch in TABLE
== file drift.asm
LOOPB    CSECT
         BALR  12,0
         USING *,12
         LA    3,10
TOP      LA    4,1(,4)
         SH    12,=H'4'
         BCT   3,TOP
         BR    14
         END
== run s360 run --max-instructions=1000 drift.asm
== status 124
== stderr has
drift.asm:7: error: stopped at the limit of 1000 instructions (--max-instructions): the program was in the loop from line 4 to line 7; on line 7, base register R12 holds 007FFE, not the 008002 that the USING on line 3 promises, so TOP is looked for at 008002
drift.asm:6: note: R12 was changed here to X'40007FFE', the last of 249 changes
drift.asm:2: note: R12 started here, as the address of LOOPB+2
  hint: R12 is the base register: use another for that work, or restore it afterwards
== file restore.asm
MAIN     CSECT
         STM   14,12,12(13)
         LR    12,15
         USING MAIN,12
         ST    13,SV+4
         LA    13,SV
         L     15,=V(SUB)
         BALR  14,15
         LM    14,12,12(13)
         BR    14
SV       DS    18F
         LTORG
SUB      CSECT
         STM   14,12,12(13)
         LA    2,5
         LM    14,12,12(13)
         BR    14
         END   MAIN
== run s360 run --max-instructions=1000 restore.asm
== status 124
== stderr has
restore.asm:9: error: stopped at the limit of 1000 instructions (--max-instructions): the program was in the loop from line 9 to line 10
restore.asm:10: note: this branches through R14, back to line 9
restore.asm:9: note: this restores what was saved on line 14, by a routine that has returned since
restore.asm:8: note: R14 was last set here, to the address of MAIN+20; BALR puts the address of the next instruction there
  hint: R13 is still at this routine's own save area; put L 13,4(,13) before line 9, to go back to the caller's
