BARE     START 0
         USING BARE,0
         DC    A(0,BEGIN)
         ORG   BARE+X'60'
         DC    A(0,SVCIN),A(0,PGMIN)
         ORG   BARE+X'400'
BEGIN    LA    2,X'30'
         LA    3,X'800'
         SSK   2,3
         SVC   7
         LA    4,1(,4)
         DC    H'0'
SVCIN    LA    4,10
         LPSW  X'20'
PGMIN    ST    4,RESULT
         LPSW  STOP
         DS    0D
STOP     DC    X'00020000',A(0)
RESULT   DC    F'0'
         END
