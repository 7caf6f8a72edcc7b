UPDAT rewrites a file only if a record changed, and never with part of it lost.
== file p.asm
         GO
         OPEN  (F,UPDAT)
NEXT     GET   F
         CLI   0(1),C'B'
         BNE   NEXT
         MVI   1(1),C'!'
         PUTX  F
DONE     CLOSE F
         STOP
F        DCB   DDNAME=F,DSORG=PS,MACRF=(GL,PL),LRECL=3,EODAD=DONE
         END
== run printf 'A\nB\nB\nC\n' > f; sh "$HERE/support/run" p.asm --dd F=f && cat f
== stdout
A
B!
B
C
== run printf 'A \r\nC' > f; cp f old; sh "$HERE/support/run" p.asm --dd F=f && cmp f old
== run printf 'B\nTOO LONG\n' > f; cp f old; sh "$HERE/support/run" p.asm --dd F=f; cmp f old && ls -A | grep -v asm
== stdout
f
old
== stderr has
f:2:4: error: this line has 8 characters
== run sed 's/^DONE/         B     NEXT\n&/' p.asm > all.asm; printf 'B\nTOO LONG\nC\n' > f; cp f old
sh "$HERE/support/run" all.asm --dd F=f 2> /dev/null; echo $?; cmp f old
== stdout
125
== run yes B | head -n 5 > f; sh "$HERE/support/run" all.asm --dd F=f --max-lines=2 2> /dev/null
grep -c B f
== stdout
5
== note By block, a WRITE replaces the one last read.
== file b.asm
         GO
         OPEN  (F,UPDAT)
         READ  D,SF,F,AREA
         CHECK D
         READ  D,SF,MF=E
         CHECK D
         MVI   AREA+1,C'x'
         WRITE D,SF,MF=E
         CHECK D
         STOP
F        DCB   DDNAME=F,DSORG=PS,MACRF=(R,W),RECFM=FB,LRECL=1,BLKSIZE=2
AREA     DS    CL2
         END
== run seq 5 > f; sh "$HERE/support/run" b.asm --dd F=f && cat f
== stdout
1
2
3
x
5
