S0CA and S0CB give the numbers as they were before the instruction.
== file decover.asm
P        CSECT
         USING P,15
         L     1,=X'04000000'
         SPM   1
         AP    A,=P'1'
         BR    14
A        DC    PL2'999'
         END
== run s360 run -w decover.asm
== status 122
== stderr has
decover.asm:5: error: abend S0CA (decimal-overflow exception): the result does not fit in A, whose 2 bytes have room for 3 digits
  A      X'999C' = 999
  =P'1'  X'1C' = 1
decover.asm:7: note: A still had the value that it is given here
decover.asm:4: note: this SPM set the program mask; without it the program would have gone on
  hint: make A longer
== file dpzero.asm
P        CSECT
         USING P,15
         ZAP   N,=P'0'
         DP    A,N
         BR    14
A        DC    PL4'10'
N        DS    PL2
         END
== run s360 run -w dpzero.asm
== status 122
== stderr has
dpzero.asm:4: error: abend S0CB (decimal-divide exception): division by zero: the divisor, N, is 0
  A  X'0000010C' = 10
  N  X'000C' = 0
dpzero.asm:3: note: N was last set here, copied from =P'0'
  hint: test the divisor first, with CP N,=P'0' and BE
== file dpbig.asm
P        CSECT
         USING P,15
         DP    A,=PL2'2'
         BR    14
A        DC    PL3'500'
         END
== run s360 run -w dpbig.asm
== status 122
== stderr has
dpbig.asm:3: error: abend S0CB (decimal-divide exception): the quotient of 500 / 2 does not fit: the remainder takes 2 bytes of A, which leaves room for 1 digit
  A        X'00500C' = 500
  =PL2'2'  X'002C' = 2
dpbig.asm:5: note: A still had the value that it is given here
  hint: ZAP the dividend into a field that is longer by the divisor's 2 bytes, and divide that
