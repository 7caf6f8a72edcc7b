S0C7 says which byte is not packed, and where it came from.
== file unset.asm
P        CSECT
         USING P,15
         AP    TOTAL,=P'1'
         BR    14
TOTAL    DS    PL4
         END
== run s360 run -w unset.asm
== status 122
== stderr has
unset.asm:3: error: abend S0C7 (data exception): TOTAL was never set, so it is not packed decimal: its last byte, X'00', ends in 0 where the sign (C, D or F) must be
  TOTAL  X'00000000'
  =P'1'  X'1C' = 1
unset.asm:5: note: TOTAL was never given a value: DS only reserves storage, and nothing was stored there
  hint: give it a value first: DC PL4'0' in place of DS, or ZAP TOTAL,=P'0'
== file record.asm
P        CSECT
         USING P,15
LOOP     XREAD CARD,80
         BM    DONE
         MVC   FIELD,CARD+6
         BAL   11,ADD
         B     LOOP
DONE     BR    14
ADD      PACK  AMOUNT,FIELD
         AP    TOTAL,AMOUNT
         BR    11
CARD     DS    CL80
FIELD    DS    CL4
AMOUNT   DS    PL3
TOTAL    DC    PL4'0'
         END
== run s360 run -w --env=assist record.asm >printed
== stdin
ADAMS 0012
BAKER 0345
CLARK 67
== status 122
== stderr has
record.asm:10: error: abend S0C7 (data exception): AMOUNT is not valid packed decimal: its last byte, X'04', ends in 4 where the sign (C, D or F) must be
  TOTAL   X'0000357C' = 357
  AMOUNT  X'067004'
record.asm:9: note: AMOUNT was last set here, packed from FIELD, which held C'67  '
record.asm:5: note: FIELD was last set here, copied from CARD+6, which held C'67  '
record.asm:3: note: the bad byte was read here, in column 10 of record 3 of the input: C'CLARK 67'
  hint: PACK does not check its input: the field must be all digits, ending in its last column. Compare the record with the columns that the program expects
  calls, innermost first:
    ADD, called from line 6
  last branches, latest first:
    line 6 to ADD (line 9), 3 times
    line 7 to LOOP (line 3), 2 times
    line 11 to line 7, 2 times
== file get.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (IN)
LOOP     GET   IN,CARD
         PACK  N,CARD(3)
         AP    N,N
         B     LOOP
N        DS    PL3
CARD     DS    CL80
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80
         END
== run s360 run -w get.asm
== stdin
123
B
== status 122
== stderr has
get.asm:7: error: abend S0C7 (data exception): N is not valid packed decimal: its last byte, X'04', ends in 4 where the sign (C, D or F) must be
  N  X'002004'
get.asm:6: note: N was last set here, packed from CARD, which held C'B  '
get.asm:5: note: the bad byte was read here, in column 3 of record 2 of SYSIN: C'B'
  hint: PACK does not check its input: the field must be all digits, ending in its last column. Compare the record with the columns that the program expects
== file zoned.asm
P        CSECT
         USING P,15
         AP    A,B
         BR    14
A        DC    PL4'0'
B        DC    C'123'
         END
== run s360 run -w zoned.asm
== status 122
== stderr has
zoned.asm:3: error: abend S0C7 (data exception): B holds the zoned digits C'123', not packed decimal: byte 1, X'F1', has F where a digit must be
  A  X'0000000C' = 0
  B  X'F1F2F3' = C'123'
zoned.asm:6: note: B still had the value that it is given here
  hint: a packed constant has type P, as in PL3'0'; characters must be PACKed first
== file overrun.asm
P        CSECT
         USING P,15
         MVC   NAME(8),=CL8'AL'
         AP    N,=P'1'
         BR    14
NAME     DS    CL6
N        DC    PL2'0'
         END
== run s360 run -w overrun.asm
== status 122
== stderr has
overrun.asm:4: error: abend S0C7 (data exception): N holds blanks, not packed decimal: its last byte, X'40', ends in 0 where the sign (C, D or F) must be
  N      X'4040' = C'  '
  =P'1'  X'1C' = 1
overrun.asm:3: note: N was overwritten here: this stores 8 bytes at NAME, but NAME is only 6 bytes long
  hint: make NAME longer, or store less into it on line 3
== file extent.asm
P        CSECT
         USING P,15
         AP    A(3),=P'1'
         BR    14
A        DC    PL4'0'
         END
== run s360 run -w extent.asm
== status 122
== stderr has
extent.asm:3: error: abend S0C7 (data exception): AP takes 3 bytes at A, but A is 4 bytes long, so the sign is not in the last byte taken
  A      X'000000'
  =P'1'  X'1C' = 1
  hint: correct the length in the operand, or leave it out
== file mp.asm
P        CSECT
         USING P,15
         MP    A,B
         BR    14
A        DC    PL4'12345'
B        DC    PL2'2'
         END
== run s360 run -w mp.asm
== status 122
== stderr has
mp.asm:3: error: abend S0C7 (data exception): MP needs 2 bytes of zeros at the left of A, as many as B is long, to make room for the product; it has 1
  A  X'0012345C' = 12345
  B  X'002C' = 2
mp.asm:5: note: A still had the value that it is given here
  hint: this value needs a first operand of at least 5 bytes: lengthen A, or ZAP it into a longer field and multiply that
== file edit.asm
P        CSECT
         USING P,15
         ED    OUT,N
         BR    14
OUT      DC    X'402020202120'
N        DC    PL2'12'
         DC    C'ABC'
         END
== run s360 run -w edit.asm
== status 122
== stderr has
edit.asm:3: error: abend S0C7 (data exception): the pattern has 5 digit selectors, but N has only 3 digits, so the edit ran on into what follows it
  OUT  X'402020202120'
  N    X'012C' = 12
  hint: give the pattern exactly 3 of X'20' and X'21' together
== file quotient.asm
P        CSECT
         USING P,15
         DP    A,=P'7'
         AP    T,A
         BR    14
A        DC    PL4'100'
T        DC    PL4'0'
         END
== run s360 run -w quotient.asm
== status 122
== stderr has
quotient.asm:4: error: abend S0C7 (data exception): A is not valid packed decimal: byte 3, X'4C', has C where a digit must be
  T  X'0000000C' = 0
  A  X'00014C2C'
quotient.asm:3: note: A was last set here
  hint: DP leaves two numbers in its field: the quotient, and then a remainder as long as the divisor. Use just one of them, not all 4 bytes here
