/* Branches, linkage and EX. */
#include "testsuite/sim/support/rig.h"

static const RigCase branching[] = {
    {"BALR links with ILC, code and mask", "05EF", "r15=FF003000 cc=2 mask=5",
     "r14=65001002 ia=3000"},
    {"BALR to register 0 only links", "05C0", "r0=3000", "r12=40001002 ia=1002"},
    {"BALR reads its target first", "05FF", "r15=3000", "r15=40001002 ia=3000"},
    {"BAL", "45D0D004", "cc=3", "r13=B0001004 ia=2004"},
    {"BAS", "4DE0D000", "cc=3 mask=F", "r14=1004 ia=2000"},
    {"BASR", "0DED", "cc=3", "r14=1002 ia=2000"},
    {"BCR to register 0", "07F0", "r0=3000", "ia=1002"},
    {"BCT from 1", "4610D000", "r1=1", "r1=0 ia=1004"},
    {"BCT from 0", "4610D000", "", "r1=FFFFFFFF ia=2000"},
    {"BCT on its own base", "46D0D000", "", "r13=1FFF ia=2000"},
    {"BCTR to register 0", "0610", "r1=80000000 mask=8", "r1=7FFFFFFF ia=1002"},
    {"BXLE at the limit", "8712D000", "r1=4 r2=4 r3=8", "r1=8 ia=2000"},
    {"BXLE past the limit", "8712D000", "r1=5 r2=4 r3=8", "r1=9 ia=1004"},
    {"BXH with an odd register", "8613D000", "r1=FFFFFFFE r3=FFFFFFFF", "r1=FFFFFFFD ia=1004"},
    {"BXH compares with the old limit", "8632D000", "r2=1 r3=5", "r3=6 ia=2000"},
    {"SPM", "0410", "r1=EA000000", "cc=2 mask=A"},
    {"the PSW wraps", "", "ia=FFFFFE @FFFFFE=4110 @0=0007", "r1=7 ia=2"},
};

static const RigCase executing[] = {
    {"EX supplies a length", "4410D000", "r1=FFFFFF01 @2000=D200D100D200 @2200=C1C2C3",
     "@2100=C1C200 @2000=D200 ia=1004 count=1"},
    {"EX with register 0", "4400D000", "r0=FF r2=7 @2000=1812", "r1=7"},
    {"EX of BALR links past the EX", "4400D000", "@2000=05E0", "r14=80001004 ia=1004"},
    {"EX of a branch", "4410D000", "r1=F0 @2000=4700D100", "ia=2100"},
    {"EX of SVC", "4410D000", "r1=23 @2000=0A00", "svc=23 ilc=2 at=1000 ia=1004 text=0A23"},
    {"EX of an X instruction", "4410D000", "r1=3 @2000=E020D0000085",
     "pgm=1 ilc=2 ia=1004 text=E023D0000085"},
    {"EX of EX", "4400D000", "@2000=4400D000", "pgm=3 ilc=2 at=1000"},
    {"EX of an odd address", "4400D001", "", "pgm=6 operand=2001"},
    {"EX of an instruction partly outside", "4400D000", "window=1000-2004 @2000=D200", "pgm=4"},
};

static const RigCase calls[] = {
    /* LOOP BAL 14,0(,13) / LA 2,1(,2) / BCT 1,LOOP, with BR 14 or B 4(14) at 0(13) */
    {"a return", "45E0D000 41202001 4610C000 0A03", "r1=5 @2000=07FE", "r2=5 count=15"},
    {"a return further on", "45E0D000 41202001 4610C000 0A03", "r1=5 @2000=47FE0004", "r2=0 svc=3"},
    {"register 0 is no return", "4500D000 0A01", "@2000=07F00A02", "svc=2"},
    /* LOOP EX 0,CALL / BCT 1,LOOP, where CALL is BALR 14,13 */
    {"a return to an EX", "4400D002 4610C000 0A03", "r1=5 @2000=07FE05ED", "svc=3 count=10"},
    /* LOOP BAL 14,0(,13) / LA 13,256(,13) / B LOOP */
    {"a base that moves", "45E0D000 41D0D100 47F0C000", "@2000=07FE @2100=07FE @2200=0A02",
     "svc=2"},
};

/* SPM 1 sets the code for the branch, which skips SVC 0 to reach SVC 1. The second run finds the
 * branch decoded and its target remembered. */
static bool obeys_mask(const char *format, unsigned mask, unsigned cc) {
    char code[32];
    snprintf(code, sizeof code, format, mask);
    Sim *sim = rig_create(RIG_370, code, "r2=1008");
    sim_set_register(sim, 1, cc << 28);
    bool right = true;
    for (int run = 0; run < 2; run++) {
        rig_set(sim, "ia=1000");
        right &= sim_run(sim, SIM_NO_LIMIT).code == ((mask & 8U >> cc) != 0);
    }
    sim_free(sim);
    return right;
}

static void check_masks(const char *mnemonic, const char *format) {
    bool right = true;
    for (unsigned mask = 0; mask < 16; mask++)
        for (unsigned cc = 0; cc < 4; cc++)
            right &= obeys_mask(format, mask, cc);
    check(right, "%s with every mask and code", mnemonic);
}

int main(void) {
    RIG_CHECK_INSTRUCTIONS(branching);
    RIG_CHECK_INSTRUCTIONS(executing);
    RIG_CHECK_PROGRAMS(RIG_370, calls);
    check_masks("BC after other work", "0410 1811 47%X02002 0A00 0A01");
    check_masks("BC", "0410 47%X02000 0A00 0A01");
    check_masks("BCR", "0410 1811 07%X2 0A00 0A01");
    return 0;
}
