XPNCH writes to FT07F001, or prints the card when that is not bound.
== file p.asm
P        CSECT
         USING P,15
         XPNCH =C'1 CARD',6
         BR    14
         END
== run s360 run --env=assist p.asm
== stdout
CARD-->1 CARD
== run s360 run --env=assist --dd FT07F001=cards p.asm && cat cards
== stdout
1 CARD
== run s360 run --env=assist --dd FT07F001=deck,binary p.asm && wc -c <deck | tr -d ' '
== stdout
80
