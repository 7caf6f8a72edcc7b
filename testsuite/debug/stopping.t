Breakpoints by line, label and address, with conditions and counts; watchpoints.
== run cp "$HERE/support/pay.asm" .
== run s360 debug pay.asm
== stdin
break 9
tbreak addup if AMOUNT>2000 && NAME==C' BOB'
b *LOOP+4
disable 3
run
continue
print R3
info breakpoints
== stdout
Breakpoint 1: 008012, PAY+18 at pay.asm:9
Temporary breakpoint 2: 008042, ADDUP at pay.asm:18
Breakpoint 3: 00801A, LOOP+4 at pay.asm:11
Breakpoint 1, PAY+18 at pay.asm:9
9               LA    3,3
 ANN
Temporary breakpoint 2, ADDUP at pay.asm:18
18     ADDUP    AP    TOTAL,AMOUNT
R3 = X'00000002' = 2
1   Breakpoint: 008012, PAY+18 at pay.asm:9
      hit 1 time
3   Breakpoint (disabled): 00801A, LOOP+4 at pay.asm:11
== note A breakpoint on the first instruction, and one that is passed twice.
== run s360 debug pay.asm -ex 'b PAY' -ex 'b pay.asm:10' -ex 'ignore 2 2' -ex r -ex 'p $count' -ex c -ex 'p R3'
== stdout has
Breakpoint 1, PAY at pay.asm:2
$count = 0
Breakpoint 2, LOOP
R3 = X'00000001' = 1
== note Stepping onto a breakpoint, and off it, runs the instruction once.
== run s360 debug pay.asm -ex 'b ADDUP' -ex 'until LOOP' -ex step -ex step -ex 'p TOTAL'
== stdout has
Breakpoint 1, ADDUP
TOTAL = 1250
== run s360 debug pay.asm
== stdin
until LOOP
watch TOTAL
watch R3 if R3==1
c
c
c
delete
watch SAVEA..TOTAL
reverse-continue
== stdout has
Watchpoint 1: TOTAL
Old value = 0
New value = 1250
Changed by ADDUP at pay.asm:18
New value = 101249
Watchpoint 2: R3
Old value = X'00000002' = 2
New value = X'00000001' = 1
The first byte that differs is SAVEA+6
This instruction makes the change:
5               ST    13,SAVEA+4
== note A list of commands, which may go on by itself.
== run s360 debug pay.asm 2>/dev/null | grep '^AMOUNT'
== stdin
break ADDUP
commands
print AMOUNT
continue
end
run
== stdout
AMOUNT = 1250
AMOUNT = 99999
AMOUNT = X'404040' (not valid packed decimal)
== note A condition that cannot be tested stops the run.
== run s360 debug pay.asm -ex 'b ADDUP if AMOUNT<0' -ex r
== stdout has
Its condition cannot be tested: X'404040' is not valid packed decimal.
== run s360 debug pay.asm
== stdin
break TOTAL
break ADUP
break 40
break other.asm:3
break LOOP if TOTL>1
delete 7
watch 5
catch
== status 125
== stderr has
<stdin>:1: error: TOTAL is not an instruction; 'watch TOTAL'
there is no symbol ADUP; did you mean ADDUP?
pay.asm has no instruction at or after line 40
no program in storage was made from other.asm
did you mean TOTAL?
there is no breakpoint or watchpoint number 7
5 never changes
'catch' is for the bare machine
