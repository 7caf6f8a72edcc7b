Findings follow records, linked programs and storage far above the program.
== file sub.asm
SUB      CSECT
         USING SUB,15
         A     1,NONE
         SR    15,15
         BR    14
NONE     DS    F
         END
== file p.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         ST    13,SAVE+4
         LA    13,SAVE
         OPEN  (OUT,OUTPUT,IN,INPUT)
         PUT   OUT,LINE
         GET   IN,SHORT
         CLOSE (OUT,,IN)
         LINK  EP=SUB
         GETMAIN R,LV=4000000
         GETMAIN R,LV=8
         MVI   0(1),0
         CLC   0(2,1),=H'0'
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
SHORT    DS    CL6
UNUSED   BR    14
SAVE     DS    18F
LINE     DS    CL8
IN       DCB   DDNAME=SYSIN,MACRF=GM,DSORG=PS,RECFM=F,LRECL=8
OUT      DCB   DDNAME=SYSPRINT,MACRF=PM,DSORG=PS,RECFM=F,LRECL=8
         END
== file card
ABCDEFGH
== run mkdir lib && as360 sub.asm && ld360 -o lib/SUB.xmi sub.obj
== run s360 run --check -L lib --dd SYSIN=card -Wno-not-text p.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
4
== stderr has
p.asm:8: warning: PUT uses LINE, which was never set
[-Wunset-storage]
p.asm:9: warning: GET stores 8 bytes at SHORT, which run on into the instruction at UNUSED [-Wstore-into-code]
sub.asm:3: warning: A uses NONE, which was never set
[-Wunset-storage]
p.asm:15: warning: CLC uses offset 1 of the area at
[-Wunset-storage]
