DISP decides what a job leaves in the --data folder. IEBGENER does the writing and reading.
== file start
//PUT      PROC
//S        EXEC PGM=IEBGENER
//SYSIN    DD   DUMMY
//SYSUT1   DD   *
RECORD
//SYSUT2   DD   DSN=&TO,DISP=&DISP
//         PEND
//LIST     PROC DISP=SHR
//S        EXEC PGM=IEBGENER
//SYSUT1   DD   DSN=&FROM,DISP=&DISP
//SYSUT2   DD   SYSOUT=*
//         PEND
== file deck
// EXEC PUT,TO=&&TEMP,DISP=(,PASS)
// EXEC PUT,TO=&&TEMP,DISP=(MOD,PASS)
// EXEC LIST,FROM=&&TEMP,DISP=(OLD,DELETE)
// EXEC PUT,TO=KEPT,DISP=(NEW,CATLG)
// EXEC PUT,TO=LATER,DISP=(NEW,PASS)
// EXEC LIST,FROM=LATER,DISP=(OLD,CATLG)
// EXEC PUT,TO=SCRATCH,DISP=(NEW,PASS)
// EXEC LIST,FROM=SCRATCH,DISP=(OLD,DELETE)
// EXEC PUT,TO=LIB(M),DISP=(NEW,KEEP)
// EXEC LIST,FROM=LIB(M)
== run cat start deck | "$HERE/support/submit" | uniq -c | xargs; ls
== stdout
5 RECORD
deck
job.jcl
start
== run mkdir data && s360 run --data data job.jcl >/dev/null && s360 run --data data job.jcl >/dev/null &&
grep -r '' data | sort
== stdout
data/KEPT:RECORD
data/LATER:RECORD
data/LIB/M:RECORD
== run cat start - | "$HERE/support/submit" --data data && grep -rc '' data | sort
== stdin
// EXEC PUT,TO=KEPT,DISP=MOD
// EXEC PUT,TO=LOST,DISP=NEW
// EXEC PGM=IEFBR14
//A DD DSN=LATER,DISP=(MOD,DELETE)
//B DD DSN=ABSENT,DISP=(MOD,DELETE)
//C DD DSN=LIB(M),DISP=(OLD,DELETE)
//D DD DSN=EMPTY,DISP=(,CATLG)
== stdout
data/EMPTY:0
data/KEPT:2
data/LIB/M:1
== stderr has
DISP would delete the whole library data/LIB
LOST is not saved
== note Records that are not text are saved whole, and the third part of DISP is for an abend.
== run "$HERE/support/submit" --data data 2>/dev/null; od -An -tx1 data/PACKED.bin; test ! -e data/BROKEN
== stdin
//RUN      EXEC ASMFCG
P        CSECT
         USING P,15
         LA    1,ONE
         XPUT  FIELD,3
         LA    1,TWO
         XPUT  FIELD,3
         DC    H'0'
ONE      DC    CL8'ONE'
TWO      DC    CL8'TWO'
FIELD    DC    PL3'2500'
         END
//GO.ONE   DD   DSN=PACKED,DISP=(,CATLG)
//TWO      DD   DSN=BROKEN,DISP=(,CATLG,DELETE)
== stdout
 02 50 0c
== run printf '// EXEC PGM=IEFBR14\n//A DD DSN=JOB.JCL,DISP=(OLD,DELETE)\n' | "$HERE/support/submit" --data .
== status 125
== stderr has
also an input
== run "$HERE/support/submit"
== stdin
//S        EXEC PGM=IEBGENER
//SYSUT1   DD   *
 ONE
0TWO
//SYSUT2   DD   SYSOUT=A,DCB=RECFM=FBA
== stdout
ONE

TWO
== run cat start - | "$HERE/support/submit"
== stdin
// EXEC PUT,TO=A,DISP=NEW
//SYSIN DD *
  GENERATE MAXFLDS=1
== status 125
== stderr has
control statements are not supported
