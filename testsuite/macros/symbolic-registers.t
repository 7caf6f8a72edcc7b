RETURN keeps a return code that is in a register, whatever the registers are called.
== file p.asm
P        CSECT
         EQUREGS TYPE=HEX
         SAVE  (RE,RC)
         LA    R3,7
         RETURN (RE,RC),RC=(R3)
         END
== run s360 run p.asm
== status 7
== run sed 's/R3/RF/' p.asm >q.asm && s360 run q.asm
== status 7
== note R15 is not among these, and so is not reloaded.
== run sed 's/(RE,RC)/(RA,RC)/' p.asm >q.asm && s360 run q.asm
== status 7
