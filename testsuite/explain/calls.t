A report lists calls by BAKR and LINK, as the debugger's backtrace does.
== file stack.asm
P        CSECT
         LR    12,15
         USING P,12
         LA    15,GOOD
         BAKR  0,15
         LA    15,BAD
         BAKR  0,15
         BR    14
GOOD     PR
BAD      SR    4,4
         DR    2,4
         PR
         END
== run s360 run stack.asm 2>&1 | sed -n '/calls/,/last branches/p'
== stdout
  calls, innermost first:
    BAD, called from line 7
  last branches, latest first:
== file main.asm
MAIN     CSECT
         LR    12,15
         USING MAIN,12
         LINK  EP=SUB
         END
== file sub.asm
SUB      CSECT
         SR    4,4
         DR    2,4
         END
== run as360 sub.asm && ld360 sub.obj && s360 run -L sub.xmi main.asm
== status 122
== stderr has
sub.asm:3: error: abend S0C9
    SUB, called from main.asm:4
