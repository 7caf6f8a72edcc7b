Whatever a program does, --check leaves its output and status alone.
== file make.awk
# Random instructions that work on DATA. A SPIE exit passes over those that fail.
function byte() { return int(rand() * 256) }
function address() { return sprintf("C%03X", int(rand() * 600)) }
function branches(code) { return code ~ /^(4[4-7D]|8[4-7]|A7|C0|C6|EC|E0)$/ }
BEGIN {
    srand(seed)
    print "P CSECT\n USING P,15\n B START\nSKIP BR 14\nSTART SPIE SKIP,((1,15))"
    for (i = 0; i < 1500; i++) {
        do code = 16 + int(rand() * 240); while (branches(sprintf("%02X", code)))
        text = sprintf("%02X%02X", code, byte())
        if (code >= 64) text = text address()
        if (code >= 192) text = text address()
        print " CNOP 2,4\n BALR 12,0\n B 8(,12)\n DC A(DATA)\n L 12,4(,12)\n DC X'" text "'"
    }
    print " BALR 12,0\n USING *,12\n XDUMP\n L 2,=A(DATA)\n XDUMP 0(2),900\n SR 15,15\n SVC 3"
    print " LTORG\nDATA DS 0D"
    for (i = 0; i < 60; i++) print " DC PL8'" byte() "'\n DS D"
    print " END"
}
== run for seed in 1 2 3 4 5 6 7 8; do
  awk -v seed=$((${S360_SEED:-0} * 8 + seed)) -f make.awk >p.asm
  s360 run --max-instructions=100000 --clock=2000-01-01 p.asm >plain 2>messages; echo $? >>plain
  s360 run --max-instructions=100000 --clock=2000-01-01 --check p.asm >checked 2>>findings; echo $? >>checked
  cmp plain checked || exit 1
  cat plain >>all
done
grep -q 'Wunset-storage' findings && grep -q 'XSNAP\|XDUMP' all
