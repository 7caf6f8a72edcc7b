Output that could not be written is reported, though the failure came in the flush before a read.
== run seq 5 | s360 run "$TOP/testsuite/suites/support/echo.asm" >/dev/full
== status 125
== stderr has
cannot write standard output
