A run that is stopped from outside, at no particular instruction, still names its loop.
== file spin.asm
P        CSECT
         USING P,15
         LA    3,5
FIRST    BCT   3,FIRST
OUTER    LA    4,3
INNER    BCT   4,INNER
         B     OUTER
         END
== run s360 run --timeout=0.05 spin.asm
== status 124
== stderr has
(--timeout): the program was in the loop from OUTER (line 5) to line 7
spin.asm:7: note: this goes back, and the last pass met no branch that leads out
