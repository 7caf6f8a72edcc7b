/* z/Architecture's general instructions, at the edges of their rules. */
#include "testsuite/sim/support/rig.h"

static const RigCase arithmetic[] = {
    {"AHI keeps the high half", "A71AFFFE", "g1=500000001", "g1=5FFFFFFFF cc=1"},
    {"AGR carries into the high half", "B9080012", "g1=FFFFFFFF g2=1", "g1=100000000 cc=2"},
    {"AGR overflows", "B9080012", "g1=7FFFFFFFFFFFFFFF g2=1 mask=8",
     "g1=8000000000000000 cc=3 pgm=8"},
    {"AGHI reaches the least number", "A71BFFFF", "g1=8000000000000001",
     "g1=8000000000000000 cc=1"},
    {"AGF extends the sign", "E310D0000018", "g1=1 @2000=FFFFFFFE", "g1=FFFFFFFFFFFFFFFF cc=1"},
    {"ALGF does not", "E310D000001A", "g1=2 @2000=FFFFFFFE", "g1=100000000 cc=1"},
    {"ASI stores before it interrupts", "EB01D000006A", "@2000=7FFFFFFF mask=8",
     "@2000=80000000 cc=3 pgm=8"},
    {"ALSI with a negative number", "EBFFD000006E", "@2000=00000001", "@2000=00000000 cc=2"},
    {"SRK takes R3 from R2", "B9F93012", "r2=5 r3=7", "r1=FFFFFFFE cc=1"},
    {"ALCGR carries right through", "B9880012", "g1=5 g2=FFFFFFFFFFFFFFFF cc=2", "g1=5 cc=3"},
    {"SLBGR borrows", "B9890012", "g1=5 g2=5 cc=1", "g1=FFFFFFFFFFFFFFFF cc=1"},
    {"SLGR of zero does not borrow", "B90B0012", "g1=5", "g1=5 cc=3"},
    {"AHHLR", "B9D83012", "g1=9 g2=300000000 g3=100000004", "g1=700000009 cc=2"},
    {"ALSIHN keeps the code", "CC1BFFFFFFFF", "g1=100000002 cc=1", "g1=2 cc=1"},
    {"LPGR of the least number", "B9000012", "g2=8000000000000000", "g1=8000000000000000 cc=3"},
    {"LNGR of the least number", "B9010012", "g2=8000000000000000", "g1=8000000000000000 cc=1"},
    {"LCGFR cannot overflow", "B9130012", "r2=80000000", "g1=80000000 cc=2"},
    {"MLGR", "B9860024", "g3=FFFFFFFFFFFFFFFF g4=FFFFFFFFFFFFFFFF", "g2=FFFFFFFFFFFFFFFE g3=1"},
    {"MSGFI", "C210FFFFFFFD", "g1=100000000", "g1=FFFFFFFD00000000"},
    {"DLGR", "B9870024", "g2=1 g3=1 g4=2", "g2=1 g3=8000000000000000"},
    {"DLR whose quotient is too large", "B9970024", "r2=2 r4=2", "pgm=9 r2=2"},
    {"DSGFR leaves the dividend's sign", "B91D0024", "g2=99 g3=FFFFFFFFFFFFFFF9 r4=2",
     "g2=FFFFFFFFFFFFFFFF g3=FFFFFFFFFFFFFFFD"},
    {"DSGR of the least number by -1", "B90D0024", "g3=8000000000000000 g4=FFFFFFFFFFFFFFFF",
     "pgm=9 g3=8000000000000000"},
    {"MLGR needs a pair", "B9860034", "", "pgm=6"},
};

static const RigCase comparing[] = {
    {"CGR of the extremes", "B9200012", "g1=8000000000000000 g2=7FFFFFFFFFFFFFFF", "cc=1"},
    {"CLGR of the extremes", "B9210012", "g1=8000000000000000 g2=7FFFFFFFFFFFFFFF", "cc=2"},
    {"CLGFI has no sign", "C21EFFFFFFFF", "g1=FFFFFFFF cc=3", "cc=0"},
    {"CHHSI", "E554D000FFFF", "@2000=0001", "cc=2"},
    {"CLHHSI", "E555D000FFFF", "@2000=0001", "cc=1"},
    {"CIT traps", "EC10FFFF2072", "", "pgm=7 dxc=FF"},
    {"CLFIT does not", "EC10FFFF2073", "", "ia=1006"},
    {"CIJ has a sign", "EC120010FF7E", "", "ia=1020"},
    {"CLIJ has none", "EC120010FF7F", "r1=1", "ia=1006"},
    {"CGRB", "EC12D00840E4", "g1=1 g2=100000000 cc=3", "ia=2008 cc=3"},
    {"BRXHG", "EC12FFF80044", "g1=FFFFFFFF g2=1 g3=FFFFFFFF", "g1=100000000 ia=FF0"},
    {"BRCTG", "A7170004", "g1=100000001", "g1=100000000 ia=1008"},
    {"BRCTH", "CC1600000004", "g1=100000005", "g1=5 ia=1006"},
};

static const RigCase moving[] = {
    {"A long displacement has a sign", "E310DFFCFF58", "@1FFC=01020304", "r1=01020304"},
    {"LGB", "E310D0000077", "@2000=80", "g1=FFFFFFFFFFFFFF80"},
    {"LLGT", "E310D0000017", "g1=FFFFFFFFFFFFFFFF @2000=FFFFFFFF", "g1=7FFFFFFF"},
    {"LLIHL", "A51D8001", "g1=FFFFFFFFFFFFFFFF", "g1=800100000000"},
    {"IIHH", "A5101234", "g1=FFFFFFFFFFFFFFFF", "g1=1234FFFFFFFFFFFF"},
    {"LRVH", "E310D000001F", "r1=AAAAAAAA @2000=1234", "r1=AAAA3412"},
    {"STRVG", "E310D000002F", "g1=0102030405060708", "@2000=0807060504030201"},
    {"MVGHI", "E548D000FFFE", "", "@2000=FFFFFFFFFFFFFFFE"},
    {"LGRL", "C41800000800", "@2000=0102030405060708", "g1=0102030405060708"},
    {"LGRL off its boundary", "C41800000802", "", "pgm=6 operand=2004"},
    {"STMG goes round", "EBF0D0000024", "g15=100000002 g0=3",
     "@2000=00000001000000020000000000000003"},
    {"LMD", "EF11D004D000", "@2000=0000000100000002", "g1=200000001"},
    {"ICMH", "EB19D0000080", "g1=FFFFFFFFFFFFFFFF @2000=0102", "g1=01FFFF02FFFFFFFF cc=2"},
    {"LOCGR when due", "B9E24012", "g2=100000000 cc=1", "g1=100000000"},
    {"STOC when not", "EB14D00000F3", "r1=5", "@2000=00000000"},
    {"LAAG", "EB12D00000E8", "g2=1 @2000=00000000FFFFFFFF",
     "g1=FFFFFFFF @2000=0000000100000000 cc=2"},
    {"LAN off its boundary", "EB12D00200F4", "", "pgm=6"},
    {"CDSG when equal", "EB24D000003E", "g4=1 g5=2", "@2000=00000000000000010000000000000002 cc=0"},
    {"CSG when not", "EB24D0000030", "@2000=0000000100000000", "g2=100000000 cc=1"},
    {"LAM", "9AF0D000", "@2000=0000000100000002", "a15=1 a0=2"},
    {"LAE", "5110D004", "a1=7 a13=9", "r1=2004 a1=0"},
    {"IPM", "B2220010", "r1=FFFFFFFF cc=2 mask=9", "r1=29FFFFFF"},
};

static const RigCase bits[] = {
    {"NIHL tests only its own bits", "A5150000", "g1=FFFFFFFFFFFFFFFF", "g1=FFFF0000FFFFFFFF cc=0"},
    {"OGR sees the high half", "B9810012", "g2=8000000000000000", "g1=8000000000000000 cc=1"},
    {"TMLL with the leftmost a one", "A711000C", "r1=8", "cc=2"},
    {"TMLL with the leftmost a zero", "A711000C", "r1=4", "cc=1"},
    {"SLAG overflows", "EB120001000B", "g2=4000000000000001", "g1=2 cc=3"},
    {"SRAG", "EB12003F000A", "g2=8000000000000000", "g1=FFFFFFFFFFFFFFFF cc=1"},
    {"RLL by more than a word", "EB120024001D", "g1=500000000 r2=12345678", "g1=523456781"},
    {"RISBG wraps round", "EC123C030855", "g2=0123456789ABCDEF", "g1=2000000000000001 cc=2"},
    {"RISBG zeroes the rest", "EC1238BF0055", "g1=FFFFFFFFFFFFFFFF g2=1234", "g1=34 cc=2"},
    {"RISBHG", "EC12001F205D", "g1=7 g2=12345678", "g1=1234567800000007"},
    {"RXSBG only tests", "EC12803F0057", "g1=5 g2=4", "g1=5 cc=1"},
    {"FLOGR", "B9830024", "g4=100000001", "g2=1F g3=1 cc=2"},
    {"FLOGR of zero", "B9830024", "g3=1 cc=1", "g2=40 g3=0 cc=0"},
    {"POPCNT", "B9E10012", "g2=FF00070000000081", "g1=0800030000000002 cc=1"},
};

int main(void) {
    rig_check(RIG_Z, arithmetic, COUNT_OF(arithmetic), 1);
    rig_check(RIG_Z, comparing, COUNT_OF(comparing), 1);
    rig_check(RIG_Z, moving, COUNT_OF(moving), 1);
    rig_check(RIG_Z, bits, COUNT_OF(bits), 1);
    return 0;
}
