Using what was never set is a finding, once, and names where it came from.
== file uses.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         LA    2,3
LOOP     A     2,TOTAL
         BCT   2,LOOP
         L     3,COUNT
         ST    3,COPY
         MVC   AGAIN,COPY
         C     2,AGAIN
         AR    2,7
         LA    4,1(,8)
         IC    9,ONE
         CVD   9,WORK
         OI    FLAGS,X'80'
         TM    FLAGS,X'40'
         ADR   0,2
         MVI   LINE,C' '
         XPRNT LINE,4
         GETMAIN R,LV=16
         CLI   4(1),0
         ICM   2,3,HALF
         BZ    *+4
         OI    DIGITS+2,X'F0'
         PACK  WORK,DIGITS
         CVB   2,WORK
         LM    14,12,12(13)
         SR    15,15
         BR    14
ONE      DC    X'01'
TOTAL    DS    F
COUNT    DS    F
COPY     DS    F
AGAIN    DS    F
WORK     DS    D
HALF     DS    H
FLAGS    DS    X
DIGITS   DS    CL3
LINE     DS    CL4
         END
== run s360 run --check uses.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
11
== stderr has
uses.asm:6: warning: A uses TOTAL, which was never set; it holds X'00000000' [-Wunset-storage]
uses.asm:32: note: DS reserves the storage here
uses.asm:11: warning: C uses AGAIN, which came from COUNT, which was never set; it holds X'00000000' [-Wunset-storage]
uses.asm:33: note:
uses.asm:12: warning: AR uses R7, which was never set; it holds X'00000000' [-Wunset-register]
uses.asm:13: warning: LA uses R8, which was never set; it holds X'00000000' [-Wunset-register]
uses.asm:15: warning: CVD uses R9, part of which was never set; it holds X'00000001' [-Wunset-register]
uses.asm:14: note: R9 was last changed here
uses.asm:17: warning: TM uses FLAGS, which was never set; it holds X'80' [-Wunset-storage]
uses.asm:18: warning: ADR uses F0, which was never set; it holds X'0000000000000000' [-Wunset-register]
uses.asm:20: warning: XPRNT uses LINE+1, which was never set; it holds X'000000' [-Wunset-storage]
uses.asm:22: warning: CLI uses offset 4 of the area at
[-Wunset-storage]
uses.asm:21: note: the storage was obtained here
uses.asm:23: warning: ICM uses HALF, which was never set; it holds X'0000' [-Wunset-storage]
uses.asm:27: warning: CVB uses WORK+6, which came from DIGITS, which was never set
[-Wunset-storage]
== file saved.asm
P        CSECT
         STM   14,12,12(13)
         LR    12,15
         USING P,12
         STM   2,5,KEEP
         LA    3,1
         LM    2,5,KEEP
         EX    0,ADD
         LA    4,TO
         LA    5,300
         LA    6,FROM
         LR    7,5
         MVCL  4,6
         CLI   TO+299,0
         LM    14,12,12(13)
         SR    15,15
         BR    14
ADD      AH    3,=H'1'
KEEP     DS    4F
FROM     DS    CL300
TO       DC    CL250' ',CL50' '
         END
== run s360 run --check saved.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
2
== stderr has
saved.asm:8: warning: EX uses R3, which was never set
[-Wunset-register]
saved.asm:7: note: R3 was last changed here
saved.asm:14: warning: CLI uses TO+299, which came from FROM+299, which was never set
[-Wunset-storage]
== note ASSIST runs one instruction at a time, and passes nothing in R1.
== file assist.asm
P        CSECT
         USING P,15
         XDECO 1,OUT
         BR    14
OUT      DS    CL12
         END
== run s360 run --check --env=assist assist.asm >out 2>err; cat err >&2; grep -c "warning: " err
== stdout
1
== stderr has
assist.asm:3: warning: XDECO uses R1, which was never set; it holds X'F4F4F4F4' [-Wunset-register]
