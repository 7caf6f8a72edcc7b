A listing is UTF-8 even if the name of its source file is not.
== file p.asm
P        CSECT
         DC    A(ABSENT)
         END
== run cp p.asm "$(printf 'caf\351.asm')" && as360 -l p.lst caf*.asm 2>/dev/null
== status 1
== run grep -a -c "$(printf 'caf\357\277\275.asm:2: undefined symbol')" p.lst
== stdout
1
