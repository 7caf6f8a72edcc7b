The first END statement that names an entry point wins, unless -e overrides it.
== file m.asm
M        CSECT
         LA    15,3
         BR    14
         END   M
== file s.asm
S        CSECT
         LA    15,5
         BR    14
         END   S
== run as360 m.asm && as360 s.asm
== run ld360 -o p.xmi m.obj s.obj && sim360 p.xmi
== status 3
== run ld360 -o p.xmi -e S m.obj s.obj && sim360 p.xmi
== status 5
== note One file may hold both decks.
== run cat s.obj m.obj >both.obj && ld360 -o p.xmi both.obj && sim360 p.xmi
== status 5
