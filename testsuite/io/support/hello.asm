* Types a greeting on the console at 009, without waiting for it. The
* last PSW holds the address of the IPL device.
HELLO    START 0
         USING HELLO,0
         DC    X'00000000',A(BEGIN)
         ORG   HELLO+X'48'
         DC    A(WRITE)
BEGIN    MVC   DONE+6(2),2
         SIO   X'009'
         LPSW  DONE
WRITE    CCW   X'09',TEXT,0,L'TEXT
DONE     DC    X'00020000',A(0)
TEXT     DC    C'HELLO'
         END
