ASSIST's NERR= lets a program with a few errors run, as far as the first faulty instruction.
== file deck
//S        EXEC PGM=ASSIST,PARM='NERR=LIMIT'
//SYSIN    DD   *
P        CSECT
         USING P,15
         XPRNT LINE,7
         L     2,ABSENT
         BR    14
LINE     DC    C' BEFORE'
         DC    A(MISSING)
         END
== run sed s/LIMIT/1/ deck | s360 run -
== status 121
== stderr has
ABSENT
MISSING
== run sed s/LIMIT/2/ deck | s360 run -
== status 122
== stdout has
BEFORE
SYSTEM = 0C1
== stderr has
ABSENT
MISSING
<stdin>:6: error: abend S0C1
== run sed 's/LIMIT/1/; /ABSENT/d' deck | s360 run -
== status 121
== stdout
BEFORE
== stderr has
MISSING
