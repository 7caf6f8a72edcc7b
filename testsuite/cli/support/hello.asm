* Prints one line and returns 0.
HELLO    CSECT
         USING HELLO,15
         XPRNT LINE,6
         SR    15,15
         BR    14
LINE     DC    C' HELLO'
         END   HELLO
