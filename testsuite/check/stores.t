A store into code or a literal is a finding, but for the patching of operands.
== file p.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         MVI   DEAD,X'07'
         LA    2,=F'5'
         ST    2,0(,2)
         LA    3,AREA
         XC    0(6,3),0(3)
         LM    14,12,12(13)
         SR    15,15
         BR    14
DEAD     LR    1,1
AREA     DS    XL4
AFTER    BR    14
         END
== run s360 run --check p.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
3
== stderr has
p.asm:5: warning: MVI stores 1 byte into the instruction at DEAD [-Wstore-into-code]
p.asm:13: note: this is the instruction that is overwritten
p.asm:7: warning: ST stores 4 bytes into the literal =F'5' [-Wstore-into-literal]
p.asm:9: warning: XC stores 6 bytes at AREA, which run on into the instruction at AFTER [-Wstore-into-code]
p.asm:15: note:
== file patch.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         LA    2,3
AGAIN    NOP   LATER
         OI    AGAIN+1,X'F0'
LATER    STC   2,MOVE+1
         MVC   MOVE+4(2),=S(TEXT)
MOVE     MVC   OUT(0),0
         BCT   2,AGAIN
         LM    14,12,12(13)
         SR    15,15
         BR    14
TEXT     DC    C'ABCD'
OUT      DS    CL4
         END
== run s360 run --check -Wno-number-as-address patch.asm >out
== note Bytes may be borrowed, if they are saved first and put back.
== file borrow.asm
P        CSECT
         USING P,15
         LA    2,=C'ABCD'
         MVC   KEPT,0(2)
         MVC   0(2,2),PREFIX
         XPRNT 0(2),4
         MVC   0(2,2),KEPT
         SR    15,15
         BR    14
PREFIX   DC    C' *'
KEPT     DS    CL2
         END
== run s360 run --check borrow.asm >out
