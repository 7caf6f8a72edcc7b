/* What the differential test must leave out, with results worked from the architecture. */
#include "testsuite/sim/support/rig.h"

static const RigCase instructions[] = {
    {"TRTE refuses half an argument", "B9BF 8024", "r2=2000 r3=5", "pgm=6 r2=2000 r3=5"},
    {"so does TRTRE", "B9BD 8024", "r2=2000 r3=5", "pgm=6 r2=2000 r3=5"},
    {"SRSTU looks at the character across an odd end", "B9BE 0024",
     "r0=4142 r2=2003 r4=2000 @2000=00004142", "cc=1 r2=2002 r4=2000"},
    {"and at none beyond it", "B9BE 0024", "r0=4142 r2=2003 r4=2000 @2000=000000004142",
     "cc=2 r2=2003 r4=2000"},
    {"U+0800 is well formed", "B2A7 1024", "r2=3000 r3=2 r4=2000 r5=3 @2000=E0A080",
     "cc=0 @3000=0800 r3=0 r5=0"},
    {"U+07FF in three bytes is not", "B9B0 1024", "r2=3000 r3=4 r4=2000 r5=3 @2000=E09FBF",
     "cc=2 r3=4 r5=3"},
    {"unchecked, four bytes always give surrogates", "B2A7 0024",
     "r2=3000 r3=4 r4=2000 r5=4 @2000=F0808080", "cc=0 @3000=DBC0DC00"},
    {"MYHR takes any register", "B33D 2046", "", "ia=1004"},
    {"MVST leaves its source register alone", "B255 0024", "r2=3000 r4=2FFE @2FFE=C100",
     "cc=1 r2=3001 r4=2FFE @3000=C100"},
    {"an interrupted MVCLE says how far it came", "A824 0040",
     "window=0-3002 r2=3000 r3=5 r4=2000 r5=1 @2000=C1", "pgm=4 @3000=C140 r2=3002 r3=3 r5=0"},
    {"so does CKSM", "B241 0024", "window=0-3004 r2=1 r4=3000 r5=8 @3000=FFFFFFFF",
     "pgm=4 r2=1 r4=3004 r5=4"},
};

/* Each operand is 2 MB of zeros, or has no end. */
#define LONG_PAIRS "r2=200000 r3=200000 r4=400000 r5=200000 "
#define HALF_DONE "cc=3 r2=300000 r3=100000 "

static const RigCase long_operands[] = {
    {"MVCLE stops after 1 MB", "A824 0000", LONG_PAIRS, HALF_DONE "r4=500000 r5=100000"},
    {"so does CLCLE", "A924 0000", LONG_PAIRS, HALF_DONE "r4=500000 r5=100000"},
    {"MVST", "B255 0024", LONG_PAIRS "r0=1", "cc=3 r2=300000 r4=500000"},
    {"CLST", "B25D 0024", LONG_PAIRS "r0=1", "cc=3 r2=300000 r4=500000"},
    {"SRST", "B25E 0042", LONG_PAIRS "r0=1", "cc=3 r2=300000 r4=400000"},
    {"CUSE", "B257 0024", LONG_PAIRS "r0=1 r1=40 r5=0", HALF_DONE "r4=400000"},
    {"CKSM", "B241 0042", LONG_PAIRS, HALF_DONE "r4=400000"},
    {"TRE", "B2A5 0024", LONG_PAIRS "r0=1", HALF_DONE},
    {"TRTE", "B9BF 0024", LONG_PAIRS "r1=3000", HALF_DONE "r4=400000"},
    {"TROO", "B993 1024", LONG_PAIRS "r1=3000", HALF_DONE "r4=500000"},
    {"CU42", "B9B3 0042", LONG_PAIRS, HALF_DONE "r4=480000 r5=180000"},
    {"MVCL has no such stop", "0E24", LONG_PAIRS, "cc=0 r2=400000 r3=0"},
};

/* Storage is searched again and again for a byte that is not there. */
static bool endless_search_yields(SimConfig config) {
    enum { BUDGET = 1000000 };
    Sim *sim = rig_create(config, "4120 D000 B25E 0042 47F0 C000", "r0=77 r4=800000");
    SimStop stop = sim_run(sim, BUDGET);
    bool yielded = stop.reason == SIM_STOP_BUDGET && sim_instruction_count(sim) < BUDGET / 1000;
    sim_free(sim);
    return yielded;
}

int main(void) {
    SimConfig config = {.arch = ARCH_Z};
    rig_check(config, instructions, COUNT_OF(instructions), 1);
    rig_check(config, long_operands, COUNT_OF(long_operands), 1);
    check(endless_search_yields(config), "long searches end a run early");
    return 0;
}
