A module is entered in its AMODE and loaded where its RMODE allows, and services take addresses in
the mode of their caller.
== file entry.asm
ENTRY    CSECT
         XDUMP
         BSM   0,14
         END
== run s360 run --amode=31 entry.asm | sed -n 's/.*AT \(........\).*/\1/p; s/.*8-15.*\(.\{20\}\)$/\1/p'
== stdout
80008006
80006000    00008000
== run s360 run --rmode=any entry.asm | sed -n 's/.*AT \(........\).*/\1/p; s/.*8-15.*\(.\{20\}\)$/\1/p'
== stdout
81000006
80006000    01000000
== note In 64-bit mode R15 is no address: it says that the caller was in 31-bit mode.
== run s360 run --amode=64 entry.asm | sed -n 's/.*REGS 8-15.*\(.\{20\}\)$/\1/p'
== stdout
00006000    FFFFF002
== file sum.asm
SUM      CSECT
         USING SUM,15
         L     2,=F'16777215'
         LA    2,1(0,2)
         XDECO 2,LINE+1
         XPRNT LINE,13
         SR    15,15
         BR    14
LINE     DC    CL13' '
         END
== run s360 run sum.asm; as360 sum.asm; ld360 sum.obj; sim360 --amode=31 sum.xmi
== stdout has
 0
 16777216
== run s360 run --arch=370 --amode=31 sum.asm
== stdout has
 0
== stderr has
SUM is AMODE 31, but runs with 24-bit addresses
== file place.asm
PLACE    CSECT
         BAKR  14,0
         LR    12,15
         USING PLACE,12
         GETMAIN R,LV=8
         BAS   9,SIDE
         GETMAIN RU,LV=8
         BAS   9,SIDE
         GETMAIN RU,LV=8,LOC=BELOW
         BAS   9,SIDE
         STORAGE OBTAIN,LENGTH=20000000,LOC=31,ADDR=AREA,SP=3
         BAS   9,SIDE
         L     2,AREA
         MVC   0(7,2),TEXT
         WTO   TEXT=(2)
         STORAGE RELEASE,LENGTH=20000000,ADDR=(2),SP=3
         STORAGE RELEASE,LENGTH=8,ADDR=AREA,SP=3,COND=YES,RTCD=CODE
         STORAGE OBTAIN,LENGTH=20000000,LOC=24,COND=YES
         A     15,CODE
         PR
SIDE     C     1,=F'16777216'
         BL    LOW
         WTO   'above'
         BR    9
LOW      WTO   'below'
         BR    9
AREA     DS    A
CODE     DS    F
TEXT     DC    H'5',C'there'
         END
== run s360 run --amode=31 place.asm
== status 8
== stdout
below
below
below
above
there
== run s360 run --rmode=any place.asm
== status 8
== stdout
below
above
below
above
there
== file wild.asm
WILD     CSECT
         USING WILD,15
         L     2,=X'40008000'
         L     3,0(0,2)
         BR    14
         END
== run s360 run --amode=31 wild.asm
== status 122
== stderr has
S0C4
40008000
== file main.asm
MAIN     CSECT
         STM   14,12,12(13)
         LR    12,15
         USING MAIN,12
         LINK  EP=HIGH,PARAM=(WORD)
         L     2,=X'7F000001'
         LA    2,0(0,2)            24 BITS AGAIN
         XHEXO 2,LINE+1
         MVC   LINE+10(4),WORD
         LOAD  EP=HIGH
         XHEXO 0,LINE+15
         XPRNT LINE,23
         LM    14,12,12(13)
         SR    15,15
         BR    14
WORD     DC    C'....'
LINE     DC    CL23' '
         END
== file high.asm
HIGH     CSECT
         USING HIGH,15
         L     1,0(0,1)
         MVC   0(4,1),=C'HIGH'
         BR    14
         END
== run as360 high.asm && ld360 --rmode=any high.obj && s360 run -L high.xmi main.asm
== stdout has
00000001 HIGH 81000000
== file copy.asm
COPY     CSECT
         BAKR  14,0
         LR    12,15
         USING COPY,12
         STORAGE OBTAIN,LENGTH=2*96,LOC=24,ADDR=(2)
         MVC   0(2*96,2),IN
         LA    3,96(0,2)
         OPEN  ((2),INPUT,(3),OUTPUT),MODE=31
NEXT     GET   (2),CARD
         PUT   (3),CARD
         B     NEXT
DONE     CLOSE ((2),,(3)),MODE=31,MF=(E,LIST)
         GET   (2),CARD
LIST     CLOSE (,,,),MODE=31,MF=L
IN       DCB   DDNAME=SYSIN,MACRF=GM,LRECL=80,RECFM=F,DCBE=MORE
         DCB   DDNAME=SYSPRINT,MACRF=PM,LRECL=80,RECFM=F
MORE     DCBE  EODAD=DONE,RMODE31=BUFF
CARD     DS    CL80
         END
== run s360 run --rmode=any copy.asm
== stdin
one
two
== status 122
== stdout
one
two
== stderr has
copy.asm:13:
its DCB is not open
== file inside.asm
INSIDE   CSECT
         USING INSIDE,12
         LR    12,15
         OPEN  (OUT,OUTPUT),MODE=31
         SVC   3
OUT      DCB   DDNAME=SYSPRINT,MACRF=PM,LRECL=80,RECFM=F
         END
== run s360 run --rmode=any inside.asm
== status 122
== stderr has
its DCB is above 16 MB
== run sed 's/,MODE=31//' inside.asm >short.asm; s360 run --rmode=any short.asm
== stderr has
short.asm:4:
is loaded below 16 MB in spite of RMODE ANY
== file ask.asm
ASK      CSECT
ASK      AMODE 31
ASK      RMODE ANY
         BAKR  14,0
         LR    12,15
         USING ASK,12
         WTOR  'first',REPLY,3,ECB
         LA    2,REPLY+3
         WTOR  ,(2),2,ECB,MF=(E,LIST)
         XC    ECB,ECB
         STIMER REAL,LATER,BINTVL==F'1'
         WAIT  ECB=ECB
         XPRNT REPLY-1,6
         SR    15,15
         PR
LATER    LR    12,15
         USING LATER,12
         LR    11,14
         POST  ECB
         BR    11
LIST     WTOR  'second',MF=L
ECB      DC    F'0',C' '
REPLY    DS    CL5
         END
== run s360 run ask.asm
== stdin
abc
de
== stdout has
first
second
abcde
