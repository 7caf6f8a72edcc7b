S0C8 and S0C9 give the numbers, and their origin.
== file overflow.asm
P        CSECT
         USING P,15
         L     1,=X'08000000'
         SPM   1
         L     2,BIG
         A     2,=F'1'
         BR    14
BIG      DC    F'2147483647'
         END
== run s360 run -w overflow.asm
== status 122
== stderr has
overflow.asm:6: error: abend S0C8 (fixed-point-overflow exception): 2147483647 + 1 does not fit in a register, which holds -2147483648 to 2147483647
  R2     X'7FFFFFFF' = 2147483647
  =F'1'  X'00000001' = 1
overflow.asm:5: note: R2 was last set here, to X'7FFFFFFF' from BIG
overflow.asm:8: note: BIG still had the value that it is given here
overflow.asm:4: note: this SPM set the program mask; without it the program would have gone on
== file zero.asm
P        CSECT
         USING P,15
         XREAD CARD,80
         XDECI 4,CARD
         ST    4,COUNT
         LA    3,10
         SR    2,2
         D     2,COUNT
         BR    14
COUNT    DS    F
CARD     DS    CL80
         END
== run s360 run -w --env=assist zero.asm >printed
== stdin
0
== status 122
== stderr has
zero.asm:8: error: abend S0C9 (fixed-point-divide exception): division by zero: the divisor, COUNT, is 0
  R2     X'00000000' = 0
  R3     X'0000000A' = 10
  COUNT  X'00000000' = 0
zero.asm:5: note: COUNT was last set here, from R4
zero.asm:4: note: R4 was last set here, to 0, converted from CARD
zero.asm:3: note: that was read here, in record 1 of the input: C'0'
  hint: test the divisor first, and branch round the division when it is zero
== file even.asm
P        CSECT
         USING P,15
         LA    3,100
         D     2,=F'7'
         BR    14
         END
== run s360 run -w --env=assist even.asm >printed
== status 122
== stderr has
even.asm:4: error: abend S0C9 (fixed-point-divide exception): the quotient is too large for a register: D divides R2 and R3 together, as one number, so with X'F4F4F4F4' in the even register this is -795741905328537500 / 7
  R2     X'F4F4F4F4' = -185273100
  R3     X'00000064' = 100
  =F'7'  X'00000007' = 7
even.asm: note: R2 was never set: no instruction has put a value in it
  hint: set up both registers: load the dividend into R2 and then SRDA 2,32; or load it into R3 and then M 2,=F'1'
== file remainder.asm
P        CSECT
         USING P,15
         LA    3,100
         SR    2,2
         D     2,=F'51'
         D     2,=F'7'
         BR    14
         END
== run s360 run -w remainder.asm
== status 122
== stderr has
remainder.asm:6: error: abend S0C9 (fixed-point-divide exception): the quotient is too large for a register: D divides R2 and R3 together, as one number, so with 49 in the even register this is 210453397505 / 7
  R2     X'00000031' = 49
  R3     X'00000001' = 1
  =F'7'  X'00000007' = 7
remainder.asm:5: note: R2 was changed here to 49; D changes both R2 and R3
remainder.asm:4: note: R2 started here, as 0
  hint: set up both registers: load the dividend into R2 and then SRDA 2,32; or load it into R3 and then M 2,=F'1'
== file cvb.asm
P        CSECT
         USING P,15
         CVB   2,BIG
         BR    14
         DS    0D
BIG      DC    PL8'3000000000'
         END
== run s360 run -w cvb.asm
== status 122
== stderr has
cvb.asm:3: error: abend S0C9 (fixed-point-divide exception): BIG is 3000000000, and a register holds only -2147483648 to 2147483647
  BIG  X'000003000000000C' = 3000000000
cvb.asm:6: note: BIG still had the value that it is given here
