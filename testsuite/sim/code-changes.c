/* A store into code takes effect at the next instruction, however often that has run before. */
#include "testsuite/sim/support/rig.h"

static const RigCase programs[] = {
    /* LOOP STC 1,*+7 / LA 2,0(,2) / BCT 1,LOOP */
    {"the next instruction's last byte", "4210C007 41202000 4610C000 0A03", "r1=A",
     "r2=37 count=1F"},
    /* LOOP NOP SKIP / LA 2,1(,2) / SKIP XI LOOP+1,X'F0' / BCT 1,LOOP */
    {"a branch used as a switch", "4700C008 41202001 97F0C001 4610C000 0A03", "r1=A", "r2=5"},
    /* LOOP XI NEXT+1,X'80' / CR 1,1 / NEXT BE SKIP / LA 2,1(,2) / SKIP BCT 1,LOOP */
    {"a branch just after a comparison", "9780C007 1911 4780C00E 41202001 4610C000 0A03", "r1=A",
     "r2=5"},
    /* LOOP LR 3,1 / NEXT AR 2,3 / XI NEXT,X'01' / BCT 1,LOOP, so AR and SR take turns */
    {"the second of a pair", "1831 1A23 9701C002 4610C000 0A03", "r1=A", "r2=5"},
    /* LOOP STC 1,0(3,12) / AR 2,4 / LA 3,4 / B LOOP, where the second STC makes AR an SVC */
    {"the first of a pair stores into the second", "4213C000 1A24 41300004 47F0C000",
     "r1=A r3=20 r4=1", "svc=24 r2=1 count=6"},
    /* LOOP LA 2,1(,2) / MVC LOOP(4),NEW / BCT 1,LOOP, where NEW is AR 2,2 twice */
    {"one instruction becomes two", "41202001 D203C000D000 4610C000 0A03", "r1=3 @2000=1A221A22",
     "r2=10"},
    /* MVC *(6),NEW / B *-6, where NEW is SVC 7 */
    {"an instruction replaces itself", "D205C000D000 47F0C000", "@2000=0A07", "svc=7 count=3"},
    /* LOOP LA 2,1(,2) / MVCL 4,6 / B LOOP */
    {"MVCL into code", "41202001 0E46 47F0C000", "r4=1000 r5=2 r7=0A000000", "svc=A r2=1"},
    /* LOOP LA 2,0(,2), which lies across two pages / STC 1,LOOP+3 / BCT 1,LOOP */
    {"the part in the next page", "", "ia=17FE @17FE=412020004210C8014610C7FE0A03 r1=4", "r2=9"},
    /* LOOP EX 0,NEW / STC 1,NEW+3 / BCT 1,LOOP, where NEW is LA 2,0(,2) */
    {"the target of EX", "4400D000 4210D003 4610C000 0A03", "r1=4 @2000=41202000", "r2=9"},
    /* LOOP ST 1,WORD / A 2,WORD / BCT 1,LOOP / SVC 3 / WORD DS F */
    {"data beside code", "5010C00E 5A20C00E 4610C000 0A03", "r1=64", "r2=13BA"},
    /* LOOP B *+4(3) / LA 2,1(,2) / X 3,=F'4' / BCT 1,LOOP */
    {"a branch whose target changes", "47F3C004 41202001 5730D000 4610C000 0A03", "r1=A @2003=04",
     "r2=5"},
};

static void check_host_write(void) {
    Sim *sim = rig_create(RIG_370, "41100001 0A03", "");
    sim_run(sim, SIM_NO_LIMIT);
    rig_set(sim, "@1003=02 ia=1000");
    SimStop stop = sim_run(sim, SIM_NO_LIMIT);
    check(rig_matches(sim, &stop, "r1=2"), "the host writes into code");
    rig_set(sim, "window=1000-1004 ia=1000");
    stop = sim_run(sim, SIM_NO_LIMIT);
    check(rig_matches(sim, &stop, "outside=1 ia=1004"), "the window closes on code that has run");
    sim_free(sim);
}

static void check_more_code_than_the_cache_holds(void) {
    Sim *sim = rig_create(RIG_370, "", "@301000=4610C0000A03 r1=2");
    sim_fill(sim, RIG_START, 0x19, 0x300000); /* CR 1,9 */
    SimStop stop = sim_run(sim, SIM_NO_LIMIT);
    check(rig_matches(sim, &stop, "svc=3 count=300003"), "two passes through 3 MB of code");
    sim_free(sim);
}

/* MVC 0(size,13),0(2) puts a new SVC among data, at `offset`, over an SVC that has run. */
static bool move_reaches_code(Sim *sim, unsigned size, unsigned offset) {
    enum { OLD = 0x2100, NEW = 0x3100 };
    rig_set(sim, "@2100=0A01 @3100=0A02 ia=2100");
    sim_run(sim, SIM_NO_LIMIT);
    sim_write(sim, RIG_START + 1, &(uint8_t){(uint8_t)(size - 1)}, 1);
    sim_set_register(sim, 13, OLD + 1 - offset);
    sim_set_register(sim, 2, NEW + 1 - offset);
    rig_set(sim, "ia=1000");
    return sim_run(sim, SIM_NO_LIMIT).code == 2;
}

static void check_every_byte_of_a_store(void) {
    Sim *sim = rig_create(RIG_370, "D200D0002000 07F3", "r3=2100");
    bool right = true;
    for (unsigned size = 1; size <= 256; size++)
        for (unsigned offset = 0; offset < size; offset++)
            right &= move_reaches_code(sim, size, offset);
    check(right, "each byte of a store of each length");
    sim_free(sim);
}

int main(void) {
    RIG_CHECK_PROGRAMS(RIG_370, programs);
    check_host_write();
    check_every_byte_of_a_store();
    check_more_code_than_the_cache_holds();
    return 0;
}
