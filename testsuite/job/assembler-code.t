An assembly's return code is that of IBM's assemblers: an MNOTE's severity counts, and a warning that
only s360 gives does not.
== file p.jcl
//J        JOB
//A        EXEC PGM=ASMA90
//SYSIN    DD *
P        CSECT
         MNOTE 4,'mind'
         BR    14
         END
//B        EXEC PGM=ASMA90
//SYSIN    DD *
P        CSECT
         MR    3,4
         END
//STOPPED  EXEC PGM=IEFBR14,COND=(4,EQ,A)
//GOES     EXEC PGM=IEFBR14,COND=(0,NE,B)
== run s360 run p.jcl 2>&1 | grep -o 'step .* is not run'
== stdout
step STOPPED is not run
