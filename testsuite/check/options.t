Findings are named warnings. As errors they change the status, but not the run.
== file p.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         AR    2,2
         WTO   'DONE'
         LM    14,12,12(13)
         SR    15,15
         BR    14
         END
== run s360 run p.asm
== stdout
DONE
== run s360 run --check -Wno-unset-register p.asm
== stdout
DONE
== run s360 run --check -Werror=unset-register p.asm
== status 123
== stdout
DONE
== stderr has
p.asm:5: error: AR uses R2
== run s360 run --check -Werror=check -Wno-unset-register p.asm
== stdout
DONE
== run as360 p.asm && ld360 p.obj && sim360 --check -Werror=check p.xmi
== status 123
== stdout
DONE
== stderr has
p.asm:5: error: AR uses R2
== note Without a source map, registers are still followed.
== run rm p.xmi.dbg && sim360 --check p.xmi
== stdout
DONE
== stderr has
warning: at P+X'6', AR uses R2
== run mkdir suite && echo DONE >suite/one.out && s360 test --check suite p.asm
== stdout has
PASS
== run s360 test --check -Werror=check suite p.asm
== status 1
== stdout has
FAIL
faults found by --check
AR uses R2
== run sim360 --check --load=p.obj@0 --restart
== status 125
== stderr has
--check needs an operating system
