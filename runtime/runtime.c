/* Runs the machine, and hands each of its stops to the part that deals with it. */
#include "runtime/runtime.h"

#include "runtime/assist/assist.h"
#include "runtime/assist/instructions.h"
#include "runtime/data/data.h"
#include "runtime/ending.h"
#include "runtime/files.h"
#include "runtime/limits.h"
#include "runtime/os/clock.h"
#include "runtime/os/layout.h"
#include "runtime/os/os.h"

Sim *runtime_create_machine(const Runtime *runtime) {
    Arch arch = runtime->options.arch;
    SimConfig config = {.arch = arch,
                        .storage_size = has_high_storage(runtime) ? LAYOUT_END : LAYOUT_LINE,
                        .least_storage = LAYOUT_LINE,
                        .check_alignment = under_assist(runtime) || arch == ARCH_360,
                        .clock = clock_first_tod(&runtime->options)};
    return sim_create(&config);
}

Runtime *runtime_create(const RuntimeOptions *options, const Host *host, const Program *program,
                        Diagnostics *diags) {
    Runtime *runtime = mem_alloc(sizeof *runtime);
    runtime->options = *options;
    runtime->host = *host;
    runtime->diags = diags;
    if (!options->codepage)
        runtime->options.codepage = codepage_default();
    if (under_assist(runtime) && options->arch != ARCH_360)
        runtime->options.arch = ARCH_370;
    runtime->supervisor = under_assist(runtime) ? &assist_supervisor : &os_supervisor;
    runtime->sim = runtime_create_machine(runtime);
    opcode_index_build(&runtime->opcodes, runtime->options.arch, true);

    if (runtime->supervisor->start(runtime, program, diags))
        return runtime;
    runtime_free(runtime);
    return NULL;
}

void runtime_free(Runtime *runtime) {
    if (!runtime)
        return;
    data_free(runtime);
    files_close_all(runtime);
    vec_free(&runtime->files);
    vec_free(&runtime->programs);
    region_free(&runtime->region);
    region_free(&runtime->high_region);
    calls_free(&runtime->calls);
    task_free(&runtime->task);
    buffer_free(&runtime->record);
    sim_free(runtime->gap.start);
    sim_free(runtime->sim);
    free(runtime->cause);
    free(runtime);
}

static void take_exception(Runtime *runtime, SimException exception) {
    if (!runtime->supervisor->intercept || !runtime->supervisor->intercept(runtime, exception))
        end_with_exception(runtime, exception);
}

static void take_program_interruption(Runtime *runtime) {
    /* Storage that a wide address misses is virtual: it is not the program's, rather than absent.
     */
    if (runtime->stop.code == SIM_ADDRESSING && has_high_storage(runtime))
        runtime->stop.code = SIM_PROTECTION;
    SimException exception = (SimException)runtime->stop.code;
    bool is_odd_address = exception == SIM_SPECIFICATION && runtime->stop.length == 0;
    if (data_explain_stray_call(runtime, exception))
        return;
    if (is_odd_address)
        runtime->supervisor->bad_branch(runtime);
    else if (exception != SIM_OPERATION || !x_perform(runtime))
        take_exception(runtime, exception);
}

/* Returns false if the observer wants control. */
static bool take_stop(Runtime *runtime) {
    switch (runtime->stop.reason) {
    case SIM_STOP_BUDGET:
        break;
    case SIM_STOP_SVC:
        runtime->supervisor->supervisor_call(runtime, runtime->stop.code);
        break;
    case SIM_STOP_PROGRAM:
        take_program_interruption(runtime);
        break;
    case SIM_STOP_OUTSIDE:
        runtime->supervisor->bad_branch(runtime);
        break;
    case SIM_STOP_OBSERVER:
        return false;
    }
    return true;
}

static uint64_t next_budget(Runtime *runtime) {
    const Supervisor *supervisor = runtime->supervisor;
    uint64_t until_due = supervisor->dispatch ? supervisor->dispatch(runtime) : SIM_NO_LIMIT;
    return is_running(runtime) ? lesser(until_due, limits_next_budget(runtime)) : 0;
}

static void run_slice(Runtime *runtime, uint64_t instructions) {
    uint64_t first = sim_instruction_count(runtime->sim);
    for (uint64_t done = 0; done < instructions && is_running(runtime);) {
        uint64_t budget = next_budget(runtime);
        if (budget == 0)
            return;
        budget = lesser(budget, instructions - done);
        runtime->stop =
            under_assist(runtime) ? gap_run(runtime, budget) : sim_run(runtime->sim, budget);
        if (!take_stop(runtime))
            return;
        if (runtime->outcome.kind == OUTCOME_ABEND && runtime->supervisor->recover)
            runtime->supervisor->recover(runtime);
        done = sim_instruction_count(runtime->sim) - first;
    }
}

static void finish(Runtime *runtime) {
    if (runtime->supervisor->finish)
        runtime->supervisor->finish(runtime);
    data_close_all(runtime);
    files_close_all(runtime);
}

const Outcome *runtime_run(Runtime *runtime, uint64_t instructions) {
    if (!is_running(runtime))
        return &runtime->outcome;
    limits_start_clock(runtime);
    run_slice(runtime, instructions);
    gap_close(runtime);
    limits_stop_clock(runtime);

    runtime->outcome.instructions = sim_instruction_count(runtime->sim);
    if (is_running(runtime))
        runtime->outcome.address = (uint32_t)sim_psw(runtime->sim).address;
    else
        finish(runtime);
    return &runtime->outcome;
}

Sim *runtime_machine(Runtime *runtime) {
    return runtime->sim;
}

void runtime_listen(Runtime *runtime, RuntimeListener listener) {
    runtime->listener = listener;
}

void runtime_observe(Runtime *runtime, const SimObserver *observer) {
    if (under_assist(runtime))
        history_watch(&runtime->history, runtime->sim, observer);
    else
        sim_observe(runtime->sim, observer);
}
