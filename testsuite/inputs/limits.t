An input that is endless or too large is refused, with the limit that it passed.
== run s360 run /dev/zero
== status 125
== stderr has
cannot read /dev/zero: it has not ended after 64 MiB
== run s360 run --dd FT05F001=/dev/zero "$TOP/testsuite/cli/support/echo.asm"
== status 125
== stderr
/dev/zero:1: error: this line holds NUL bytes, so the file is binary or damaged, not text
== run dd of=huge bs=1048576 seek=513 count=0 2>/dev/null </dev/null; as360 huge; status=$?; rm huge; exit $status
== status 2
== stderr
as360: error: cannot read huge: it is larger than 512 MiB
== run dd if=/dev/zero bs=1000 count=4001 2>/dev/null | tr '\0' '\n' | as360 -
== status 1
== stderr
<stdin>: error: this file has more than 4000000 lines
== run dd if=/dev/zero bs=1000 count=1100 2>/dev/null | tr '\0' 'x' | as360 -
== status 1
== stderr
<stdin>:1: error: this line is longer than 1048576 bytes
== run awk 'BEGIN { while (i++ < 500) print " DC 62000CL256\047A\047\n END" }' >many.asm && as360 many.asm
== status 1
== stderr
many.asm: error: its assemblies together generate more than 128 MB of text
== note Under s360 test, waiting takes no real time.
== file suite/one.out
== file wait.asm
P        CSECT
         LR    12,15
         USING P,12
AGAIN    STIMER WAIT,BINTVL=HOUR
         B     AGAIN
HOUR     DC    F'360000'
         END
== run s360 test --max-instructions=1000 suite wait.asm
== status 1
== stdout has
FAIL: one (stopped at a limit)
