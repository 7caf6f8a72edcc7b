SNAP writes registers and storage to an open DCB, and the program goes on.
== file body
         SNAP  DCB=OUT,PDATA=REGS
         SHOW  15
         OPEN  (OUT,OUTPUT)
         L     8,=X'12345678'
         LA    5,LAST
         SNAP  DCB=OUT,ID=7,PDATA=(PSW,REGS,SA),STORAGE=(FIRST,(5))
         SHOW  15
         SNAP  ID=8,MF=(E,LIST)
         CLOSE (OUT)
         DONE
LIST     SNAP  DCB=OUT,STORAGE=(FIRST,FIRST),STRHDR=('MY TABLE'),MF=L
OUT      DCB   DDNAME=DUMP,DSORG=PS,MACRF=W,RECFM=VBA,LRECL=125,       X
               BLKSIZE=1632
         ORG   P+X'400'
FIRST    DC    CL32'ONE'
LAST     DC    CL32'TWO',CL32'NOT SHOWN'
== run sh "$HERE/support/try" --clock 1970-02-01T10:20:30 --dd DUMP=dump <body
== stdout
00000004
00000000
== run cat dump && ! grep SHOWN dump
== stdout has
TIME 102030   DATE 70032   ID = 007
PSW AT ENTRY TO SNAP   FF850033
SA   007000
REGS 8-15     12345678
008400   D6D5C540
008420   E3E6D640
END OF DUMP
ID = 008
MY TABLE
*ONE
END OF DUMP
