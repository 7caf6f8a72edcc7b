The instructions of z/Architecture are explained with all 64 bits, and with relative branches.
== file divide.asm
P        CSECT
         LGHI  3,-5
         SGR   4,4
         J     DIVIDE
         DC    H'0'
DIVIDE   DSGR  2,4
         BR    14
         END
== run s360 run divide.asm
== status 122
== stderr has
divide.asm:6: error: abend S0C9 (fixed-point-divide exception): division by zero: the divisor, R4, is 0
  R3  X'FFFFFFFFFFFFFFFB' = -5
divide.asm:3: note: R4 was last set here, to 0
    line 4 to DIVIDE (line 6)
R3  FFFFFFFFFFFFFFFB
== file high.asm
P        CSECT
P        AMODE 64
         LARL  12,P
         USING P,12
         LGHI  3,-1
         L     3,PTR
         L     4,0(,3)
         BR    14
PTR      DC    A(N)
N        DC    F'1'
         END
== run s360 run high.asm
== status 122
== stderr has
high.asm:7: error: abend S0C4 (protection exception): R3 holds X'FFFFFFFF00008018', and with 64-bit addressing its high half is part of the address
  R3  X'FFFFFFFF00008018'
high.asm:6: note: R3 was last changed here
LLGT
== file large.asm
P        CSECT
         LLIHL 2,1
         CGITH 2,0
         END
== run s360 run large.asm
== status 122
== stderr has
R2 is 4294967296
large.asm:2: note: R2 was last set here, to X'0000000100000000'
== note A program that leaves the high halves alone is shown without them.
== file narrow.asm
P        CSECT
         LHI   3,-5
         DR    2,4
         END
== run s360 run narrow.asm 2>&1 | grep '^  R0 '
== stdout has
R2  00000000  R3  FFFFFFFB
