/* The state of one run, shared by the runtime's parts. */
#ifndef S360_RUNTIME_CONTEXT_H
#define S360_RUNTIME_CONTEXT_H

#include "common/instruction.h"
#include "runtime/assist/gap.h"
#include "runtime/data/state.h"
#include "runtime/os/calls.h"
#include "runtime/os/region.h"
#include "runtime/os/task.h"
#include "runtime/runtime.h"

enum { WORD_SIZE = 4, SAVE_AREA_SIZE = 18 * WORD_SIZE, ADDRESS_MASK_24 = 0xFFFFFF };
enum { SAVE_AREA_BACK_CHAIN = 4, SAVE_AREA_FORWARD_CHAIN = 8, BALR_SIZE = 2 };

/* It marks the last word of a list, a register as negative, or an address as one of 31 bits. */
#define HIGH_BIT UINT32_C(0x80000000)

/* The registers that linkage conventions give a meaning. */
enum { R_ZERO = 0, R_PARAMETER = 1, R_SAVE_AREA = 13, R_RETURN = 14, R_ENTRY = 15, R_RESULT = 15 };

typedef struct {
    char dd_name[DD_NAME_LENGTH + 1]; /* empty if the file belongs to one DCB */
    FileDirection direction;
    OpenedFile host;
} OpenFile;

/* All that sets one environment's supervisor apart from the other's. */
typedef struct {
    /* Loads the program and gives the machine its state at entry. */
    bool (*start)(Runtime *runtime, const Program *program, Diagnostics *diags);
    void (*supervisor_call)(Runtime *runtime, unsigned number);
    /* The PSW is odd, or outside the program's storage. */
    void (*bad_branch)(Runtime *runtime);
    /* Offers a program interruption to the program. False if it is an abend. May be NULL. */
    bool (*intercept)(Runtime *runtime, SimException exception);
    /* Offers the abend that has just happened to the program. May be NULL. */
    void (*recover)(Runtime *runtime);
    /* Starts what is due, and says how many instructions may run before more is. May be NULL. */
    uint64_t (*dispatch)(Runtime *runtime);
    /* Called once, when the outcome is known and the files are still open. May be NULL. */
    void (*finish)(Runtime *runtime);
} Supervisor;

typedef struct {
    uint32_t dumps;      /* XDUMPs so far */
    SimRange dump_range; /* for the completion dump */
    bool reader_ended;
} XState;

/* runtime_copy duplicates all that this owns. */
struct Runtime {
    RuntimeOptions options;
    Host host;
    Diagnostics *diags;
    const Supervisor *supervisor;

    Sim *sim;
    SimStop stop;            /* why the machine last stopped */
    SimRange storage;        /* what the program may read */
    uint32_t return_address; /* R14 at entry */
    VEC(LoadedProgram) programs;
    OpcodeIndex opcodes;

    VEC(OpenFile *) files;
    uint64_t records_written;
    Buffer record; /* the one being moved between storage and a file */

    uint64_t milliseconds_used; /* before `clock_started` */
    uint64_t clock_started;

    Region region, high_region; /* below and above 16 MB. These four are empty under ASSIST */
    Calls calls;
    Task task;

    DataState data;
    XState x;
    History history; /* kept under ASSIST only */
    Gap gap;

    RuntimeListener listener;
    Outcome outcome;
    char *cause; /* owns outcome.abend.cause */
};

Sim *runtime_create_machine(const Runtime *runtime);

static inline bool under_assist(const Runtime *runtime) {
    return runtime->options.environment == ENVIRONMENT_ASSIST;
}

/* Whether the machine has the wider addressing modes, and storage above 16 MB. */
static inline bool has_high_storage(const Runtime *runtime) {
    return runtime->options.arch == ARCH_Z;
}

static inline bool is_running(const Runtime *runtime) {
    return runtime->outcome.kind == OUTCOME_RUNNING;
}

static inline void runtime_notify(const Runtime *runtime, RuntimeEvent event, SimAddress address,
                                  size_t size) {
    const RuntimeListener *listener = &runtime->listener;
    if (listener->notice)
        listener->notice(listener->context, event, (SimRange){address, address + size});
}

#endif
