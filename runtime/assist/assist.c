/* Starts and ends a program as ASSIST does. */
#include "runtime/assist/assist.h"

#include "runtime/assist/completion.h"
#include "runtime/ending.h"
#include "runtime/loader.h"

#include <inttypes.h>

/* What was never set shows in a dump as 4s in registers and 5s in storage. */
#define UNSET_REGISTER UINT32_C(0xF4F4F4F4)
#define UNSET_FLOAT_REGISTER UINT64_C(0xF4F4F4F4F4F4F4F4)
#define RETURN_REGISTER ((uint32_t)-100000)
enum { UNSET_STORAGE = 0xF5, LAST_FLOAT_REGISTER = 6 };

/* The program is followed by its caller's save area, and then by some spare storage. */
enum { SLACK = 256, TAIL_SIZE = SAVE_AREA_SIZE + SLACK };

static const AbendCode branch_out = {ABEND_ASSIST, ASSIST_BRANCH_OUT, "branch out of the program"};

static void unset_registers(Sim *sim) {
    for (unsigned number = 0; number < SIM_REGISTERS; number++)
        sim_set_register(sim, number, UNSET_REGISTER);
    for (unsigned number = 0; number <= LAST_FLOAT_REGISTER; number += 2)
        sim_set_float_register(sim, number, UNSET_FLOAT_REGISTER);
}

static bool start(Runtime *runtime, const Program *program, Diagnostics *diags) {
    SimRange room = {program->module->assembled_origin,
                     (RETURN_REGISTER & ADDRESS_MASK_24) - TAIL_SIZE};
    const LoadedProgram *loaded = loader_load(runtime, program, room, diags);
    if (!loaded)
        return false;

    uint32_t save_area = loaded->address + loaded->size;
    sim_fill(runtime->sim, save_area, UNSET_STORAGE, TAIL_SIZE);
    sim_fill(runtime->sim, save_area + SAVE_AREA_BACK_CHAIN, 0, WORD_SIZE);
    runtime->storage = (SimRange){loaded->address, save_area + TAIL_SIZE};
    runtime->x.dump_range = runtime->storage;
    sim_set_windows(runtime->sim, runtime->storage, runtime->storage);

    unset_registers(runtime->sim);
    loader_enter(runtime, loaded, save_area, RETURN_REGISTER);
    history_watch(&runtime->history, runtime->sim, NULL);
    return true;
}

static void supervisor_call(Runtime *runtime, unsigned number) {
    end_with_abend(runtime, ending_exception_code(SIM_PRIVILEGED_OPERATION),
                   "ASSIST provides no supervisor calls, so SVC %u cannot be used", number);
}

static void bad_branch(Runtime *runtime) {
    uint64_t target = sim_psw(runtime->sim).address;
    SimRange storage = runtime->storage;
    gap_close(runtime);
    if (runtime->history.instructions.count > 0)
        runtime->stop.address = trace_last(&runtime->history.instructions)->psw.address;

    if (target == runtime->return_address)
        end_with_return(runtime, 0);
    else if (target % 2 != 0 && target >= storage.start && target < storage.end)
        end_with_abend(runtime, ending_exception_code(SIM_SPECIFICATION),
                       "the program branched to %06" PRIX64 ", which is an odd address", target);
    else
        end_with_abend(runtime, branch_out,
                       "the program branched to %06" PRIX64 ", outside its storage (%06" PRIX64
                       " to %06" PRIX64 ")",
                       target, storage.start, storage.end - 1);
}

static void finish(Runtime *runtime) {
    history_finish(&runtime->history);
    if (runtime->outcome.kind == OUTCOME_ABEND || runtime->outcome.kind == OUTCOME_LIMIT)
        completion_dump(runtime);
}

const Supervisor assist_supervisor = {
    .start = start, .supervisor_call = supervisor_call, .bad_branch = bad_branch, .finish = finish};
