A base register must hold what its USING promised, when it is used as one.
== file lost.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         LA    12,4(,12)
         L     2,ONE
         L     3,ONE
         LM    14,12,12(13)
         SR    15,15
         BR    14
ONE      DC    F'1',F'2'
         END
== run s360 run --check lost.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
lost.asm:6: warning: ONE is reached through base register R12, which holds
(P+4), not the
(P) that its USING promised [-Wstale-base]
lost.asm:5: note: R12 was last changed here
== file service.asm
P        CSECT
         USING P,15
         TIME  BIN
         LA    2,ONE
         SR    15,15
         BR    14
ONE      DC    F'1'
         END
== run s360 run --check service.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
service.asm:4: warning: ONE is reached through base register R15, which holds X'00000000'
[-Wstale-base]
service.asm:3: note: R15 was last changed here
== note A base may be borrowed between uses, and a USING may map a row of a table.
== file fine.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         LR    11,12
         LA    12,TABLE
         L     2,0(,12)
         LR    12,11
         LA    3,TABLE+8
         USING TABLE,3
         A     2,SECOND
         DROP  3
         LM    14,12,12(13)
         SR    15,15
         BR    14
TABLE    DC    F'1'
SECOND   DC    F'2'
         DC    F'3,4'
         END
== run s360 run --check fine.asm >out
== note A base may choose between two routines that are laid out alike.
== file twins.asm
P        CSECT
         USING P,15
         LA    11,FAST
         USING SLOW,11
         B     FINISH
SLOW     LA    0,1
FINISH   SR    15,15
         BR    14
         USING FAST,11
FAST     LA    0,2
         SR    15,15
         BR    14
         END
== run s360 run --check twins.asm
