A limit stops the program and says where it was. Under ASSIST the dump follows, beyond the limit.
== file loop.asm
P        CSECT
         USING P,15
LOOP     XPRNT =C' AGAIN',6
         B     LOOP
         END
== run s360 run --max-instructions=3 loop.asm
== status 124
== stdout
 AGAIN
 AGAIN
== stderr has
loop.asm:4
== run s360 run --max-lines=1 loop.asm
== status 124
== stdout
 AGAIN
== stderr has
loop.asm:3
== run s360 run --env=assist --max-instructions=4 loop.asm
== status 124
== stdout has
FFC50000 80000000       COMPLETION CODE   ASSIST = 221 INSTRUCTION LIMIT EXCEEDED
== stderr has
loop.asm:3
== run s360 run --env=assist --max-lines=2 loop.asm
== status 124
== stdout has
ASSIST = 222 RECORD LIMIT EXCEEDED
SAME AS ABOVE
== stderr has
loop.asm:3
== file two.asm
P        CSECT
         SR    15,15
         BR    14
         END
== note A program that needs exactly the limit keeps within it.
== run s360 run --max-instructions=2 two.asm && s360 run --env=assist --max-instructions=2 two.asm
