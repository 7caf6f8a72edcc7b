Abends of SPIE and ESPIE, and those that a recovery routine passes on or a program asks for.
== file s10e.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    1,16
         SVC   14
         END
== run s360 run -w s10e.asm
== status 122
== stderr has
s10e.asm:5: error: abend S10E (invalid SPIE): the PICA at 000010 is not in the program's storage
s10e.asm:4: note: R1 was last set here, to 16
  hint: write the SPIE macro, which builds the PICA and puts its address in R1
== file s30e.asm
P        CSECT
         LR    12,15
         USING P,12
P        AMODE 31
         SPIE  EXIT,(7)
EXIT     BR    14
         END
== run s360 run -w s30e.asm
== status 122
== stderr has
s30e.asm:5: error: abend S30E (invalid SPIE): SPIE is for 24-bit addressing only; use ESPIE
== file s46d.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    2,99
         ESPIE RESET,(2)
         END
== run s360 run -w s46d.asm
== status 122
== stderr has
s46d.asm:5: error: abend S46D (invalid ESPIE): X'00000063' is not a token that ESPIE SET gave
  hint: keep the token that ESPIE SET returns in R1, and give it to one ESPIE RESET
== file changed.asm
P        CSECT
         LR    12,15
         USING P,12
         ESTAE EXIT
         DC    H'0'
         DROP  12
         USING EXIT,15
EXIT     SETRP RC=0,COMPCOD=(99,USER)
         BR    14
         IHASDWA
         END
== run s360 run -w changed.asm
== status 122
== stderr has
changed.asm:5: error: abend U0099 (user abend): execution ran into the constant on line 5, which is data, not an instruction
changed.asm:4: note: this was the last instruction, and it does not branch
changed.asm: note: a recovery routine changed the abend's code; the fault was this operation exception
  hint: the machine runs whatever comes next: return (BR 14) or branch before the data
== file percolated.asm
P        CSECT
         LR    12,15
         USING P,12
         ESTAE EXIT
         AP    N,N
         BR    14
EXIT     SR    15,15
         BR    14
N        DC    C'  '
         END
== run s360 run -w percolated.asm
== status 122
== stderr has
percolated.asm:5: error: abend S0C7 (data exception): N holds blanks, not packed decimal: its last byte, X'40', ends in 0 where the sign (C, D or F) must be
percolated.asm:9: note: N still had the value that it is given here
  hint: a packed constant has type P, as in PL2'0'; characters must be PACKed first
== file system.asm
P        CSECT
         LR    12,15
         USING P,12
         LTR   12,12
         BZ    *+4
         ABEND X'80A',,,SYSTEM
         END
== run s360 run -w system.asm
== status 122
== stderr has
system.asm:6: error: abend S80A (abend by request): the program issued ABEND (SVC 13)
system.asm:5: note: the last decision before that: this branch was not taken
