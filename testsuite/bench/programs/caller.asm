* Calls the program at X'10000' on a bare System/370, and leaves the
* clock before and after, R15 and R0 at X'300'. SYSPARM is the state:
* PLAIN, KEYS (key 8), or TRANSLATED (key 8 and 4 KB pages).
CALLER   START 0
         USING CALLER,0
PROGRAM  EQU   X'10000'
PAGES    EQU   64
         DC    X'00080000',A(BEGIN) restart
         ORG   CALLER+X'60'
         DC    X'00080000',A(FINISH) supervisor call
         DC    X'000A000000DEAD00' program interruption
         ORG   CALLER+X'300'
BEFORE   DC    D'0'
AFTER    DC    D'0'
RESULTS  DC    2F'0'
BEGIN    LA    1,X'80'             key 8 for every block
         SR    2,2
         LM    4,5,BLOCKS
NEXTKEY  SSK   1,2
         BXLE  2,4,NEXTKEY
         LCTL  0,1,CONTROLS
         L     15,=A(PROGRAM)
         LA    14,RETURN
         STCK  BEFORE
         LPSW  &SYSPARM
RETURN   SVC   0
FINISH   STCK  AFTER
         STM   15,0,RESULTS
         LPSW  WAIT
         DS    0D
PLAIN    DC    X'00080000',A(PROGRAM)
KEYS     DC    X'00880000',A(PROGRAM)
TRANSLATED DC  X'04880000',A(PROGRAM)
WAIT     DC    X'000A000000000000'
BLOCKS   DC    A(2048,PAGES*4096-1)
CONTROLS DC    X'00800000',A(SEGMENTS) 4 KB pages, 64 KB segments
         LTORG
         ORG   CALLER+X'800'
SEGMENTS DC    (PAGES/16)AL4(X'F0000000'+(*-SEGMENTS)*8+TABLES-CALLER)
         DC    (16-PAGES/16)F'1'   invalid
TABLES   DC    (PAGES)AL2((*-TABLES)*8) each page is its own frame
         END
