S0C6 says which rule was broken.
== file odd.asm
P        CSECT
         USING P,15
         M     3,=F'2'
         BR    14
         END
== run s360 run -w odd.asm
== status 122
== stderr has
odd.asm:3: error: abend S0C6 (specification exception): M works on an even-odd pair of registers, and must name the even one, not 3
  R3     X'00000000' = 0
  =F'2'  X'00000002' = 2
  hint: write 2 for the pair R2 and R3
== file float.asm
P        CSECT
         USING P,15
         LER   1,2
         BR    14
         END
== run s360 run -w --arch=370 float.asm
== status 122
== stderr has
float.asm:3: error: abend S0C6 (specification exception): LER needs floating-point register 0, 2, 4 or 6, not 1
  F2  X'0000000000000000' = 0
== file align.asm
P        CSECT
         USING P,15
         L     2,N
         BR    14
         DC    C'A'
N        DC    FL4'1'
         END
== run s360 run -w --env=assist align.asm >printed
== status 122
== stderr has
align.asm:3: error: abend S0C6 (specification exception): L needs an address that is a multiple of 4, but N is at 000007
  N  X'00000001' = 1
align.asm:6: note: N is defined here
  hint: H, F and D without a length are aligned; or put DS 0F before N
== file lengths.asm
P        CSECT
         USING P,15
         MP    A,B
         BR    14
A        DC    PL2'1'
B        DC    PL2'2'
         END
== run s360 run -w lengths.asm
== status 122
== stderr has
lengths.asm:3: error: abend S0C6 (specification exception): MP needs its first operand to be longer than its second, but A has 2 bytes and B has 2
  A  X'001C' = 1
  B  X'002C' = 2
  hint: ZAP A into a work field as long as both together (PL4), and use that
