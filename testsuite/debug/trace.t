--trace shows each instruction with its operands and changes; --counts, how often each line ran.
== run cp "$HERE"/support/*.asm . && printf '5\n7\n' >cards
== run s360 run --trace pay.asm
== status 122
== stdout
 ANN
 BOB
== stderr has
008000 pay.asm:2+     STM   14,12,12(13)
008012 pay.asm:9      LA    3,3                    -> R3=00000003
AP    TOTAL,AMOUNT           TOTAL=0 AMOUNT=1250 -> TOTAL=1250 CC=2
BCT   3,LOOP                 R3=00000003 -> R3=00000002 to LOOP
TOTAL=101249 AMOUNT=X'404040'
abend S0C7
== run s360 run --trace-file=trace --counts=counts sum.asm <cards >/dev/null && grep XDECO trace && cat counts
== stdout has
OUT=C'           5'
OUT=C'          12'
           -     1  SUM      CSECT
           1     3           SR    4,4
           3     4  READ     XREAD CARD,80
           2     7           AR    4,2
           1    11  DONE     SR    15,15
10 of 10 lines with instructions ran
== run s360 run --counts=- pay.asm 2>/dev/null | grep -c '#####'
== stdout
5
== run s360 run --counts=pay.asm pay.asm
== status 125
== stderr has
pay.asm
== run s360 run --trace-file=no/such/file pay.asm
== status 125
== stderr has
no/such/file
== run as360 bare.asm && ld360 --format=flat bare.obj
== run sim360 --load=bare.bin@0 --restart --trace --counts=-
== stdout has
           1 000400  LA    2,48
== stderr has
000400  LA    2,48                   -> R2=00000030
00040A  SVC   7                      -> to 000412
== run sim360 --load=bare.bin@0 --restart --trace --symbols=bare.asm
== stderr has
bare.asm:15    ST    4,RESULT               R4=0000000B -> RESULT=11
