The operator can cause a machine check, which waits for its mask.
== file p.asm
P        START 0
         DC    X'01060000',A(0)        Waits, and allows machine checks
         ORG   P+X'50'
         DC    X'7FFFFFFF'
         DC    F'0',X'00020000',A(X'58')
         ORG   P+X'70'
         DC    X'00020000',A(X'70')
         END
== run as360 p.asm && ld360 --format=flat -o p.bin p.obj
== run sim360 --load=p.bin@0 --restart --press=machine-check@1 --press=interrupt@2
== stderr
sim360: disabled wait, PSW 00020000 00000070
== run sed 's/01060000/01020000/' p.asm >q.asm && as360 q.asm && ld360 --format=flat -o q.bin q.obj
== run sim360 --load=q.bin@0 --restart --press=machine-check@1 --press=interrupt@2
== stderr
sim360: disabled wait, PSW 00020000 00000058
