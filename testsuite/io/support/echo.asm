* Waits for attention from the console at 009, reads a line and types
* it back. The interrupt key ends it.
ECHO     START 0
         USING ECHO,0
         DC    X'00000000',A(BEGIN)
         ORG   ECHO+X'40'
CSW      DS    D
CAW      DC    A(READ)
         ORG   ECHO+X'50'
TIMER    DC    X'7FFFFFFF'
         ORG   ECHO+X'58'
         DC    X'00020000',X'00000E0D' External new PSW
         ORG   ECHO+X'78'
         DC    X'00000000',A(STATUS)
STATUS   TM    CSW+4,X'80'
         BZ    BEGIN
         MVC   LINE,BLANKS
         SIO   X'009'
BEGIN    LPSW  WAIT
READ     CCW   X'0A',LINE,X'60',L'LINE
         CCW   X'09',REPLY,0,L'LINE+2
WAIT     DC    X'81020000',A(0)
REPLY    DC    C'<'
LINE     DS    CL8
         DC    C'>'
BLANKS   DC    CL8' '
         END
