--diagnostics=json gives an object to a line, with notes inside, whatever bytes the input holds.
== file twice.asm
P        CSECT
X        DR    3,4
X        DS    F
         END
== run as360 --diagnostics=json twice.asm 2>&1 | sed 's/"message":"DR[^"]*"/M/'
== stdout
{"severity":"warning",M,"file":"twice.asm","line":2,"column":16,"source":"X        DR    3,4","warning":"odd-register","notes":[]}
{"severity":"error","message":"X is already defined","file":"twice.asm","line":3,"column":1,"source":"X        DS    F","warning":null,"notes":[{"severity":"note","message":"X was first defined here","file":"twice.asm","line":2,"column":1,"source":"X        DR    3,4"}]}
== file chain.asm
         MACRO
         INNER
         LR    1,Q
         MEND
         MACRO
         OUTER
         INNER
         MEND
P        CSECT
         OUTER
         END
== run s360 run --diagnostics=json chain.asm
== status 121
== stderr has
"line":10,
"notes":[{"severity":"note","message":"in macro INNER","file":"chain.asm","line":3,
{"severity":"note","message":"INNER was called by macro OUTER","file":"chain.asm","line":7,
== run ld360 --diagnostics=json "$(printf 'a"\\\033\377\340\200\200\303\251')"
== status 2
== stderr has
a\"\\\u001B\uFFFD\uFFFD\uFFFD\uFFFD\u00E9
== run as360 --diagnostics=json --bogus
== status 2
== stderr has
{"severity":"error","message":"unknown option --bogus","file":null,"line":null,
== file abend.asm
P        CSECT
         DC    H'0'
         END
== note An abend's report is JSON too, line by line.
== run s360 run --diagnostics=json abend.asm 2>err; grep -c '^{"severity":"error".*S0C1' err && ! grep -v '^{.*}$' err
== stdout
1
