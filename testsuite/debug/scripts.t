Commands come from options, files or a pipe, apart from the program's input.
== run cp "$HERE"/support/*.asm . && echo 7 >cards
== file script
# A comment, and a blank line that repeats nothing.
next

next
print CARD(1)
nxet
echo not reached
== run s360 debug sum.asm -x script <cards
== status 125
== stdout has
CARD(1) = C'7'
== stderr
script:6: error: unknown command 'nxet'; did you mean 'next'?
== run printf 'run\nprint R4\n' | s360 debug sum.asm
== stdout has
R4 = X'00000000' = 0
== stderr has
the program's input is empty, since standard input holds the commands
== run printf 'run < cards\r\nquit R4\r\n' | s360 debug sum.asm
== status 7
== stdout has
           7
== run s360 debug pay.asm -ex run >/dev/null 2>&1
== status 122
== run s360 debug sum.asm -x missing
== status 125
== stderr has
missing
== run echo 'source loop' >loop && s360 debug sum.asm -x loop
== status 125
== stderr has
does one name itself?
== run s360 debug sum.asm -ex help -ex 'help info' -ex 'help p' -ex rev
== status 125
== stdout has
reverse-step, rs
info registers
TABLE[2]
== stderr has
'rev' could be any of reverse-continue, reverse-step
== run s360 debug sum.asm -ex 'list READ,6' -ex 'display R4' -ex 'n 4' -ex 'info using' <cards
== stdout has
4      READ     XREAD CARD,80
6               XDECI 2,CARD
1: R4 = X'00000000' = 0
R15  SUM+0, holds 008000
== file spin.asm
SPIN     CSECT
         BR    15
         END
== run s360 debug spin.asm --timeout=0.05 -ex run -ex reverse-stepi
== status 124
== stdout has
Stopped at the time limit
=> 008000 <SPIN>
== requires readelf
== run readelf -d "$BUILD/s360" | grep NEEDED >needed && grep -c libedit needed
== status 1
== stdout
0
