A load module can be linked again, and keeps its source lines.
== run sh "$HERE/support/modules.sh"
== note A(TWO) was resolved by an entry, which lies elsewhere in the section that replaces it.
== run ld360 -o p.xmi calltwo.obj sub.obj && s360 run -w new.obj p.xmi
== status 2
== file fails.asm
SUB      CSECT
         DC    H'0'
         END
== run as360 fails.asm && ld360 -o f.xmi main.obj fails.obj && ld360 -o g.xmi other.obj f.xmi && sim360 g.xmi
== status 122
== stderr has
fails.asm:2: error: abend S0C1
== note The side file may have been through a tool that sorts keys and indents.
== requires python3
== run python3 -m json.tool --sort-keys g.xmi.dbg >sorted && mv sorted g.xmi.dbg && sim360 g.xmi 2>&1 | sed -n 1p
== stdout has
fails.asm:2: error: abend S0C1
