Bad packed data that come from a wrong pointer or length are put down to that.
== file caller.asm
MAIN     CSECT
         SAVE  (14,12)
         LR    12,15
         USING MAIN,12
         ST    13,SAVE+4
         LA    13,SAVE
         CALL  TAX,(GROSS,NET)
         UNPK  OUT,NET
         WTO   'DONE'
         L     13,SAVE+4
         RETURN (14,12),RC=0
SAVE     DS    18F
GROSS    DC    PL4'50000'
NET      DS    PL4
OUT      DS    CL7
         END   MAIN
== file callee.asm
TAX      CSECT
         SAVE  (14,12)
         LR    12,15
         USING TAX,12
         ZAP   WORK,0(4,1)
         MP    WORK,=P'85'
         SRP   WORK,62,5
         ZAP   4(4,1),WORK
         RETURN (14,12)
WORK     DS    PL8
         END
== run s360 run caller.asm callee.asm
== status 122
== stderr has
callee.asm:5: error: abend S0C7 (data exception): the operand holds the address of GROSS, not a packed number
  R1          X'00008020' = A(MAIN+X'20')
  hint: a parameter list holds addresses: fetch this one with L 2,0(,1), and use 0(4,2)
== file list.asm
LIST     CSECT
         USING LIST,15
         L     3,HEAD
         USING NODE,3
         ZAP   SUM,=P'0'
WALK     AP    SUM,AMT
         L     3,NEXT
         B     WALK
HEAD     DC    A(N1)
N1       DC    A(N2),PL4'5'
N2       DC    A(0),PL4'7'
SUM      DS    PL5
NODE     DSECT
NEXT     DS    A
AMT      DS    PL4
         END
== run s360 run --env=assist list.asm >dump
== status 122
== stderr has
list.asm:6: error: abend S0C7 (data exception): R3 holds 0, so this looks for a packed number at address 4
list.asm:7: note: R3 was last set here, to 0 from NEXT
list.asm:11: note: NEXT still had the value that it is given here
  hint: give R3 an address first; if 0 marks the end of a list, test for it with LTR 3,3 and BZ
== file record.asm
CNT      CSECT
         SAVE  (14,12)
         LR    12,15
         USING CNT,12
         ST    13,SV+4
         LA    13,SV
         OPEN  (IN,INPUT)
LOOP     GET   IN,REC
         AP    N,=P'1'
         B     LOOP
EOF      CLOSE IN
         L     13,SV+4
         RETURN (14,12),RC=0
SV       DS    18F
REC      DS    CL20
N        DC    PL3'0'
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80,EODAD=EOF
         END
== run s360 run record.asm
== stdin
A CARD
== status 122
== stderr has
record.asm:9: error: abend S0C7 (data exception): N holds blanks, not packed decimal: its last byte, X'40', ends in 0 where the sign (C, D or F) must be
record.asm:8: note: the bad byte was read here, in column 23 of record 1 of SYSIN: C'A CARD'
  hint: the record has 80 bytes, and REC only 20, so it runs over what follows; make REC longer
== file length.asm
TRIM     CSECT
         USING TRIM,15
         LA    2,NAME
         SR    3,3
SCAN     CLI   0(2),C' '
         BE    GOT
         LA    2,1(,2)
         LA    3,1(,3)
         B     SCAN
GOT      BCTR  3,0
         EX    3,MOVE
         AP    CNT,=P'1'
         BR    14
MOVE     MVC   OUT(0),NAME
NAME     DC    CL10' BOB'
OUT      DS    CL10
CNT      DC    PL2'0'
         END
== run s360 run --env=assist length.asm >dump
== status 122
== stderr has
length.asm:12: error: abend S0C7 (data exception): CNT holds the characters C' B', not packed decimal: byte 2, X'C2', has C where a digit must be
length.asm:11: note: CNT was overwritten here: this stores 256 bytes at OUT, but OUT is only 10 bytes long
length.asm:10: note: R3 was changed here to -1
length.asm:4: note: R3 started here, as 0
  hint: EX takes the length less one from the last byte of R3, so -1 means 256; check R3 before line 11
