A program above 16 MB, in the 64-bit mode and with the save areas for that mode.
== file p.asm
P        CSECT
P        AMODE 64
P        RMODE ANY
         STMG  14,12,8(13)
         LARL  12,P
         USING P,12
         STG   13,SAVE+128         chain
         LA    13,SAVE
         LARL  15,SUB
         BASR  14,15
         LG    6,HALF
         LA    6,SAVE              address
         CLI   4(6),0
         LG    13,128(,13)
         LMG   14,12,8(13)
         SGR   15,15
         BR    14
SUB      STMG  14,12,8(13)
         LGHI  7,1
         LMG   14,12,8(13)         reload
         BR    14
SAVE     DC    0D'0',F'0',C'F4SA',17D'0'
HALF     DS    F
         DC    A(SAVE)
         END
== run s360 run --check p.asm
== run sed '/chain/s/STG /LG  /; s/LG    13,SAVE+128/STG   13,SAVE+136/; s/13,128(/13,136(/' p.asm >q.asm && s360 run --check q.asm
== stderr has
q.asm:10: warning: the save-area chain is broken at this call: R13 holds X'010
the word at 132(13) is X'00000000'
== run sed '/reload/d' p.asm >q.asm && s360 run --check q.asm
== stderr has
q.asm:20: warning: the routine returns without restoring R7
== note The high half of an address counts in this mode alone.
== run sed '/address/d' p.asm >q.asm && s360 run --check q.asm
== stderr has
q.asm:12: warning: CLI uses R6, part of which came from HALF, which was never set
== run s360 run --check --amode=31 q.asm
== note A routine that is given 72 bytes keeps its own back chain in the wide place too.
== run sed '4s/.*/ STM 14,12,12(13)/; 15s/.*/ LM 14,12,12(13)/; s/F4SA/F5SA/' p.asm >q.asm && s360 run --check q.asm
== note High halves take four bytes each in storage.
== file high.asm
P        CSECT
         USING P,15
         STMH  2,2,KEPT
         LGHI  3,0
         LMH   3,3,NONE
         AGHI  3,1
         SR    15,15
         BR    14
KEPT     DS    F
         BR    14
NONE     DS    F
         END
== run s360 run --check high.asm 2>&1 | grep 'warning: '
== stdout
high.asm:6: warning: AGHI uses R3, part of which came from NONE, which was never set; it holds X'00000000' [-Wunset-storage]
