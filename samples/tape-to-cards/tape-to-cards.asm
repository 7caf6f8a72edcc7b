* Punches each record of the tape on 180 that begins with X'FF'.
* This is the I/O project of IBM's System/360 student workbook.
*
* The problem program cannot give SIO, so it asks with SVC 1. The
* supervisor starts the device and waits; the I/O interruption ends
* the wait. The last PSW holds FFFFFF at the tape mark, and F0F0F0
* after an error.
PROJECT  START 0
         USING PROJECT,0
         DC    X'00050000',A(PROBLEM)  IPL PSW: problem state
         ORG   PROJECT+X'20'
SVCOLD   DS    D
         ORG   PROJECT+X'38'
IOOLD    DS    D
CSW      DS    D
CAW      DS    F
         ORG   PROJECT+X'60'
         DC    X'00040000',A(SVCRTN)   SVC new PSW
         DC    X'00020000',X'00F0F0F0' Program new PSW
         ORG   PROJECT+X'78'
         DC    X'00040000',A(IORTN)    I/O new PSW
*
UNIT     EQU   12                      The device's address
DEVEND   EQU   X'04'                   Bits of the unit status
UNITCHK  EQU   X'02'
UNITEXC  EQU   X'01'
*
         ORG   PROJECT+X'500'
PROBLEM  LA    0,READ
         ST    0,CAW
         LA    UNIT,X'180'
         SVC   1
         CLI   RECORD,X'FF'
         BNE   PROBLEM
         LA    0,PUNCH
         ST    0,CAW
         LA    UNIT,X'00D'
         SVC   1
         B     PROBLEM
*
         ORG   PROJECT+X'550'
READ     CCW   X'02',RECORD,X'20',80
PUNCH    CCW   X'01',RECORD,0,80
WAITPSW  DC    X'C0060000',A(RESUME)   Channels 0 and 1 may interrupt
ENDPSW   DC    X'00020000',X'00FFFFFF'
ERRPSW   DC    X'00020000',X'00F0F0F0'
         ORG   PROJECT+X'5A0'
RECORD   DS    CL80
*
         ORG   PROJECT+X'600'
SVCRTN   CLI   SVCOLD+3,1              The only service there is
         BNE   ERROR
TEST     TIO   0(UNIT)
         BO    ERROR                   No such device
         BNZ   TEST
         SIO   0(UNIT)
         BNZ   ERROR
         LPSW  WAITPSW
RESUME   LPSW  SVCOLD
*
         ORG   PROJECT+X'700'
IORTN    CH    UNIT,IOOLD+2            Is it the device we started?
         BNE   RETURN
         TM    CSW+4,UNITEXC
         BO    TAPEMARK
         TM    CSW+4,UNITCHK
         BO    ERROR
         TM    CSW+4,DEVEND            The punch gives channel end
         BZ    RETURN                  first, so go on waiting
         NI    IOOLD+1,X'FD'           Turn the wait bit off
RETURN   LPSW  IOOLD
TAPEMARK LPSW  ENDPSW
ERROR    LPSW  ERRPSW
         END
