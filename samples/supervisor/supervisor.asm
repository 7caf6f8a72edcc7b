* A supervisor that shares the processor between two tasks.
*
* One task finds prime numbers and the other prints them. Each spins
* while it waits for the other, so only the interval timer keeps them
* going. They run in problem state under key 1. SVC 1 prints the line
* at R1 and SVC 2 ends the task; a program check ends it too.
SUPER    START 0
         USING SUPER,0
         DC    X'00000000',A(BEGIN)    IPL PSW
         ORG   SUPER+X'18'
EXTOLD   DS    D
SVCOLD   DS    D
PGMOLD   DS    D
         ORG   SUPER+X'40'
CSW      DS    D
CAW      DS    F
         ORG   SUPER+X'50'
TIMER    DS    F
         ORG   SUPER+X'58'
         DC    X'00000000',A(TICK)     External new PSW
         DC    X'00000000',A(SERVICE)  SVC new PSW
         DC    X'00000000',A(CHECK)    Program new PSW
         ORG   SUPER+X'200'
*
PRINTER  EQU   X'00E'
BEGIN    LA    1,X'10'                 Give the tasks' block key 1
         LA    2,TASKS
         SSK   1,2
         B     SLICE
*
* The time is up: put the running task away and take the other.
TICK     STM   0,15,REGS
         MVC   PSW,EXTOLD
         CLI   LIVING,2
         BNE   SLICE
SWAP     XC    RUNNING,READY
         XC    READY,RUNNING
         XC    RUNNING,READY
SLICE    MVC   TIMER,=F'256'           A three-hundredth of a second
RESUME   LM    0,15,REGS
         LPSW  PSW
*
SERVICE  STM   0,15,REGS
         MVC   PSW,SVCOLD
         CLI   SVCOLD+3,1
         BNE   RETIRE
         MVC   LINE,0(1)
         BAL   14,PRINT
         B     RESUME
*
CHECK    MVC   LINE,=CL40'TASK ENDED BY PROGRAM CHECK'
         MVC   LINE+28(1),PGMOLD+3
         OI    LINE+28,C'0'            The code, if it is below 10
         BAL   14,PRINT
RETIRE   CLI   LIVING,2
         MVI   LIVING,1
         BE    SWAP
         MVC   LINE,=CL40'BOTH TASKS HAVE ENDED'
         BAL   14,PRINT
         LPSW  DONE
*
PRINT    MVC   CAW,=A(WRITE)
         SIO   PRINTER
         BNZ   ERROR
POLL     TIO   PRINTER                 Until the printer is available
         BNZ   POLL
         BR    14
ERROR    LPSW  FAILED
*
WRITE    CCW   X'09',LINE,X'20',L'LINE
DONE     DC    X'00020000',A(0)
FAILED   DC    X'00020000',X'00F0F0F0'
RUNNING  DS    0CL72                   A task is a PSW and registers
PSW      DS    0D
         DC    X'01110000',A(FINDER)
REGS     DC    16F'0'
READY    DS    0CL72
         DC    X'01110000',A(WRITER),16F'0'
LIVING   DC    AL1(2)
LINE     DS    CL40
         LTORG
*
         ORG   SUPER+X'800'
TASKS    DS    0D
MAILBOX  DC    F'0'                    0 empty; negative at the end
*
FINDER   LA    4,1                     The candidate
NEXT     LA    4,1(,4)
         LA    5,1                     The divisor
DIVIDE   LA    5,1(,5)
         SR    2,2
         LR    3,4
         DR    2,5
         LTR   2,2
         BNZ   DIVIDE
         CR    5,4
         BNE   NEXT
         BAL   14,SEND
         C     4,=F'29'
         BL    NEXT
         LNR   4,4
         BAL   14,SEND
         SVC   2
SEND     CLC   MAILBOX,=F'0'
         BNE   SEND
         ST    4,MAILBOX
         BR    14
*
WRITER   L     2,MAILBOX
         LTR   2,2
         BZ    WRITER
         BM    TRESPASS
         CVD   2,NUMBER
         MVC   TEXT(4),=X'40202120'
         ED    TEXT(4),NUMBER+6
         LA    1,TEXT
         SVC   1
         SR    2,2
         ST    2,MAILBOX
         B     WRITER
TRESPASS ST    2,TIMER                 Not under key 1
         SVC   2
NUMBER   DS    D
TEXT     DC    CL40'     IS PRIME'
         END
