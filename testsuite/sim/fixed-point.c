/* Loads, stores, binary arithmetic and shifts, at their edges. */
#include "testsuite/sim/support/rig.h"

static const RigCase transfers[] = {
    {"LR keeps the code", "1812", "r2=80000000 cc=3", "r1=80000000 cc=3 ia=1002"},
    {"L adds index, base and displacement", "5812D004", "r2=FFFFFFFC @2000=01020304",
     "r1=01020304"},
    {"register 0 is no base or index", "58100010", "r0=100 @10=0A0B0C0D", "r1=0A0B0C0D"},
    {"LH extends the sign", "4810D000", "@2000=8001", "r1=FFFF8001"},
    {"LA keeps 24 bits", "41102002", "r2=FFFFFFFF", "r1=1"},
    {"IC keeps three bytes", "4310D000", "r1=11223344 @2000=FF", "r1=112233FF"},
    {"ST", "5010D001", "r1=11223344", "@2000=001122334400"},
    {"STH", "4010D000", "r1=11223344", "@2000=334400"},
    {"STC", "4210D000", "r1=11223344", "@2000=4400"},
    {"STM goes round to register 0", "90F1D000", "r15=F r0=10 r1=11",
     "@2000=0000000F000000100000001100"},
    {"LM may replace its base", "98DED000", "@2000=0000000100000002", "r13=1 r14=2"},
    {"ICM, first bit one", "BF15D000", "r1=11223344 @2000=8001", "r1=11803301 cc=1"},
    {"ICM, first bit zero", "BF1CD000", "r1=11223344 @2000=00FF", "r1=00FF3344 cc=2"},
    {"ICM of zeros", "BF13D000", "r1=11223344 cc=3", "r1=11220000 cc=0"},
    {"ICM with no mask", "BF10D000", "r1=11 @2000=FF cc=3", "r1=11 cc=0"},
    {"STCM", "BE1AD000", "r1=11223344", "@2000=113300"},
    {"CLM is unsigned", "BD19D000", "r1=80FFFF01 @2000=7F02", "cc=2"},
    {"CLM, equal", "BD16D000", "r1=11223344 @2000=2233 cc=3", "cc=0"},
    {"CS, equal", "BA12D000", "r1=5 r2=6 @2000=00000005 cc=3", "@2000=00000006 r1=5 cc=0"},
    {"CS, unequal", "BA12D000", "r1=4 r2=6 @2000=00000005", "@2000=00000005 r1=5 cc=1"},
    {"CS needs a boundary on any model", "BA12D002", "", "pgm=6"},
    {"CDS, equal", "BB24D000", "r3=5 r4=6 r5=7 @2004=00000005", "@2000=0000000600000007 cc=0"},
    {"CDS, unequal", "BB24D000", "@2000=0000000100000002", "r2=1 r3=2 cc=1"},
};

static const RigCase arithmetic[] = {
    {"AR, zero", "1A12", "r1=5 r2=FFFFFFFB cc=3", "r1=0 cc=0"},
    {"A overflows", "5A10D000", "r1=7FFFFFFF @2000=00000001", "r1=80000000 cc=3"},
    {"overflow completes, then interrupts", "1A11", "r1=80000000 mask=8",
     "r1=0 cc=3 pgm=8 ia=1002"},
    {"only its own mask bit enables overflow", "1A11", "r1=80000000 mask=7", "cc=3"},
    {"AH", "4A10D000", "r1=1 @2000=FFFD", "r1=FFFFFFFE cc=1"},
    {"SR of the least number from itself", "1B11", "r1=80000000 cc=3", "r1=0 cc=0"},
    {"S of the least number from 0", "5B10D000", "@2000=80000000", "r1=80000000 cc=3"},
    {"SH", "4B10D000", "@2000=8000", "r1=8000 cc=2"},
    {"ALR, zero with carry", "1E12", "r1=FFFFFFFF r2=1 mask=8", "r1=0 cc=2"},
    {"AL, no carry", "5E10D000", "r1=7FFFFFFF @2000=00000001", "r1=80000000 cc=1"},
    {"SLR of zero carries", "1F12", "r1=5", "r1=5 cc=3"},
    {"SL borrows", "5F10D000", "@2000=00000001", "r1=FFFFFFFF cc=1"},
    {"LTR of the least number", "1212", "r2=80000000", "r1=80000000 cc=1"},
    {"LCR overflows", "1312", "r2=80000000", "r1=80000000 cc=3"},
    {"LPR", "1012", "r2=FFFFFFFB", "r1=5 cc=2"},
    {"LPR overflows", "1012", "r2=80000000 mask=8", "r1=80000000 cc=3 pgm=8"},
    {"LNR cannot overflow", "1112", "r2=80000000 mask=8", "r1=80000000 cc=1"},
    {"CR across the whole range", "1912", "r1=80000000 r2=7FFFFFFF", "cc=1"},
    {"C", "5910D000", "r1=1 @2000=FFFFFFFF", "cc=2"},
    {"CH", "4910D000", "r1=FFFF @2000=FFFF", "cc=2"},
    {"CLR", "1512", "r1=80000000 r2=7FFFFFFF", "cc=2"},
    {"CL", "5510D000", "r1=1 @2000=FFFFFFFF", "cc=1"},
    {"MR squares the least number", "1C23", "r3=80000000 cc=1", "r2=40000000 r3=0 cc=1"},
    {"M", "5C20D000", "r3=3 @2000=FFFFFFFE", "r2=FFFFFFFF r3=FFFFFFFA"},
    {"MH drops what does not fit", "4C10D000", "r1=40000001 @2000=0004 mask=8", "r1=4"},
    {"a remainder has the dividend's sign", "1D24", "r2=FFFFFFFF r3=FFFFFFF9 r4=2",
     "r2=FFFFFFFF r3=FFFFFFFD"},
    {"D may give the least number", "5D20D000", "r3=80000000 @2000=FFFFFFFF", "r2=0 r3=80000000"},
    {"a quotient too large", "1D24", "r3=80000000 r4=1", "pgm=9 r2=0 r3=80000000"},
    {"the least dividend by -1", "1D24", "r2=80000000 r4=FFFFFFFF", "pgm=9"},
    {"division by zero", "1D24", "r3=1", "pgm=9 r3=1"},
};

static const RigCase shifts[] = {
    {"SLL by 32", "89100020", "r1=FFFFFFFF", "r1=0"},
    {"a count has six bits", "88102041", "r1=80000000 r2=100", "r1=40000000"},
    {"SRA by 63", "8A10003F", "r1=80000000", "r1=FFFFFFFF cc=1"},
    {"SRA to zero", "8A100001", "r1=1 cc=3", "r1=0 cc=0"},
    {"SLA keeps the sign as it overflows", "8B100001", "r1=40000001", "r1=2 cc=3"},
    {"SLA of -1 by 31", "8B10001F", "r1=FFFFFFFF", "r1=80000000 cc=1"},
    {"SLA of -1 by 32 loses a zero", "8B100020", "r1=FFFFFFFF mask=8", "r1=80000000 cc=3 pgm=8"},
    {"SLDL", "8D200004", "r2=F0000001 r3=20000003", "r2=12 r3=30"},
    {"SRDL", "8C200024", "r2=F0000010", "r2=0 r3=0F000001"},
    {"SRDA", "8E200020", "r2=FFFFFFFB", "r2=FFFFFFFF r3=FFFFFFFB cc=1"},
    {"SLDA to the least number", "8F20003F", "r2=FFFFFFFF r3=FFFFFFFF", "r2=80000000 r3=0 cc=1"},
    {"SLDA overflows", "8F20003F", "r3=1", "r2=0 r3=0 cc=3"},
};

int main(void) {
    RIG_CHECK_INSTRUCTIONS(transfers);
    RIG_CHECK_INSTRUCTIONS(arithmetic);
    RIG_CHECK_INSTRUCTIONS(shifts);
    return 0;
}
