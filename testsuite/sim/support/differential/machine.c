/* State goes in and out through the library, not through the guest driver, so that a fault in one
 * instruction spoils no other's cases. */
#include "testsuite/sim/support/differential/machine.h"

#include "sim/sim.h"

/* The instruction, and the zeros that it leads to. */
enum { BUDGET = 2 };

static void load_case(Sim *sim, const Case *test) {
    const State *state = &test->before;
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++)
        sim_set_register(sim, i, state->general[i]);
    for (unsigned i = 0; i < FLOAT_REGISTERS; i++)
        sim_set_float_register(sim, 2 * i, state->floating[i]);
    sim_write(sim, CODE_ADDRESS, state->code, CODE_SIZE);
    sim_write(sim, test->window, state->data, WINDOW_SIZE);
    sim_write(sim, 0, state->data + WINDOW_SIZE, SPILL_SIZE);
    sim_set_psw(sim, (SimPsw){
                         .address = CODE_ADDRESS,
                         .cc = state->cc,
                         .program_mask = state->program_mask,
                     });
}

static void save_state(const Sim *sim, const Case *test, State *state) {
    for (unsigned i = 0; i < GENERAL_REGISTERS; i++)
        state->general[i] = sim_register(sim, i);
    for (unsigned i = 0; i < FLOAT_REGISTERS; i++)
        state->floating[i] = sim_float_register(sim, 2 * i);
    sim_read(sim, CODE_ADDRESS, state->code, CODE_SIZE);
    sim_read(sim, test->window, state->data, WINDOW_SIZE);
    sim_read(sim, 0, state->data + WINDOW_SIZE, SPILL_SIZE);
    state->cc = sim_psw(sim).cc;
    state->program_mask = sim_psw(sim).program_mask;
}

static void run_case(Sim *sim, const Case *test, Outcome *outcome) {
    load_case(sim, test);
    SimStop stop = sim_run(sim, BUDGET);
    save_state(sim, test, &outcome->after);
    outcome->supervisor_call = stop.reason == SIM_STOP_SVC;
    outcome->code = stop.code;
    outcome->length = stop.length;
    outcome->address = (uint32_t)sim_psw(sim).address;
}

static bool permit_access(void *context, SimAccess access, SimAddress address, size_t size) {
    (void)context, (void)access, (void)address, (void)size;
    return true;
}

void machine_run(const Batch *batch, bool observed, Outcome *outcomes) {
    Sim *sim = sim_create(&(SimConfig){.arch = ARCH_370, .storage_size = batch->storage_size});
    if (observed)
        sim_observe(sim, &(SimObserver){.access = permit_access});
    for (size_t i = 0; i < batch->count; i++)
        run_case(sim, &batch->cases[i], &outcomes[i]);
    sim_free(sim);
}
