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
