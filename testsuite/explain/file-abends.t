An abend in a file service is reported at the user's macro call.
== file eof.asm
P        CSECT
         USING P,15
LOOP     XREAD CARD,80
         AR    2,3
         BO    DONE
         B     LOOP
DONE     BR    14
CARD     DS    CL80
         END
== run s360 run -w --env=assist eof.asm >printed
== stdin
A
== status 122
== stderr has
eof.asm:3: error: ASSIST abend 220 (read past end of file): an earlier XREAD found no more cards and set condition code 1, but the program read again
eof.asm:3: note: this XREAD met the end of the input, and set condition code 1
eof.asm:4: note: this AR replaced the condition code before any branch had tested it
  hint: put BC B'0100',label (or BM) straight after each XREAD, to leave the loop
== file eodad.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (IN)
LOOP     GET   IN,CARD
         B     LOOP
CARD     DS    CL80
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80
         END
== run s360 run -w eodad.asm
== stdin
A
B
== status 122
== stderr has
eodad.asm:5: error: abend S337 (end of data): DD SYSIN: the file ended after 2 records, and the DCB has no EODAD= to say where to go then
  hint: add EODAD=label to the DCB; GET goes to that label when no record is left
== file closed.asm
P        CSECT
         LR    12,15
         USING P,12
         GET   IN,CARD
         BR    14
CARD     DS    CL80
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80
         END
== run s360 run -w closed.asm
== status 122
== stderr has
closed.asm:4: error: abend S0C1 (operation exception): DD SYSIN: its DCB is not open: OPEN has not been issued for it, or CLOSE has
== file putarea.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (IN)
         GET   IN,(5)
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80
         END
== run s360 run -w putarea.asm
== stdin
A
== status 122
== stderr has
putarea.asm:5: error: abend S0C4 (protection exception): DD SYSIN: the record area at 000000 is not within the program's storage
== file s001.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (IN)
LOOP     GET   IN,CARD
DONE     B     LOOP
CARD     DS    CL80
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80,EODAD=DONE
         END
== run s360 run -w s001.asm
== status 122
== stderr has
s001.asm:5: error: abend S001 (input/output error): DD SYSIN: the program went to its EODAD routine at the end of the file, and then read again
== file s002.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (OUT,OUTPUT)
         PUT   OUT,LINE
LINE     DC    C'HELLO'
OUT      DCB   DDNAME=SYSPRINT,DSORG=PS,MACRF=PM,RECFM=V,LRECL=84
         END
== run s360 run -w s002.asm
== status 122
== stderr has
s002.asm:5: error: abend S002 (invalid record): DD SYSPRINT: the record starts with X'C8C5D3D3', but with RECFM=V its first halfword must be its length, from 4 to LRECL=84
== file s013.asm
P        CSECT
         LR    12,15
         USING P,12
         OPEN  (OUT)
OUT      DCB   DDNAME=SYSPRINT,DSORG=PS,MACRF=PM,LRECL=80
         END
== run s360 run -w s013.asm
== status 122
== stderr has
s013.asm:4: error: abend S013 (open failure): DD SYSPRINT: its MACRF allows only output, but it is opened for input, which is what OPEN assumes; write OPEN (name,OUTPUT)
== file s240.asm
P        CSECT
         LR    12,15
         USING P,12
         RDJFCB (IN)
IN       DCB   DDNAME=SYSIN,DSORG=PS,MACRF=GM,LRECL=80
         END
== run s360 run -w s240.asm
== status 122
== stderr has
s240.asm:4: error: abend S240 (no area for the JFCB): DD SYSIN: the DCB's EXLST= must have an entry of X'07' that points to 176 bytes
