READ gives blocks of records, and WRITE takes them apart again.
== file p.asm
         GO
         OPEN  (IN,,OUT,OUTPUT)
NEXT     READ  D,SF,IN,AREA,'S'
         CHECK D
         L     1,D+16
         LH    2,IN+62
         SH    2,14(,1)            LESS THE BYTES NOT READ
         SHOW  SIZE,2
         STH   2,OUT+62
         LA    3,OUT
         WRITE E,SF,(3),AREA,(2)
         CHECK E
         B     NEXT
DONE     STOP
IN       DCB   DDNAME=IN,DSORG=PS,MACRF=R,EODAD=DONE
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=W
AREA     DS    CL100
         END
== file in.txt
A
BBBBBBBBBB
CC
== file copy
f=recfm=$1,lrecl=$2,blksize=$3
sh "$HERE/support/run" p.asm --dd IN=in.txt,$f --dd OUT=out,$f && cmp in.txt out
== run sh copy FB 10 20
== stdout
SIZE              20
SIZE              10
== run sh copy VB 14 23
== stdout
SIZE              23
SIZE              10
== note The long record is split 3 + 7, and the last does not fit after it.
== run sh copy VBS 14 16
== stdout
SIZE              16
SIZE              15
SIZE              10
== run sh copy U 10 10
== stdout
SIZE               1
SIZE              10
SIZE               2
== run sh copy V 14 12
== status 122
== stdout
SIZE               9
== stderr has
S002
record 2 does not fit in BLKSIZE=12
== note Whatever the lengths, blocking and then unblocking gives the same records.
== run awk -v seed="${S360_SEED:-1}" 'BEGIN { srand(seed); for (i = 0; i < 300; i++) {
    line = ""; for (n = int(rand() * 31); n > 0; n--) line = line int(rand() * 10); print line } }' > in.txt
for format in 'F 30 30' 'FB 30 90' 'V 34 38' 'VB 34 100' 'VS 34 9' 'VBS 34 13' 'VBS 34 50' 'U 30 30'
do sh copy $format > /dev/null || echo "$format"; done
