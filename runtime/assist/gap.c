#include "runtime/assist/gap.h"

#include "runtime/context.h"
#include "sim/tap.h"

enum {
    SHORT_RUN = 20000, /* takes less time to observe than a second machine takes to make */
    SHORT_GAP = 4096,
    /* What is observed before a gap, so that a program which soon stops pays for no copy. */
    LEAD = 64,
    BYTES_FOR_AN_INSTRUCTION = 128, /* copied in the time that it takes to observe one */
    SHORTEST_INSTRUCTION = 2,
};

static uint64_t storage_size(const Runtime *runtime) {
    return runtime->storage.end - runtime->storage.start;
}

static bool gap_matters(const Runtime *runtime) {
    return runtime->gap.is_open && runtime->history.branches.count < TRACE_SHOWN;
}

static void copy_machine(Runtime *runtime) {
    Gap *gap = &runtime->gap;
    SimAddress start = runtime->storage.start;
    if (!gap->start)
        gap->start = runtime_create_machine(runtime);
    sim_assign(gap->start, runtime->sim, 0);
    sim_write(gap->start, start, sim_view(runtime->sim).storage + start, storage_size(runtime));
}

static SimStop run_unobserved(Runtime *runtime, uint64_t budget) {
    copy_machine(runtime);
    runtime->gap.is_open = true;
    runtime->gap.before = runtime->history;
    sim_observe(runtime->sim, NULL);
    SimStop stop = sim_run(runtime->sim, budget);
    runtime->gap.end = sim_instruction_count(runtime->sim);
    runtime->history = (History){0};
    history_watch(&runtime->history, runtime->sim, NULL);
    return stop;
}

SimStop gap_run(Runtime *runtime, uint64_t budget) {
    const SimObserver *client = &runtime->history.client;
    uint64_t lead = LEAD + storage_size(runtime) / BYTES_FOR_AN_INSTRUCTION;
    if (sim_instruction_count(runtime->sim) < SHORT_RUN)
        lead += SHORT_RUN;
    if (client->instruction || client->access || budget < lead + SHORT_GAP)
        return sim_run(runtime->sim, budget);
    SimStop stop = sim_run(runtime->sim, lead);
    if (stop.reason != SIM_STOP_BUDGET || gap_matters(runtime))
        return stop;
    return run_unobserved(runtime, budget - lead);
}

/* Nothing stopped the first run before the gap's end, but for its budget. */
static void run_to(Sim *sim, uint64_t count) {
    while (sim_instruction_count(sim) < count)
        if (sim_run(sim, count - sim_instruction_count(sim)).reason != SIM_STOP_BUDGET)
            return;
}

static void repeat(Runtime *runtime) {
    Gap *gap = &runtime->gap;
    /* Without branching, a program can only go once through its storage. */
    uint64_t enough = (TRACE_SHOWN + 2) * storage_size(runtime) / SHORTEST_INSTRUCTION;
    if (gap->end > enough)
        run_to(gap->start, gap->end - enough);
    history_watch(&gap->before, gap->start, NULL);
    run_to(gap->start, gap->end);
    sim_observe(gap->start, NULL);
}

void gap_close(Runtime *runtime) {
    if (gap_matters(runtime)) {
        repeat(runtime);
        history_prepend(&runtime->history, &runtime->gap.before);
    }
    runtime->gap.is_open = false;
}
