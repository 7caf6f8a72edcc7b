After z390's entry macro, GET is an SVC, and an EODAD routine can still return by R14.
== file p.asm
P        SUBENTRY
         OPEN  (IN)
         GET   IN,CARD
         SUBEXIT RC=3
EOF      BR    14
IN       DCB   DDNAME=SYSIN,MACRF=GM,EODAD=EOF
CARD     DS    CL80
         END
== run s360 run p.asm
== status 3
