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
== file ticks.asm
TICKS    START 0
         USING TICKS,0
         DC    X'01000000',A(BEGIN)
         ORG   TICKS+X'48'
         DC    A(READ),F'0',F'256',F'0',A(0,TICK)
         ORG   TICKS+X'400'
BEGIN    SIO   X'00C'
WAIT1    TIO   X'00C'
         BNZ   WAIT1
         MVC   X'48'(4),=A(WRITE)
         SIO   X'00E'
WAIT2    TIO   X'00E'
         BNZ   WAIT2
         MVC   X'48'(4),=A(READ)
         L     3,=F'400000'
SPIN     AR    4,3
         BCT   3,SPIN
         LA    5,1(,5)
         C     5,=F'3'
         BL    BEGIN
         LPSW  STOP
TICK     ALR   6,3
         MVC   X'50'(4),=F'256'
         LPSW  X'18'
READ     CCW   X'02',CARD,X'20',80
WRITE    CCW   X'09',CARD,X'20',80
STOP     DC    X'00020000',A(0)
CARD     DS    CL80
         END
== note With timer interruptions and I/O, each moment looks the same when it is come back to,
whether from a copy of the machine or, with a tape, from the start.
== run as360 ticks.asm && ld360 --format=flat ticks.obj && printf 'ONE\nTWO\nTHREE\n' >cards
look() { for n; do printf 'goto %s\necho @%s\nregs\nx/128 0\nx CARD\n' "$n" "$n"; done; }
states() { awk '/^@/ { at = $0 } /^(R[0-9]|PSW|0..... )/ { print at, $0 }' | sort; }
debug() {
    s360 debug --load=ticks.bin@0 --restart --symbols=ticks.asm --storage=8K "$@" \
        --attach=00C=2540R:cards --attach=00E=1403:printed 2>/dev/null
}
look 900000 1048576 1700000 2300000 | debug | states >forward
{ echo run; look 2300000 1048576 1700000 900000; } >back
debug <back | states | cmp forward - && cmp cards printed &&
    debug --attach=180=2400:tape <back | states | cmp forward - && cmp cards printed &&
    grep 'R6 ' forward | grep -vc 00000000
== stdout
4
