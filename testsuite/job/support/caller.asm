* Passes control to SHOW, which is in another module.
CALLER   CSECT
         USING CALLER,15
         L     15,TARGET
         BR    15
TARGET   DC    V(SHOW)
         END   CALLER
