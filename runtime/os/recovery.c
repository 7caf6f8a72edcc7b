/* ESTAE and STAE, the way into a recovery routine, and the two ways out: retry and percolation. */
#include "runtime/os/recovery.h"

#include "runtime/data/data.h"
#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"
#include "runtime/psw.h"

/* The fields of the SDWA. Each PSW is there twice, and the first 104 bytes are STAE's work area. */
enum {
    SDWA_PARAMETER = 0,
    SDWA_COMPLETION = 4,
    SDWA_BASIC_PSW = 8,
    SDWA_REGISTERS = 24,
    SDWA_NAME = 88,
    SDWA_ENTRY = 96,
    SDWA_EXTENDED_PSW = 104,
    SDWA_RETRY_REGISTERS = 136,
    SDWA_LENGTH = 200,
    SDWA_ERROR_TYPE = 232,
    SDWA_RETRY_ADDRESS = 240,
    SDWA_DECISION = 252,
    SDWA_RETRY_OPTIONS = 253,
    SDWA_PARAMETER_PAIR = 504, /* ours: what ESTAEX's parameter field points to */
    SDWA_SIZE = 512
};
enum { ERROR_PROGRAM_CHECK = 0x40, ERROR_BY_SVC = 0x10 };
enum { RETRY = 4, RETRY_LOADS_REGISTERS = 0x08, RETRY_FREES_SDWA = 0x04 };

/* What R0 says to a recovery routine or a retry routine. */
enum { NO_IO_WAS_ACTIVE = 8, THERE_IS_NO_SDWA = 12, SDWA_WAS_FREED = 20 };

enum { R_USER_PARAMETER = 2, MOST_ROUTINES = 4096 };

static void drop_newest(Runtime *runtime) {
    Recovery *recovery = vec_last(&runtime->task.recoveries);
    if (recovery->sdwa)
        region_release(&runtime->region, recovery->sdwa, SDWA_SIZE, 0);
    free(recovery->cause);
    runtime->task.recoveries.count--;
}

static Recovery *newest(const Runtime *runtime) {
    return runtime->task.recoveries.count ? vec_last(&runtime->task.recoveries) : NULL;
}

void recovery_after_return(Runtime *runtime) {
    while (newest(runtime) && newest(runtime)->depth > runtime->calls.frames.count)
        drop_newest(runtime);
}

/* The newest, if the running program set it up. */
static Recovery *own_newest(const Runtime *runtime) {
    Recovery *recovery = newest(runtime);
    return recovery && recovery->depth == runtime->calls.frames.count ? recovery : NULL;
}

void recovery_after_xctl(Runtime *runtime) {
    while (own_newest(runtime) && !own_newest(runtime)->outlasts_xctl)
        drop_newest(runtime);
}

/* | flags: 1 | exit: 3 | parameter: 4 |, to which ESTAE adds
 * | TCB: 4 | 1 | more flags: 1 | 2 | token: 4 | and, if those flags say so, | exit: 4 |. */
static bool read_list(Runtime *runtime, Recovery *recovery) {
    enum { IS_ESTAE = 0x10, MORE_FLAGS_AT = 13, LONG_EXIT_AT = 20 };
    enum { HAS_LONG_EXIT = 0x01, IS_ESTAEX = 0x02 };
    SimAddress list = guest_address_in(runtime, R_PARAMETER);
    uint32_t first = 0;
    uint8_t more = 0;
    if (!guest_fetch_word(runtime, list, &first) ||
        !guest_fetch_word(runtime, list + WORD_SIZE, &recovery->parameter))
        return false;
    recovery->is_stae = !(high_byte(first) & IS_ESTAE);
    uint32_t exit = first & ADDRESS_MASK_24;
    if ((!recovery->is_stae && !guest_fetch(runtime, list + MORE_FLAGS_AT, &more, sizeof more)) ||
        (more & HAS_LONG_EXIT && !guest_fetch_word(runtime, list + LONG_EXIT_AT, &exit)))
        return false;
    recovery->is_estaex = more & IS_ESTAEX;
    recovery->exit = guest_routine(runtime, exit);
    return true;
}

/* R0 is the function. R1 is the list, with its top bit for XCTL=YES. */
void svc_estae(Runtime *runtime) {
    enum { CANCELS = 0x04, OVERLAYS = 0x08, FOR_ESTAE = 0x80 };
    enum { NONE_TO_OVERLAY = 4, NO_STAE = 8, NO_ESTAE = 12, NO_ROOM = 20 };
    uint32_t function = sim_register(runtime->sim, R_ZERO);
    bool has_one = own_newest(runtime) != NULL;
    Recovery recovery = {.depth = runtime->calls.frames.count,
                         .stack_depth = sim_stack_depth(runtime->sim),
                         .outlasts_xctl = sim_register(runtime->sim, R_PARAMETER) & HIGH_BIT};
    if (!(function & CANCELS) && !read_list(runtime, &recovery))
        return;
    if (has_one && function & (CANCELS | OVERLAYS))
        drop_newest(runtime);
    if (function & CANCELS) {
        svc_return(runtime, has_one ? 0 : function & FOR_ESTAE ? NO_ESTAE : NO_STAE);
    } else if (runtime->task.recoveries.count == MOST_ROUTINES) {
        svc_return(runtime, NO_ROOM);
    } else {
        vec_push(&runtime->task.recoveries, recovery);
        svc_return(runtime, function & OVERLAYS && !has_one ? NONE_TO_OVERLAY : 0);
    }
}

/* The way out. */

static void load_retry_registers(Runtime *runtime, Recovery *recovery, const uint8_t *sdwa,
                                 Routine routine) {
    bool keeps_sdwa = recovery->sdwa && !(sdwa[SDWA_RETRY_OPTIONS] & RETRY_FREES_SDWA);
    psw_load_registers(runtime->sim, sdwa + SDWA_RETRY_REGISTERS);
    if (sdwa[SDWA_RETRY_OPTIONS] & RETRY_LOADS_REGISTERS) {
        guest_go_to(runtime, routine);
    } else {
        guest_call(runtime, routine, LAYOUT_EXIT_ROUTINE);
        sim_set_register(runtime->sim, R_ZERO,
                         keeps_sdwa       ? 0
                         : recovery->sdwa ? SDWA_WAS_FREED
                                          : THERE_IS_NO_SDWA);
        guest_set_address(runtime, R_PARAMETER, keeps_sdwa ? recovery->sdwa : recovery->parameter);
    }
    if (recovery->sdwa && !keeps_sdwa)
        region_release(&runtime->region, recovery->sdwa, SDWA_SIZE, 0);
    recovery->sdwa = 0;
}

/* The program that set the routine up goes on, and all that it had called is over. */
static void retry(Runtime *runtime, Recovery *recovery, const uint8_t *sdwa, uint32_t address) {
    calls_unwind(runtime, recovery->depth);
    sim_trim_stack(runtime->sim, recovery->stack_depth);
    data_abandon_opening(runtime);
    load_retry_registers(runtime, recovery, sdwa, (Routine){address, recovery->exit.mode});
    free(recovery->cause);
    recovery->cause = NULL;
    runtime->task.declines_dump = false;
    if (recovery->is_stae)
        drop_newest(runtime);
}

/* The abend stands, perhaps with another code, and goes to the routine before. */
static void percolate(Runtime *runtime, Recovery *recovery, uint32_t completion) {
    Abend first = recovery->abend;
    AbendCode code = task_take_completion(runtime, completion);
    if (code.kind == first.kind && code.code == first.code)
        end_with_abend(runtime, (AbendCode){first.kind, first.code, first.name}, "%s",
                       recovery->cause);
    else
        end_with_abend(runtime, code, "a recovery routine gave this code to another abend (%s): %s",
                       first.name, recovery->cause);
    runtime->outcome.abend.instructions = first.instructions;
    drop_newest(runtime);
}

static void put_retry_registers(const Runtime *runtime, const Recovery *recovery, uint8_t *sdwa) {
    psw_put_registers(sdwa + SDWA_RETRY_REGISTERS, runtime->sim);
    if (recovery->depth == runtime->calls.frames.count)
        return;
    const Frame *call = &runtime->calls.frames.items[recovery->depth];
    for (size_t i = 0; i < SIM_REGISTERS; i++)
        be_put32(sdwa + SDWA_RETRY_REGISTERS + i * WORD_SIZE, (uint32_t)call->registers[i]);
}

/* STAE's routine, and one that has no SDWA, answer in R15 and R0. */
static void leave_routine(Runtime *runtime, const Frame *frame) {
    uint32_t r15 = sim_register(runtime->sim, R_RESULT), r0 = sim_register(runtime->sim, R_ZERO);
    calls_restore(runtime, frame);
    recovery_after_return(runtime);
    Recovery *recovery = newest(runtime);
    uint8_t sdwa[SDWA_SIZE] = {0};
    be_put32(sdwa + SDWA_COMPLETION, task_completion(runtime, &recovery->abend));
    put_retry_registers(runtime, recovery, sdwa);
    if (recovery->sdwa)
        sim_read(runtime->sim, recovery->sdwa, sdwa, sizeof sdwa);
    if (sdwa[SDWA_DECISION] == RETRY)
        retry(runtime, recovery, sdwa, be_get32(sdwa + SDWA_RETRY_ADDRESS));
    else if ((recovery->is_stae || !recovery->sdwa) && r15 == RETRY)
        retry(runtime, recovery, sdwa, r0);
    else
        percolate(runtime, recovery, be_get32(sdwa + SDWA_COMPLETION));
}

/* The way in. */

static void put_program(const Runtime *runtime, uint8_t *sdwa) {
    const LoadedProgram *program = runtime_program_at(runtime, (uint32_t)runtime->stop.address);
    if (!program)
        return;
    codepage_encode_field(codepage_default(), sdwa + SDWA_NAME, OBJECT_NAME_LENGTH,
                          program->program.module->name);
    be_put32(sdwa + SDWA_ENTRY, program->entry);
}

static void fill_sdwa(Runtime *runtime, const Recovery *recovery) {
    const SimStop *stop = &runtime->stop;
    uint8_t sdwa[SDWA_SIZE] = {0};
    be_put32(sdwa + SDWA_PARAMETER,
             recovery->is_estaex ? recovery->sdwa + SDWA_PARAMETER_PAIR : recovery->parameter);
    be_put32(sdwa + SDWA_PARAMETER_PAIR, recovery->parameter);
    be_put32(sdwa + SDWA_COMPLETION, task_completion(runtime, &recovery->abend));
    for (size_t copy = 0; copy < 2; copy++) {
        psw_put_basic(sdwa + SDWA_BASIC_PSW + copy * PSW_SIZE, sim_psw(runtime->sim), stop->length,
                      stop->code);
        psw_put_extended(sdwa + SDWA_EXTENDED_PSW + copy * 2 * PSW_SIZE, sim_psw(runtime->sim),
                         stop->length, stop->code);
    }
    psw_put_registers(sdwa + SDWA_REGISTERS, runtime->sim);
    put_retry_registers(runtime, recovery, sdwa);
    put_program(runtime, sdwa);
    be_put32(sdwa + SDWA_LENGTH, SDWA_SIZE);
    sdwa[SDWA_ERROR_TYPE] = stop->reason == SIM_STOP_SVC ? ERROR_BY_SVC : ERROR_PROGRAM_CHECK;
    guest_store(runtime, recovery->sdwa, sdwa, sizeof sdwa);
}

static void enter_routine(Runtime *runtime, Recovery *recovery) {
    recovery->sdwa = region_obtain(&runtime->region, SDWA_SIZE, 0);
    if (recovery->sdwa)
        fill_sdwa(runtime, recovery);
    if (!calls_enter(runtime, recovery->exit, (Frame){.resume = leave_routine}))
        return;
    sim_set_register(runtime->sim, R_ZERO, recovery->sdwa ? NO_IO_WAS_ACTIVE : THERE_IS_NO_SDWA);
    guest_set_address(runtime, R_PARAMETER,
                      recovery->sdwa ? recovery->sdwa : task_completion(runtime, &recovery->abend));
    guest_set_address(runtime, R_USER_PARAMETER, recovery->parameter);
    guest_set_address(runtime, R_SAVE_AREA, LAYOUT_RECOVERY_SAVE_AREA);
}

/* Codes that end in 22 are the system's decision to end the job. */
static bool is_final(const Runtime *runtime) {
    const Abend *abend = &runtime->outcome.abend;
    enum { CANCELLED = 0x22 };
    return (abend->kind == ABEND_SYSTEM && (uint8_t)abend->code == CANCELLED) ||
           abend->instructions == runtime->options.last_abend;
}

/* A routine that abends is not entered for its own abend. */
static void abandon_failed_routines(Runtime *runtime) {
    while (newest(runtime) && newest(runtime)->cause) {
        drop_newest(runtime);
        calls_find(runtime, leave_routine)->resume = NULL;
    }
}

void recovery_take_abend(Runtime *runtime) {
    abandon_failed_routines(runtime);
    Recovery *recovery = newest(runtime);
    if (!recovery || is_final(runtime) || !calls_has_room(runtime))
        return;
    recovery->abend = runtime->outcome.abend;
    recovery->cause = runtime->cause;
    runtime->cause = NULL;
    runtime->outcome = (Outcome){.kind = OUTCOME_RUNNING};
    enter_routine(runtime, recovery);
}
