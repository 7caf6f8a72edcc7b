Fields are shown and set by their DC types, and expressions are in the assembler's notation.
== file p.asm
P        CSECT
         USING P,15
         LA    5,NAME
         USING REC,5
         BR    14
WORDS    DC    F'1,-2,3'
HALF     DC    H'-7'
MONEY    DC    PL3'-125'
ZONED    DC    ZL3'42'
NAME     DC    CL6'SMITH',PL2'31'
FLAGS    DC    B'00100001'
REAL     DC    D'1.5'
PTR      DC    A(WORDS+4)
ZEROS    DC    9H'0'
SIZE     EQU   12
REC      DSECT
WHO      DS    CL6
AGE      DS    PL2
         END
== run s360 debug p.asm -ex next -x /dev/stdin | tail -n +3
== stdin
p WORDS
p words[1]
p WORDS@2
p/x HALF
p MONEY*2+HALF
p ZONED
p NAME+1(3)
p FLAGS
p FLAGS&X'20'
p REAL*3
p PTR
p *PTR
p ZEROS
p SIZE+L'NAME
p A(HALF)-A(WORDS)
p AGE
p R5->WHO
p/p 6(2,R5)
p NAME==C'SMITH' && MONEY==X'00125D'
p X'FFFFFFFF'
x NAME
x/3dw WORDS
== stdout
WORDS = {1, -2, 3}
words[1] = -2
WORDS@2 = {1, -2}
HALF = X'FFF9'
MONEY*2+HALF = -257
ZONED = 42
NAME+1(3) = C'MIT'
FLAGS = B'00100001'
FLAGS&X'20' = 32
REAL*3 = 4.5
PTR = A(WORDS+4)
*PTR = -2
ZEROS = {0 <9 times>}
SIZE+L'NAME = 18
A(HALF)-A(WORDS) = 12
AGE = 31
R5->WHO = C'SMITH '
6(2,R5) = 31
NAME==C'SMITH' && MONEY==X'00125D' = 1
X'FFFFFFFF' = -1
00801C <NAME>         E2D4C9E3 C840                        C'SMITH '
008008 <WORDS>        1  -2  3
== run s360 debug p.asm -ex next -x /dev/stdin | tail -n +3
== stdin
set MONEY = 99999
set ZONED=-305
set var WHO = C'LEE'
set REAL = -0.25
set WORDS[2] = HALF
set R3 = A(HALF)
set G4 = X'0000000100000002'
p/x MONEY
p/x ZONED
p/x REAL
p REC
p WORDS
p R3
p R4
== stdout
MONEY = X'99999C'
ZONED = X'F3F0D5'
REAL = X'C040000000000000'
REC = at 00801C <NAME>
  WHO      = C'LEE   '
  AGE      = 31
WORDS = {1, -2, -7}
R3 = X'00008014' = 32788 <HALF>
R4 = X'00000002' = 2
== run s360 debug p.asm
== stdin
p AGE
set MONEY = 100000
set HALF = 65536
set NAME = C'TOO LONG'
p 1/0
p (1
p 12AB
p C'open
p 9223372036854775807+1
p/q 1
== status 125
== stderr has
no USING covers AGE here; name a register, as in R1->AGE
100000 does not fit in 3 bytes of type P
65536 does not fit in 2 bytes
8 bytes do not fit in 6
division by zero
a ')' is missing
write a hexadecimal number as X'12AB'
the closing ' is missing
the result is too large
/q is no format
== run s360 debug p.asm -ex "p $(printf '%5000s' | tr ' ' '(')1"
== status 125
== stderr has
the expression is too long
