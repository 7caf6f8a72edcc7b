The end of the cards leaves the area alone. One more XREAD is abend 220.
== file p.asm
P        CSECT
         USING P,15
LOOP     XREAD CARD,5
         XPRNT LINE,6
         B     LOOP
LINE     DC    C' '
CARD     DS    CL5
         END
== run s360 run --env=assist --carriage=keep p.asm >out
== stdin
FIRST
2ND
== status 122
== stderr has
220
== run head -n 5 out
== stdout
 FIRST
 2ND
 2ND
1 ASSIST COMPLETION DUMP
0PSW AT ABEND FFC50000 D0000006       COMPLETION CODE   ASSIST = 220 ATTEMPTED READ PAST END-FILE
