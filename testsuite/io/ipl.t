A program is loaded from cards, tape or disk, and finds the device's address at location 2.
== run as360 "$HERE/support/hello.asm" && ld360 --format=ipl -o hello.ipl hello.obj
== run sim360 --attach=10C=2540:hello.ipl,binary --attach=009=1052 --arch=360 --storage=8K --ipl=10C
== stdout
HELLO
== stderr
sim360: disabled wait, PSW 00020000 0000010C
== note Writes an IPL record, and then the greeting's program, on a tape and on a disk.
== file install.asm
INSTALL  START X'1000'
         BALR  12,0
         USING *,12
         MVC   72(4),=A(TAPE)
         SIO   X'180'
         MVC   72(4),=A(DISK)
         SIO   X'290'
         LPSW  DONE
TAPE     CCW   X'01',TAPEIPL,X'60',24
         CCW   X'01',X'2048',X'20',100
DISK     CCW   X'31',TRACK0,X'40',5
         CCW   X'08',*-8,0,0
         CCW   X'1D',COUNT1,X'40',32
         CCW   X'1D',COUNT2,X'80',8
         CCW   0,X'2048',0,100
DONE     DC    X'00020000',A(0)
TAPEIPL  DC    A(0,X'4C'),X'0200004800000064',D'0'
COUNT1   DC    X'0000000001000018'
         DC    A(0,X'4C'),X'0600004800000064',D'0'
COUNT2   DC    X'0000000002000064'
TRACK0   DC    XL5'0'
         END
== run as360 install.asm && ld360 --format=ipl -o install.ipl install.obj && ld360 --format=flat -o hello.bin hello.obj
== run sim360 --attach=00C=3505:install.ipl --attach=180=2400:t.aws --attach=290=2311:d.ckd,new=1 --load=hello.bin@2000 --ipl=00C
== stderr has
disabled wait
== run sim360 --attach=381=3420:t.aws --attach=009=3215 --ipl=381
== stdout
HELLO
== stderr
sim360: disabled wait, PSW 00020000 00000381
== run sim360 --attach=190=2311:d.ckd,readonly --attach=009=3215 --ipl=190
== stdout
HELLO
== stderr
sim360: disabled wait, PSW 00020000 00000190
== run sim360 --load=hello.bin@0 --restart --attach=009=3215 --storage=64K --save-storage=core && wc -c <core | tr -d ' '
== stdout
HELLO
65536
== stderr has
disabled wait
== run head -c 160 hello.ipl >short.ipl && sim360 --attach=00C=3505:short.ipl --ipl=00C
== status 122
== stderr has
IPL from 00C failed, with CSW
unit exception
== run sim360 --attach=190=2314:empty.ckd,new=1 --ipl=190
== status 122
== stderr has
unit check
no such record is on the track
