/* A branch that has run before goes by a hop if its target is near. Each distance, near or not,
 * must reach the same target as the first time, and a budget must still end on time. */
#include "sim/hops.h"
#include "testsuite/sim/support/rig.h"

enum { FARTHEST = 2 * (HOP_REACH + 8), PASSES = 1000, PASS_LENGTH = 3, BRANCH_SIZE = 4 };

/* B 0(,12) / ... / LA 2,1(,2) / BR 3, where register 12 points at the LA, and 3 at the B. All else
 * is zeros, which interrupt. */
static bool loops(SimAddress branch, int distance) {
    SimAddress target = branch + (SimAddress)distance;
    Sim *sim = rig_create(RIG_370, "", "");
    rig_load(sim, branch, "47F0C000");
    rig_load(sim, target, "41202001 07F3");
    sim_set_register(sim, 12, (uint32_t)target);
    sim_set_register(sim, 3, (uint32_t)branch);
    sim_set_psw(sim, (SimPsw){.address = branch});
    bool right = sim_run(sim, PASSES * PASS_LENGTH + 1).reason == SIM_STOP_BUDGET &&
                 sim_register(sim, 2) == PASSES && sim_psw(sim).address == target;
    sim_free(sim);
    return right;
}

static bool all_loop(SimAddress branch) {
    bool right = true;
    for (int distance = BRANCH_SIZE; distance <= FARTHEST; distance += 2)
        right &= loops(branch, distance) && loops(branch, -distance - 2);
    return right;
}

int main(void) {
    check(all_loop(0x1400), "each distance within a page");
    check(all_loop(0x17F0), "each distance from the end of a page");
    check(all_loop(0x1810), "each distance from the start of a page");
    return 0;
}
