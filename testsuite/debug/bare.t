The bare machine: interruptions, keys, control registers, and going back.
== run cp "$HERE/support/bare.asm" . && as360 bare.asm && ld360 --format=flat bare.obj
== run s360 debug --load=bare.bin@0 --restart --storage=8K --symbols bare.asm --save-storage=core
== stdin
catch svc program
run
backtrace
info keys X'800'
info control
psw
continue
print R4
continue
delete
watch R4
reverse-continue
set R4 = 64
delete
continue
print RESULT
reverse-continue
== stdout has
Catchpoint 1: SVC
SVCIN at bare.asm:13
#1  BEGIN+10 at bare.asm:10: SVC   7
000800-000FFF  key 3
CR0  000000E0
BC mode, supervisor state, key 0
Catchpoint 1: program interruption 0001 (operation) at 000410
R4 = X'0000000B' = 11
The machine has stopped.
11              LA    4,1(,4)
RESULT = 65
This is the start of the program.
== stderr has
disabled wait
== note What is saved is the end of the run, wherever the user has gone back to.
== run od -An -tx1 -j $((0x430)) -N4 core
== stdout
 00 00 00 41
== run s360 debug --load=bare.bin@0 --restart --trace-interruptions -ex "b *X'412'" -ex r -ex rc -ex c 2>&1 | grep -c 'SVC.*old PSW'
== stdout
1
