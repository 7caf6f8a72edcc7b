Page ejects count if the expected output has any.
== file s/default.options
--env=assist
== file s/report.in
== file s/solution.asm
P        CSECT
         USING P,15
         XPRNT =C'1HEAD',5
         XPRNT =C' LINE',5
         BR    14
         END
== run sed "s/'1HEAD/' HEAD/; s/' LINE/'1LINE/" s/solution.asm >late.asm && s360 test --record -q s && s360 test -q s
== stdout
SCORE: 1 of 1
== run s360 test s late.asm | sed '/^SCORE/,$d'
== stdout
FAIL: report (wrong output)
    output, line 1 should start a new page:
      got:      HEAD
    output, line 2 should not start a new page:
      got:      LINE
== run s360 test -q --ignore=blank-lines s late.asm
== stdout
SCORE: 1 of 1
== note A byte-order mark does not hide the first one.
== run printf '\357\273\277\fHEAD\r\nLINE' >s/report.out && s360 test -q s late.asm
== status 1
== stdout
SCORE: 0 of 1 (wrong output)
== run printf 'HEAD\nLINE\n' >s/report.out && s360 test -q s late.asm
== stdout
SCORE: 1 of 1
