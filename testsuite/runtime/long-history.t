Most of a long ASSIST run goes unobserved. Its completion dump is still that of a run which
--counts makes us observe throughout, however the end falls among the X instructions.
== file p.asm
P        CSECT
         USING P,15
         XREAD CARD,80
         XDECI 4,CARD              rounds
         XDECI 5,0(,1)             passes before each XDECO
         XDECI 6,0(,1)             passes after the last
ROUND    LR    2,5
PASS     STC   2,PATCHED+3
PATCHED  LA    3,0(,3)
         C     2,=F'3'
         BE    *+4
         EX    2,TEST
         BCT   2,PASS
         XDECO 3,CARD
         BCT   4,ROUND
LAST     S     6,=F'1'
         BP    LAST
         BZ    4094(,15)
         DC    H'0'
TEST     CLI   CARD,0
CARD     DS    CL80
         END
== file alike
dump() {
    echo "$numbers" | s360 run --env=assist -w "$@" p.asm 2>/dev/null
}
for numbers; do
    dump $LIMIT >fast
    dump $LIMIT --counts=counts >observed
    grep -q 'LAST 10 BRANCH' fast && cmp fast observed || echo "$numbers"
done
== run sh alike '1 9000 0' '1 9000 3' '1 9000 12' '1 9000 20000' '900 11 0' '300 40 2' '3 5000 70'
== run for limit in 24200 50000 50003; do LIMIT=--max-instructions=$limit sh alike '9 5000 0'; done
