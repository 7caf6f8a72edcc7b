/* Most operands are let through by a test that ignores their length. Near each end of the window,
 * an operand of each length must still be allowed if, and only if, all of it is inside. */
#include "testsuite/sim/support/rig.h"

enum { END = 0x3000, MIDDLE = 0x2000, LONGEST = 256 };

/* MVC 0(size,2),0(3) */
static bool moves(Sim *sim, uint32_t to, uint32_t from) {
    sim_set_register(sim, 2, to);
    sim_set_register(sim, 3, from);
    sim_set_psw(sim, (SimPsw){.address = RIG_START});
    return sim_run(sim, SIM_NO_LIMIT).reason == SIM_STOP_SVC;
}

static bool both_ways(Sim *sim, uint32_t address, bool allowed) {
    return moves(sim, address, MIDDLE) == allowed && moves(sim, MIDDLE, address) == allowed;
}

static bool edges_hold(uint32_t start) {
    Sim *sim = rig_create(RIG_370, "D20020003000 0A03", "");
    sim_set_windows(sim, (SimRange){start, END}, (SimRange){start, END});
    bool right = true;
    for (uint32_t size = 1; size <= LONGEST; size++) {
        sim_write(sim, RIG_START + 1, &(uint8_t){(uint8_t)(size - 1)}, 1);
        right &= both_ways(sim, END - size, true) && both_ways(sim, END - size + 1, false) &&
                 both_ways(sim, start, true) && both_ways(sim, start - 1, false);
    }
    sim_free(sim);
    return right;
}

int main(void) {
    check(edges_hold(0), "a window that starts at 0");
    check(edges_hold(0x800), "a window that starts higher");
    return 0;
}
