A base register that does not hold what its USING promises is the cause, whatever the code.
== file base.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    12,10
         ST    2,SUM
         BR    14
SUM      DS    F
         END
== run s360 run -w base.asm
== status 122
== stderr has
base.asm:5: error: abend S0C4 (protection exception): base register R12 holds 00000A, not the 008000 that the USING on line 3 promises, so SUM is looked for at 000016
  R2   X'00000000' = 0
  R12  X'0000000A' = 10
base.asm:4: note: R12 was last set here, to 10
  hint: R12 is the base register: use another for that work, or restore it afterwards
== file unloaded.asm
P        CSECT
         USING P,12
         L     2,SUM
         BR    14
SUM      DS    F
         END
== run s360 run -w --env=assist unloaded.asm >printed
== status 122
== stderr has
unloaded.asm:3: error: abend S0C4 (protection exception): base register R12 holds F4F4F4, not the 000000 that the USING on line 2 promises, so SUM is looked for at F4F4FC
  R12  X'F4F4F4F4' = -185273100
unloaded.asm: note: R12 was never set: no instruction has put a value in it
  hint: USING loads nothing: put LR 12,15 at the entry point, or BALR 12,0 just before USING *,12
== file balr.asm
P        CSECT
         BALR  12,0
         USING P,12
         AP    A,A
         BR    14
A        DC    PL2'1'
         DC    F'0'
         END
== run s360 run -w balr.asm
== status 122
== stderr has
balr.asm:4: error: abend S0C7 (data exception): base register R12 holds 008002, not the 008000 that the USING on line 3 promises, so A is looked for at 00800C
  A+2  X'0000'
  R12  X'40008002' = A(P+2)
balr.asm:2: note: R12 was last set here, to the address of P+2; BALR puts the address of the next instruction there
  hint: the USING must name just what is loaded: USING *,12 straight after BALR 12,0, or the entry point's name with LR 12,15
== file r15.asm
P        CSECT
         USING P,15
         WTO   'HI'
         ST    2,N
         BR    14
N        DS    F
         END
== run s360 run -w r15.asm >printed
== status 122
== stderr has
r15.asm:4: error: abend S0C4 (protection exception): base register R15 holds 000000, not the 008000 that the USING on line 2 promises, so N is looked for at 000014
  R2   X'00000000' = 0
  R15  X'00000000' = 0
r15.asm:3: note: R15 was last set here, to 0; macros and services use R0, R1, R14 and R15 for themselves
  hint: calls, macros and return codes change R15, so it is no lasting base register; copy it with LR 12,15 and name 12 in the USING
