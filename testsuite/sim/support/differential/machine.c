/* The bare machine runs the very image that Hercules does. Otherwise state goes in and out through
 * the library, so that a fault in an instruction that the driver uses spoils no other's cases. */
#include "testsuite/sim/support/differential/machine.h"

#include "common/mem.h"
#include "sim/bare.h"
#include "testsuite/sim/support/differential/guest.h"

#include <stdlib.h>

/* The instruction, any that go with it, and the zeros that they lead to. */
enum { BUDGET = 8 };

/* Ample for the driver. */
enum { BUDGET_ON_BARE_MACHINE = 1000 };

static void load_case(Sim *sim, const Case *test) {
    const State *state = &test->before;
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++) {
        sim_set_wide_register(sim, i, state_register(state, i));
        sim_set_access_register(sim, i, state->access[i]);
        sim_set_float_register(sim, i, state->floating[i]);
    }
    sim_write(sim, test->start - PROLOGUE_SIZE, test->prologue, PROLOGUE_SIZE);
    sim_write(sim, test->start, state->code, CODE_SIZE);
    sim_write(sim, test->window, state->data, WINDOW_SIZE);
    sim_write(sim, test->areas[AREA_SPILL], state->data + WINDOW_SIZE, SPILL_SIZE);
    sim_trim_stack(sim, 0);
    sim_set_psw(sim, (SimPsw){case_entry(test), state->cc, state->program_mask, state->amode});
}

static void save_state(const Sim *sim, const Case *test, State *state) {
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++) {
        state_set_register(state, i, sim_wide_register(sim, i));
        state->access[i] = sim_access_register(sim, i);
        state->floating[i] = sim_float_register(sim, i);
    }
    sim_read(sim, test->start, state->code, CODE_SIZE);
    sim_read(sim, test->window, state->data, WINDOW_SIZE);
    sim_read(sim, test->areas[AREA_SPILL], state->data + WINDOW_SIZE, SPILL_SIZE);
    state->control = test->before.control;
    state->cc = sim_psw(sim).cc;
    state->program_mask = sim_psw(sim).program_mask;
    state->amode = sim_psw(sim).amode;
}

static void run_case(Sim *sim, const Case *test, Outcome *outcome) {
    load_case(sim, test);
    SimStop stop = sim_run(sim, BUDGET);
    save_state(sim, test, &outcome->after);
    outcome->supervisor_call = stop.reason == SIM_STOP_SVC;
    outcome->code = stop.code;
    /* Without windows, this is an address beyond storage. The machine names no exception for it. */
    if (stop.reason == SIM_STOP_OUTSIDE)
        outcome->code = stop.address % 2 ? SIM_SPECIFICATION : SIM_ADDRESSING;
    outcome->data_code = stop.data_code;
    outcome->length = stop.length;
    outcome->address = sim_psw(sim).address;
}

static bool permit_access(void *context, SimAccess access, SimAddress address, size_t size) {
    (void)context, (void)access, (void)address, (void)size;
    return true;
}

static void run_bare(const Batch *batch, bool observed, Outcome *outcomes) {
    Bare *bare = bare_create(&(SimConfig){.arch = ARCH_370, .storage_size = batch->storage_size});
    size_t size = guest_370.size(batch);
    uint8_t *image = mem_alloc(size);
    guest_370.build(image, batch);
    sim_write(bare_sim(bare), 0, image, size);
    if (observed)
        sim_observe(bare_sim(bare), &(SimObserver){.access = permit_access});
    bare_restart(bare);
    bare_run(bare, (batch->count + GUEST_MAX_CASES) * BUDGET_ON_BARE_MACHINE);
    sim_read(bare_sim(bare), 0, image, size);
    guest_370.read(image, batch, outcomes);
    free(image);
    bare_free(bare);
}

static void run_hosted(const Batch *batch, bool observed, Outcome *outcomes) {
    Sim *sim = sim_create(&(SimConfig){.arch = batch->arch, .storage_size = batch->storage_size});
    if (observed)
        sim_observe(sim, &(SimObserver){.access = permit_access});
    for (size_t i = 0; i < batch->count; i++)
        run_case(sim, &batch->cases[i], &outcomes[i]);
    sim_free(sim);
}

void machine_run(const Batch *batch, bool observed, Outcome *outcomes) {
    (batch->is_bare ? run_bare : run_hosted)(batch, observed, outcomes);
}
