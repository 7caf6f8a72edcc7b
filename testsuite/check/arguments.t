A register that a macro loads for its service is used. Others that the service leaves alone are not.
== file p.asm
P        CSECT
         LR    12,15
         USING P,12
         LR    11,14
         LA    13,SAVE
         LR    0,9
         WTO   'HELLO'
         L     5,SIZE
         GETMAIN R,LV=(5)
         OPEN  (OUT,OUTPUT)
         L     6,WHERE
         PUT   OUT,(6)
         SR    15,15
         BR    11
OUT      DCB   DDNAME=SYSPRINT,MACRF=PM,DSORG=PS,RECFM=F,LRECL=1
SAVE     DS    18F
SIZE     DS    F
WHERE    DS    F
         END
== run s360 run --check p.asm >out 2>err; grep 'warning: ' err
== stdout
p.asm:9: warning: GETMAIN uses R0, which came from SIZE, which was never set; it holds X'00000000' [-Wunset-storage]
p.asm:12: warning: PUT uses R0, which came from WHERE, which was never set; it holds X'00000000' [-Wunset-storage]
