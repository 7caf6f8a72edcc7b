ED and EDMK byte by byte. The pattern and number are the example in the Principles of Operation.
== file p.asm
P        CSECT
         USING P,15
         EDMK  OUT,NUMBER
         ED    SHORT,BAD
OUT      DC    X'4020206B2020214B202040C3D9'
NUMBER   DC    X'0257426C'
SHORT    DC    X'40202020'
BAD      DC    X'12FC'
         END
== run s360 debug p.asm -ex edit
== stdout
EDMK of NUMBER into OUT
Byte  Pattern            Digit  Result     Significance
   0  40 C' '                   40 C' '    off           the fill character
   1  20 digit           0      40 C' '    off           leading zero, filled
   2  20 digit           2      F2 C'2'    on            first significant digit; R1 marks it
   3  6B C','                   6B C','    on            kept
   4  20 digit           5      F5 C'5'    on            digit
   5  20 digit           7      F7 C'7'    on            digit
   6  21 digit, start    4      F4 C'4'    on            digit
   7  4B C'.'                   4B C'.'    on            kept
   8  20 digit           2      F2 C'2'    on            digit
   9  20 digit           6      F6 C'6'    off           digit; sign C is plus, so significance ends
  10  40 C' '                   40 C' '    off           filled
  11  C3 C'C'                   40 C' '    off           filled
  12  D9 C'R'                   40 C' '    off           filled
Result C'  2,574.26   ', condition code 2 (positive); source bytes used: 4
R1 will point to OUT+2
== note After the abend, the pattern is shown as it was.
== run s360 debug p.asm -ex run -ex edit 2>/dev/null
== status 122
== stdout has
ED of BAD into SHORT
   1  20 digit           1
   3  20 digit           F      not a digit: a data exception
