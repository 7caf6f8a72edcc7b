ENQ and DEQ keep track of what the program holds.
== run sh "$HERE/support/try"
== stdin
         ENQ   (MAJOR,MINOR,E,,STEP),RET=TEST
         SHOW  15
         ENQ   (MAJOR,MINOR,E,,STEP,MAJOR,MINOR,S,2,STEP)
         ENQ   MF=(E,LIST)
         L     2,0(,15)
         SHOW  2                   the return code is 8
         LA    3,MINOR
         DEQ   (MAJOR,(3),3)
         DEQ   (MAJOR,MINOR,2),RET=HAVE
         SHOW  15
         ENQ   MF=(E,LIST)
         SHOW  15
         DONE
MAJOR    DC    CL8'PAYROLL'
MINOR    DC    C'ABC'
LIST     ENQ   (MAJOR,MINOR),RET=USE,MF=L
== stdout
00000000
C0030308
00000000
00000000
== run sh "$HERE/support/each"
== stdin
ENQ (WORDS,WORDS); ENQ (WORDS,WORDS)
ENQ (WORDS,WORDS,,,SYSTEM); DEQ (WORDS,WORDS)
== stdout has
S138
S130
