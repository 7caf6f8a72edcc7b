UNPK leaves the sign in the last zone, so 127 prints as 12G until the zone is set.
== file p.asm
P        CSECT
         USING P,15
         UNPK  O,N
         XPRNT LINE,4
         OI    O+2,X'F0'
         XPRNT LINE,4
         BR    14
N        DC    P'127'
LINE     DC    C' '
O        DS    CL3
         END
== run s360 run --env=assist p.asm
== stdout
12G
127
