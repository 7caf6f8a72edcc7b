Hercules loads our XMIT file onto a disk, and finds the member there, first text to last.
== requires dasdload dasdcat
== file p.asm
P        CSECT
         DC    X'CAFEF00D'
         DS    50000X
         DC    X'FEEDFACE',A(P+4)
         END
== file disk.ctl
VOL001 2314 20
MY.LOADLIB XMIT p.xmi
== run as360 p.asm && ld360 -o p.xmi p.obj
== run dasdload disk.ctl disk.2314 0 >dasdload.log 2>&1
== note dasdcat exits with 1 even when it succeeds.
== run dasdcat -i disk.2314 MY.LOADLIB/P 2>dasdcat.log | od -An -v -tx1 | tr -d ' \n'
== stdout has
2000000000010010d740404040404040
cafef00d
feedface00000004
000100010c00c358
