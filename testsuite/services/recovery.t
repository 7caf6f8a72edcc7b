ESPIE takes program interruptions in any mode. ESTAE and STAE take abends, and then retry or let
them stand. An abend that stands writes a dump to SYSUDUMP.
== file espie.asm
P        CSECT
         BAKR  14,0
         LR    12,15
         USING P,12
         ESPIE SET,FIX,(8,9),PARAM=COUNT
         ST    1,TOKEN
         L     3,=X'7FFFFFFF'
         AR    3,3                 OVERFLOW
         DR    2,4                 BY ZERO
         XDECO 3,LINE+1
         L     3,COUNT
         XDECO 3,LINE+13
         XPRNT LINE,25
         ESPIE RESET,TOKEN
         DR    2,4
         USING EPIE,1
FIX      L     2,EPIEPARM
         LH    3,EPIEINC1
         A     3,0(0,2)
         ST    3,0(0,2)
         MVC   EPIEGR03,=F'42'
         BR    14
TOKEN    DS    F
COUNT    DC    F'0'
LINE     DC    CL25' '
         LTORG
         IHAEPIE
         END
== run s360 run --rmode=any espie.asm
== status 122
== stdout has
42          17
== stderr has
espie.asm:15:
S0C9
== file retry.asm
P        CSECT
         BAKR  14,0
         LR    12,15
         USING P,12
         ESTAE OUTER,PARAM=LINE
         LA    5,2
AGAIN    LINK  EP=SUB
RESUME   BCT   5,AGAIN
         ESTAE 0
         ESTAE 0
         PR
         USING SDWA,1
OUTER    L     3,SDWAABCC
         XHEXO 3,1(0,2)
         XPRNT 0(2),9
         L     12,SDWASR12
         SETRP RC=4,RETADDR=RESUME,RETREGS=YES,FRESDWA=YES
         BR    14
LINE     DC    CL9' '
SUB      CSECT
         BAKR  14,0
         LR    12,15
         USING SUB,12
         ESTAEX INNER
         DC    H'0'
INNER    BCT   5,KEEP
         SETRP RC=0,COMPCOD=(18,USER),DUMP=NO
KEEP     BR    14
         IHASDWA
         END
== run s360 run retry.asm
== status 12
== stdout has
800C1000
00000012
== file stands.asm
P        CSECT
         LR    12,15
         USING P,12
         ESTAE TELL
         ESTAE FAIL
         AP    BAD,BAD
FAIL     ABEND 5
TELL     LR    11,14
         WTO   'told'
         BR    11
BAD      DC    X'40'
         END
== note A routine that abends passes its own abend to the one before.
== run s360 run stands.asm
== status 122
== stdout
told
== stderr has
stands.asm:7:
U0005
== run sed '/ESTAE FAIL/d' stands.asm >one.asm; s360 run one.asm
== status 122
== stdout
told
== stderr has
one.asm:5:
S0C7
BAD
X'40'
== file stae.asm
P        CSECT
         LR    12,15
         USING P,12
         STAE  EXIT
         OPEN  (OUT,INPUT)
RETRY    OPEN  (OUT,OUTPUT)
         PUT   OUT,=C'opened'
         ABEND 7,DUMP,REASON=3
EXIT     LA    0,RETRY
         LA    15,4
         BR    14
OUT      DCB   DDNAME=SYSPRINT,MACRF=PM,LRECL=6,RECFM=F,EODAD=EXIT
         END
== run sed 's/,EODAD=EXIT//' stae.asm >p.asm; s360 run --arch=360 --dd SYSUDUMP=dump.txt p.asm
== status 122
== stdout
opened
== stderr has
U0007
reason code 3
== run cat dump.txt
== stdout has
USER = 0007
PSW AT ENTRY TO ABEND
REGS AT ENTRY TO ABEND
LOAD MODULE   P
END OF DUMP
== run sed 's/,DUMP//' p.asm >q.asm; s360 run --dd SYSUDUMP=none.txt q.asm >out 2>&1; test ! -e none.txt
