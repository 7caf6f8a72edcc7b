/* An observer sees each instruction and access in order, and can stop the run. */
#include "testsuite/sim/support/rig.h"

typedef struct {
    char log[256];
    SimAddress stop_at;
} Watcher;

static bool note(Watcher *watcher, char kind, SimAddress address, size_t size) {
    size_t used = strlen(watcher->log);
    snprintf(watcher->log + used, sizeof watcher->log - used, "%c%X/%zu ", kind, (unsigned)address,
             size);
    return address != watcher->stop_at;
}

static bool on_instruction(void *context, SimAddress address, const uint8_t *text,
                           unsigned length) {
    return note(context, text[0] == 0x0A ? 'V' : 'I', address, length);
}

static bool on_access(void *context, SimAccess access, SimAddress address, size_t size) {
    return note(context, access == SIM_STORE ? 'S' : 'F', address, size);
}

/* A 1,0(,13) / OI 4(13),1 / MVC 8(3,13),4(13) / SVC 3 */
static Sim *watched_machine(Watcher *watcher) {
    Sim *sim = rig_create(RIG_370, "5A10D000 9601D004 D202D008D004 0A03", "@2000=00000001");
    sim_observe(sim, &(SimObserver){watcher, on_instruction, on_access});
    return sim;
}

static void check_order(void) {
    Watcher watcher = {0};
    Sim *sim = watched_machine(&watcher);
    sim_run(sim, SIM_NO_LIMIT);
    CHECK(strcmp(watcher.log, "I1000/4 F2000/4 I1004/4 F2004/1 S2004/1 "
                              "I1008/6 F2004/3 S2008/3 V100E/2 ") == 0);
    sim_free(sim);
}

static void check_stop(const char *title, SimAddress stop_at, const char *state) {
    Watcher watcher = {.stop_at = stop_at};
    Sim *sim = watched_machine(&watcher);
    SimStop stop = sim_run(sim, SIM_NO_LIMIT);
    check(stop.reason == SIM_STOP_OBSERVER && rig_matches(sim, &stop, state), "%s", title);
    sim_observe(sim, NULL);
    stop = sim_run(sim, SIM_NO_LIMIT);
    check(rig_matches(sim, &stop, "svc=3 r1=1 count=4"), "each instruction runs once around %s",
          title);
    sim_free(sim);
}

int main(void) {
    check_order();
    check_stop("a breakpoint", 0x1000, "ia=1000 r1=0 count=0");
    check_stop("a watchpoint", 0x2008, "ia=100E @2008=01 count=3");
    return 0;
}
