LINK, XCTL and LOAD find programs in libraries, and IDENTIFY adds names.
== file count.asm
* Counts its calls, and adds the count to its parameter.
COUNT    CSECT
         USING COUNT,15
         L     2,CALLS
         LA    2,1(,2)
         ST    2,CALLS
         L     1,0(,1)
         A     2,0(,1)
         LR    15,2
         BR    14
CALLS    DC    F'0'
         END
== file relay.asm
RELAY    CSECT
         USING RELAY,15
         XCTL  EP=COUNT
         END
== file broken.asm
BROKEN   CSECT
         DC    H'0'
         END
== run mkdir lib && mv count.asm relay.asm broken.asm lib && sh "$HERE/support/try" -L lib
== stdin
         LA    2,9
         LINK  EP=COUNT,PARAM=(TEN),VL=1
         SHOW  15
         SHOW  2                   kept, though COUNT changes it
         LINK  EPLOC==CL8'RELAY',PARAM=(TEN)
         SHOW  15                  a fresh copy counts from 1 again
         LOAD  EP=COUNT
         LR    5,0
         SHOW  1
         LR    15,5
         LA    1,=A(TEN)
         BALR  14,15
         LINK  EP=COUNT,SF=(E,LIST),MF=(E,=A(TEN))
         SHOW  15                  the copy that was loaded
         DELETE EP=COUNT
         SHOW  15
         DELETE EP=COUNT
         SHOW  15
         IDENTIFY EP=HERE,ENTRY=INNER
         SHOW  15
         IDENTIFY EP=HERE,ENTRY=INNER
         SHOW  15
         LINK  EP=HERE
         SHOW  15
         LOAD  EP=ABSENT,ERRET=NOLOAD
         ABEND 1
NOLOAD   SHOW  1
         LINK  EP=ABSENT,ERRET=NOLINK
         ABEND 2
NOLINK   LA    1,=A(TEN)
         XCTL  EP=RELAY
INNER    LA    15,66
         BR    14
TEN      DC    F'16'
LIST     LINK  SF=L
== status 17
== stdout
00000011
00000009
00000011
00000004
00000012
00000000
00000004
00000000
00000004
00000042
00000806
== note Each copy's storage is given back, or these would not fit.
== run sh "$HERE/support/try" -L lib
== stdin
         GETMAIN R,LV=X'FF0000'
         L     5,=F'5000'
AGAIN    LINK  EP=RELAY,PARAM=(WORDS)
         BCT   5,AGAIN
== run echo ' LINK EP=BROKEN' | sh "$HERE/support/try" -L lib
== status 122
== stderr has
S0C1
broken.asm:2
== run echo ' LINK EP=COUNT' | sh "$HERE/support/try"
== status 122
== stderr has
S806
'COUNT' is in no library
== note A section of the program itself is found last.
== run printf ' LINK EP=COUNT,PARAM=(WORDS)\n SHOW 15\n' | sh "$HERE/support/try" -e P lib/count.asm
== stdout
00000001
== note DCB= names a library of the program's own, and DE= takes what BLDL found.
== run sh "$HERE/support/try" --dd PRIVATE=lib
== stdin
         OPEN  (LIBRARY)
         LINK  EP=COUNT,DCB=LIBRARY,PARAM=(WORDS)
         SHOW  15
         DONE
LIBRARY  DCB   DDNAME=PRIVATE,DSORG=PO,MACRF=R
== stdout
00000001
== run sh "$HERE/support/try" -L lib
== stdin
         BLDL  0,LIST
         SHOW  15
         LOAD  DE=ENTRY
         SHOW  1
         DONE
LIST     DC    H'1,58'
ENTRY    DC    CL8'COUNT',XL50'00'
== stdout
00000000
00000004
