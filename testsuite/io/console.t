A typed line presses the request key, and the interrupt key can be pressed by a line or at a time.
== run as360 "$HERE/support/echo.asm" && ld360 --format=ipl -o echo.ipl echo.obj
== run sim360 --attach=00C=3505:echo.ipl --attach=009=3215 --ipl=00C
== stdin
one
café

~interrupt
unread
== stdout
<one     >
<café    >
<        >
== stderr
sim360: disabled wait, PSW 00020000 00000E0D
== run sim360 --attach=00C=3505:echo.ipl --attach=009=1052 --ipl=00C --press=interrupt@3600.5 --trace-interruptions
== stderr has
3600.500000  external interruption 0040 (interrupt key); old PSW 81020040
disabled wait
== run sim360 --attach=00C=3505:echo.ipl --attach=009=1052 --ipl=00C --press=request@1
== status 122
== stderr has
the program is reading from the console, whose input has ended
