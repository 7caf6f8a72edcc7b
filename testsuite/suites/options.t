Options come from default.options, then the case's file, then the command line.
== file s/solution.asm
* Prints its PARM and the value of a macro library's constant.
P        CSECT
         USING P,15
         L     1,0(,1)
         LH    2,0(,1)
         XPRNT 2(1),(2)
         XPRNT WORD,5
         SR    15,15
         BR    14
         COPY  WORDS
         END
== file s/macros/words.cpy
WORD     DC    C'HELLO'
== file s/default.options
-I macros   # relative to the suite
--parm usual
== file s/a.out
usual
HELLO
== file s/b.options
--parm "it's two"
== file s/b.out
it's two
HELLO
== run s360 test -q s
== stdout
SCORE: 2 of 2
== run s360 test --parm usual s
== status 1
== stdout has
PASS: a
FAIL: b
== note A member beside the cases needs no option.
== run mv s/macros/words.cpy s && cp s/solution.asm mine.asm && s360 test -q s mine.asm
== stdout
SCORE: 2 of 2
== run echo '--ignore=case --parm "IT'\''S TWO"' >s/b.options && s360 test -q s
== stdout
SCORE: 2 of 2
== run echo '--max-instructions=3' >s/b.options && s360 test s
== status 1
== stdout has
PASS: a
FAIL: b (stopped at a limit)
limit of 3 instructions
== run printf '\n--tiemout=3\n' >s/b.options && s360 test s
== status 2
== stderr has
s/b.options:2: error: unknown option --tiemout; did you mean --timeout?
== run echo '--csv x' >s/b.options && s360 test s
== status 2
== stderr has
s/b.options:1: error: this is for the whole run
== run echo '--parm two words' >s/b.options && s360 test s
== status 2
== stderr has
'words' is not an option
== run echo '--parm "open' >s/b.options && s360 test s
== status 2
== stderr has
a quote is not closed
== run echo '--env=assist' >s/b.options && s360 test s
== status 2
== stderr has
belong in default.options
