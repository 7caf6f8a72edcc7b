/* What stops a run, and what the stop says. */
#include "testsuite/sim/support/rig.h"

static const RigCase on_370[] = {
    {"SVC", "1811 0A0D", "", "svc=D at=1002 ilc=1 ia=1004 count=2"},
    {"an unknown opcode has its own length", "FF0000000000", "", "pgm=1 ilc=3 ia=1006 count=1"},
    {"an X instruction is unknown", "5210D000", "", "pgm=1 ilc=2 text=5210D000"},
    {"SSM in problem state", "80000800", "", "pgm=2 ilc=2 ia=1004"},
    {"SIO in problem state", "9C00000C", "", "pgm=2"},
    {"an odd register comes before access", "5C10D000", "window=1000-1100", "pgm=6"},
    {"CDS needs two even registers", "BB23D000", "", "pgm=6"},
    {"floating-point register 8", "2882", "", "pgm=6"},
    {"an odd floating-point register", "3801", "", "pgm=6"},
    {"an extended operand in register 2", "3620", "", "pgm=6"},
    {"MC does nothing", "AF0F0000 0A03", "", "svc=3"},
    {"MC of class 16", "AF100000", "", "pgm=6"},
    {"an odd branch address", "47F0C005", "", "pgm=6 ilc=0 ia=1005 count=1"},
    {"operands need no boundary", "5810D001 0A03", "", "svc=3"},
    {"the last word of the window", "5810D000 0A03", "window=1000-2004", "svc=3"},
    {"one byte past the window", "5810D001", "window=1000-2004 r1=7",
     "pgm=4 operand=2001 r1=7 ia=1004"},
    {"one byte before the window", "43100FFF", "window=1000-2004", "pgm=4 operand=FFF"},
    {"a store that does not fit stores nothing", "9012D000", "window=1000-2004 r1=7",
     "pgm=4 @2000=00000000"},
    {"a branch out of the window", "07FE", "window=1000-2000 r14=FFFE7960",
     "outside=1 ia=FE7960 count=1"},
    {"running off the end", "1811 1811 0A03", "window=1000-1004", "outside=1 ia=1004 count=2"},
    {"an instruction partly outside", "1811 41100001", "window=1000-1004",
     "outside=1 ia=1002 r1=0"},
    {"the clock counts a microsecond each", "1811 1811 B205D000 0A03", "cc=3",
     "@2000=0000000000002000 cc=0"},
};

static const RigCase on_360[] = {
    {"ICM is too new", "BF1FD000", "", "pgm=1"},
    {"an aligned word", "5810D004 0A03", "@2004=00000007", "r1=7 svc=3"},
    {"a word off its boundary", "5810D002", "", "pgm=6 operand=2002"},
    {"a halfword off its boundary", "4010D001", "r1=FFFF", "pgm=6 @2000=00000000"},
    {"LM off its boundary", "9812D002", "", "pgm=6"},
    {"CVD off its boundary", "4E10D004", "", "pgm=6"},
    {"LD off its boundary", "6800D004", "", "pgm=6"},
    {"the boundary is tested under EX", "4400D000", "@2000=5810D002", "pgm=6 ilc=2"},
    {"the boundary comes before protection", "5810D002", "window=1000-1100", "pgm=6"},
    {"an address beyond storage", "58101000", "r1=10000", "pgm=5 operand=10000"},
};

static void check_resuming(void) {
    Sim *sim = rig_create(RIG_370, "0A01 0000 41100005 0A03", "");
    SimStop stop = sim_run(sim, SIM_NO_LIMIT);
    CHECK(rig_matches(sim, &stop, "svc=1 count=1"));
    stop = sim_run(sim, SIM_NO_LIMIT);
    CHECK(rig_matches(sim, &stop, "pgm=1 count=2"));
    stop = sim_run(sim, SIM_NO_LIMIT);
    CHECK(rig_matches(sim, &stop, "svc=3 r1=5 count=4"));
    sim_free(sim);
}

static void check_read_only_storage(void) {
    Sim *sim = rig_create(RIG_370, "58100010 50100010 96000010", "@10=00000007");
    sim_set_windows(sim, (SimRange){0, 0x3000}, (SimRange){0x1000, 0x3000});
    SimStop stop = sim_run(sim, SIM_NO_LIMIT);
    CHECK(rig_matches(sim, &stop, "r1=7 pgm=4 at=1004 operand=10"));
    CHECK(stop.operand_access == SIM_STORE);
    stop = sim_run(sim, SIM_NO_LIMIT);
    CHECK(rig_matches(sim, &stop, "pgm=4 at=1008"));
    CHECK(sim_store(sim, 0xFFF, "AB", 2) == SIM_PROTECTION);
    CHECK(!sim_write(sim, SIM_DEFAULT_STORAGE - 1, "AB", 2));
    sim_free(sim);
}

/* LOOP LM 2,3,0(13) / MVCL 2,4 / B LOOP, which clears 8 MB each time. */
static void check_long_moves_end_a_run(void) {
    Sim *sim = rig_create(RIG_370, "9823D000 0E24 47F0C000", "@2000=0010000000800000");
    SimStop stop = sim_run(sim, 3000);
    CHECK(stop.reason == SIM_STOP_BUDGET && rig_matches(sim, &stop, "count=17 ia=1006 cc=2"));
    sim_free(sim);
}

int main(void) {
    SimConfig model_30 = {.arch = ARCH_360, .check_alignment = true, .storage_size = 0x10000};
    RIG_CHECK_PROGRAMS(RIG_370, on_370);
    RIG_CHECK_PROGRAMS(model_30, on_360);
    check_resuming();
    check_long_moves_end_a_run();
    check_read_only_storage();
    return 0;
}
