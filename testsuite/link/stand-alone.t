Storage images, and decks that load themselves.
== file high.asm
HIGH     START X'2000'
         DC    A(FAR)
         DC    2000X'EE'
GO       BALR  12,0
         USING *,12
         LPSW  DONE
DONE     DC    0D'0',X'00020000'
FAR      DC    A(FAR)
         END   GO
== file low.asm
LOW      START 0
         DC    A(0,GO)
         ORG   LOW+X'300'
GO       LPSW  DONE-LOW
DONE     DC    0D'0',X'00020000',A(X'ABC')
         END
== run as360 high.asm && as360 low.asm && ld360 --format=flat high.obj && od -An -tx1 -N5 high.bin
== stdout
 00 00 27 e4 ee
== run ld360 --format=flat --origin=10000 -o - high.obj | od -An -tx1 -N4
== stdout
 00 01 07 e4
== run ld360 --format=ipl high.obj && ld360 --format=ipl low.obj && od -An -tx1 -N8 high.ipl && od -An -tx1 -N8 low.ipl
== stdout
 00 00 00 00 00 00 27 d4
 00 00 00 00 00 00 03 00
== run ld360 --origin=2000 high.obj
== status 2
== stderr has
--origin needs --format=flat or --format=ipl
== run ld360 --format=ipl --origin=0 -o x.ipl high.obj
== status 1
== stderr has
a program at address 0 must start with its PSW
== requires hercules
== file machine.cnf
ARCHMODE S/370
MAINSIZE 2
NUMCPU 1
000C 3505 high.ipl ebcdic
000D 3505 low.ipl ebcdic
== note Storage can be saved only once the processor has stopped, a moment after it says so. Hercules
sometimes hangs as it quits, so it is killed once it has answered.
== file ipl.sh
mkfifo commands.$1 && : >$1.log
HERCULES_RC=commands.$1 hercules -d -f machine.cnf </dev/null >$1.log 2>&1 &
await() {
    for try in $(seq 1000); do
        grep -q "$2" $1.log && return
        echo "$3" >&3
        sleep 0.02
    done
}
exec 3<>commands.$1
echo "ipl $1" >&3
await $1 HHCCP011I ''
await $1 HHCPN170I "savecore $1.core 2000 27E7"
kill -s KILL $!
== note Each program ends in a disabled wait with a PSW of its own.
== run sh ipl.sh c; cmp c.core high.bin && grep -c -m 1 'PSW=00020000 ..0027E4' c.log
== stdout
1
== run sh ipl.sh d; grep -c -m 1 'PSW=00020000 ..000ABC' d.log
== stdout
1
