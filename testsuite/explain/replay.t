The replay behind an explanation repeats no output, and needs no input to be read twice.
== file sum.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (IN,,OUT,OUTPUT)
         WTO   'STARTED'
LOOP     GET   IN,CARD
         PUT   OUT,CARD
         PACK  N,CARD(6)
         AP    TOTAL,N
         B     LOOP
N        DS    PL4
TOTAL    DC    PL8'0'
CARD     DS    CL80
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80
OUT      DCB   DDNAME=OUT,DSORG=PS,MACRF=PM,LRECL=80
         END
== note So much comes through the pipe that the recording goes to a temporary file.
== run awk 'BEGIN { for (i = 1; i <= 30000; i++) printf "%06d\n", i; print "12.5" }' |
s360 run --dd OUT=log,append sum.asm
== status 122
== stdout
STARTED
== stderr has
sum.asm:9: error: abend S0C7
  TOTAL  X'000000450015000C' = 450015000
sum.asm:8: note: N was last set here, packed from CARD, which held C'12.5  '
sum.asm:6: note: the bad byte was read here, in column 3 of record 30001 of SYSIN: C'12.5'
== run awk 'END { print NR }' log
== stdout
30001
== note Where the recording cannot be kept, the report says less.
== run ulimit -f 64 && awk 'BEGIN { for (i = 1; i <= 30000; i++) printf "%06d\n", i; print "12.5" }' |
s360 run --dd OUT=/dev/null sum.asm 2>&1 >/dev/null | grep note:
== stdout
sum.asm: note: the run cannot be replayed far enough to find what last set N
== note A record cannot drive the terminal.
== run printf '\033[2J  \n' | s360 run --dd OUT=/dev/null sum.asm 2>&1 | grep 'read here'
== stdout has
record 1 of SYSIN: X'27BAF2D1'
== note In JSON the notes belong to their error.
== run echo x | s360 run --diagnostics=json --dd OUT=/dev/null sum.asm 2>&1 | grep S0C7
== stdout has
"notes"
packed from CARD
