S0CC to S0CF give the numbers as they were before the instruction.
== file expover.asm
P        CSECT
         USING P,15
         LD    0,=D'1E70'
         MDR   0,0
         BR    14
         END
== run s360 run -w expover.asm
== status 122
== stderr has
expover.asm:4: error: abend S0CC (exponent-overflow exception): 1e+70 * 1e+70 is too large for floating point, which ends at about 7.2E75
  F0  X'7B172EBAD6DDC73D' = 1e+70
expover.asm:3: note: F0 was last set here
== file expunder.asm
P        CSECT
         USING P,15
         L     1,=X'02000000'
         SPM   1
         LD    0,=D'1E-70'
         MDR   0,0
         BR    14
         END
== run s360 run -w expunder.asm
== status 122
== stderr has
expunder.asm:6: error: abend S0CD (exponent-underflow exception): 1e-70 * 1e-70 is too near zero for floating point, which ends at about 5.4E-79
  F0  X'06B0AF48EC79ACE8' = 1e-70
expunder.asm:5: note: F0 was last set here
expunder.asm:4: note: this SPM set the program mask; without it the program would have gone on
== file signif.asm
P        CSECT
         USING P,15
         L     1,=X'01000000'
         SPM   1
         LE    0,=E'1.5'
         SE    0,=E'1.5'
         BR    14
         END
== run s360 run -w signif.asm
== status 122
== stderr has
signif.asm:6: error: abend S0CE (significance exception): 1.5 - 1.5 is zero, with no significant digit left
  F0       X'4118000000000000' = 1.5
  =E'1.5'  X'41180000' = 1.5
signif.asm:5: note: F0 was last set here
signif.asm:4: note: this SPM set the program mask; without it the program would have gone on
== file fdiv.asm
P        CSECT
         USING P,15
         LD    0,=D'1'
         SDR   2,2
         DDR   0,2
         BR    14
         END
== run s360 run -w fdiv.asm
== status 122
== stderr has
fdiv.asm:5: error: abend S0CF (floating-point-divide exception): division by zero: the divisor, F2, is 0
  F0  X'4110000000000000' = 1
  F2  X'0000000000000000' = 0
fdiv.asm:4: note: F2 was last set here
  hint: test the divisor first, and branch round the division when it is zero
