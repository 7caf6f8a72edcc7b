What was written before an abend is kept, and output that cannot be written is reported.
== file p.asm
         GO
         OPEN  (F,OUTPUT,G,OUTPUT)
         PUT   F,=C'KEPT'
         PUT   G
         MVC   0(4,1),=C'ALSO'
         DC    H'0'
F        DCB   DDNAME=F,DSORG=PS,MACRF=PM,LRECL=4
G        DCB   DDNAME=G,DSORG=PS,MACRF=PL,LRECL=4
         END
== run sh "$HERE/support/run" p.asm --dd F=f --dd G=g 2> /dev/null; echo $?; cat f g
== stdout
122
KEPT
ALSO
== file loop.asm
         GO
         OPEN  (F,OUTPUT)
NEXT     PUT   F,=C'MORE'
         B     NEXT
F        DCB   DDNAME=SYSPRINT,DSORG=PS,MACRF=PM,LRECL=4
         END
== run sh "$HERE/support/run" loop.asm --max-lines=2
== status 124
== stdout
MORE
MORE
== stderr has
limit
== run sh "$HERE/support/run" loop.asm | head -n 1
== stdout
MORE
== stderr has
cannot write standard output
== run ulimit -f 1; trap '' XFSZ; echo OLD > f; sh "$HERE/support/run" loop.asm --dd SYSPRINT=f; echo $?; cat f
== stdout
125
OLD
== stderr has
cannot write f
