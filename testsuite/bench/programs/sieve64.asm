* The work of sieve.asm in the 64-bit mode, on whole registers.
SIEVE    CSECT
         LLGTR 15,15
         USING SIEVE,15
         SAM64
         SGR   0,0                 checksum: primes counted
         LGF   11,ROUNDS
         LA    12,FLAGS
         LGF   9,LAST
         LA    10,1
ROUND    LA    2,0
         LA    8,1
CLEAR    STC   10,0(2,12)
         BRXLG 2,8,CLEAR
         LA    2,2
NEXT     LA    3,0(2,12)
         CLI   0(3),0
         JE    SKIP
         AGR   0,10
         LA    4,0(2,2)
         SGR   5,5
TEST     CGR   4,9
         JH    SKIP
         STC   5,0(4,12)
         AGR   4,2
         J     TEST
SKIP     BRXLG 2,8,NEXT
         BRCTG 11,ROUND
         SAM24
         C     0,WANT
         LA    15,0
         BER   14
         LA    15,8
         BR    14
ROUNDS   DC    F'1000'
LAST     DC    F'59999'
WANT     DC    F'6057000'
FLAGS    DS    60000C
         END   SIEVE
