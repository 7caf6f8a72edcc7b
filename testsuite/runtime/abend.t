SVC 13 ends the run with the code in R1. An SVC that is not provided is named.
== file user.asm
P        CSECT
         USING P,15
         XPRNT =C'KEPT',4
         L     1,=X'8000007B'
         SVC   13
         END
== run s360 run user.asm
== status 122
== stdout
KEPT
== stderr has
U0123
== run sed 's/8000007B/00806000/' user.asm >system.asm && s360 run system.asm
== status 122
== stdout
KEPT
== stderr has
S806
== run sed 's/SVC   13/SVC   250/' user.asm >unknown.asm && s360 run unknown.asm
== status 122
== stdout
KEPT
== stderr has
SFFA
SVC 250
== run sed 's/SVC   13/SVC   42/' user.asm >attach.asm && s360 run attach.asm
== status 122
== stdout
KEPT
== stderr has
SVC 42 (ATTACH)
