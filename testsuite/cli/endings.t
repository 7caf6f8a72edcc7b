Each way that a run can end has its status and its report.
== file code.asm
P        CSECT
         LA    15,2000
         BR    14
         END
== run s360 run code.asm
== status 120
== run s360 run --env=assist code.asm
== file divide.asm
P        CSECT
         SR    2,2
         LA    3,X'123'
         SR    4,4
         DR    2,4
         END
== run s360 run divide.asm
== status 122
== stderr has
divide.asm:5: error: abend S0C9
    5 |          DR    2,4
(P+X'8'), condition code 0, after 4 instructions
R2  00000000  R3  00000123
R15 
== file endless.asm
P        CSECT
         SR    2,2
         END
== run s360 run endless.asm
== status 122
== stderr has
endless.asm:2: error: abend S0C1 (operation exception): execution ran off the end
== file user.asm
P        CSECT
         LA    1,12
         SVC   13
         END
== run s360 run user.asm
== status 122
== stderr has
user.asm:3: error: abend U0012
== file loop.asm
P        CSECT
         USING P,15
         XPRNT =C' GO',3
LOOP     B     LOOP
         END
== run s360 run --max-instructions=100 loop.asm
== status 124
== stdout
 GO
== stderr has
loop.asm:4: error: stopped at the limit of 100 instructions
== run s360 run --timeout=0.01 loop.asm
== status 124
== stdout
 GO
== stderr has
loop.asm:4: error: stopped at the time limit of 0.01 seconds
== run s360 run --max-lines=1 "$HERE/support/echo.asm"
== stdin
A
B
== status 124
== stdout
 A
== stderr has
echo.asm:6: error: stopped at the limit of 1 line
== run { sleep 0.3; echo LATE; } | s360 run --timeout=0.2 "$HERE/support/echo.asm"
== stdout
 LATE
== note A signal ends even a wait for input, and leaves an output file as it was.
== run mkfifo cards && echo old >out
s360 run --dd IN=cards --dd OUT=out "$HERE/support/copy.asm" &
exec 3>cards
awk 'BEGIN { for (i = 0; i < 100000; i++) print "card" }' >&3
sleep 0.1
kill $!
wait $! 2>/dev/null
echo $?; cat out; find . -name '.s360*'
== stdout
143
old
== stderr has
copy.asm:
error: interrupted
R15
