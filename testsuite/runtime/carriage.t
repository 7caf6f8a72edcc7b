Carriage control is rendered under ASSIST and kept elsewhere, unless the option says otherwise.
== file p.asm
P        CSECT
         USING P,15
         XPRNT =C'1PAGE',5
         XPRNT =C' ONE',4
         XPRNT =C'0TWO',4
         XPRNT =C'-THREE',6
         XPRNT =C'+OVER',5
         XPRNT =C'XDATA   ',8
         XPRNT =X'40C1251527C200',7   line ends, an escape and a NUL
         SR    15,15
         BR    14
         END
== run s360 run --env=assist p.asm | tr '\f' '^'
== stdout
^PAGE
ONE

TWO


THREE
OVER
DATA
A   B
== run s360 run p.asm
== stdout
1PAGE
 ONE
0TWO
-THREE
+OVER
XDATA
 A   B
== run s360 run --env=assist p.asm >assist && s360 run --carriage=render p.asm | cmp - assist
== note ASSIST puts a blank in the record for a byte that is no control.
== run s360 run --env=assist --carriage=keep p.asm
== stdout
1PAGE
 ONE
0TWO
-THREE
+OVER
 DATA
 A   B
