WAIT returns once enough ECBs are posted, and a wait that cannot end is an abend.
== run sh "$HERE/support/try"
== stdin
         POST  WORDS+4,70000
         WAIT  1,ECBLIST=BOTH
         LA    3,WORDS
         POST  (3)
         WAIT  2,ECBLIST=BOTH
         LM    2,3,WORDS
         SHOW  2
         SHOW  3
         DONE
BOTH     DC    A(WORDS),X'80',AL3(WORDS+4)
== stdout
40000000
40011170
== run sh "$HERE/support/each"
== stdin
WAIT ECB=WORDS
WAIT 2,ECB=WORDS
WAIT ECB=WORDS+1
MVI WORDS,X'80'; WAIT ECB=WORDS
POST 16
== stdout has
S522
nothing can post
S101
S201
S301
S102
