/* Lays out storage and calls the program as OS/360 calls a job step. */
#include "runtime/os/os.h"

#include "runtime/data/data.h"
#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/loader.h"
#include "runtime/os/contents.h"
#include "runtime/os/control_blocks.h"
#include "runtime/os/layout.h"
#include "runtime/os/recovery.h"
#include "runtime/os/services.h"
#include "runtime/os/snap.h"
#include "runtime/os/spie.h"
#include "runtime/os/storage.h"
#include "runtime/os/timer.h"

#include <inttypes.h>
#include <string.h>

enum {
    PARAMETER_LIST = LAYOUT_FIRST_SAVE_AREA + SAVE_AREA_SIZE,
    PARM_FIELD = PARAMETER_LIST + WORD_SIZE + 2 /* so that the text starts on a doubleword */
};

enum { PARM_LIMIT = 100, PARM_LENGTH_SIZE = 2 };

static bool pass_parm(Runtime *runtime, Diagnostics *diags) {
    const char *parm = runtime->options.parm ? runtime->options.parm : "";
    size_t length = strlen(parm);
    if (length > PARM_LIMIT) {
        diag_error(diags, diag_file(NULL), "the PARM has %zu characters, and the most is %d",
                   length, PARM_LIMIT);
        return false;
    }
    uint8_t field[PARM_LENGTH_SIZE + PARM_LIMIT];
    be_put16(field, (uint16_t)length);
    codepage_encode_field(runtime->options.codepage, field + PARM_LENGTH_SIZE, length, parm);
    sim_write(runtime->sim, PARM_FIELD, field, PARM_LENGTH_SIZE + length);

    guest_poke_word(runtime, PARAMETER_LIST, HIGH_BIT | PARM_FIELD);
    sim_set_register(runtime->sim, R_PARAMETER, PARAMETER_LIST);
    return true;
}

static bool start(Runtime *runtime, const Program *program, Diagnostics *diags) {
    storage_start(runtime);
    uint32_t address = storage_obtain_for(runtime, program);
    SimRange room = {address ? address : LAYOUT_REGION, storage_region(runtime, address)->end};
    const LoadedProgram *loaded = loader_load(runtime, program, room, diags);
    if (!loaded || !pass_parm(runtime, diags))
        return false;

    svc_plant(runtime, LAYOUT_EXIT_ROUTINE, SVC_EXIT);
    loader_enter(runtime, loaded, LAYOUT_FIRST_SAVE_AREA, LAYOUT_EXIT_ROUTINE);
    contents_start(runtime, loaded);
    control_blocks_build(runtime);
    return true;
}

static void bad_branch(Runtime *runtime) {
    uint64_t target = sim_psw(runtime->sim).address;
    bool is_odd = target % 2 != 0;
    SimException exception = is_odd ? SIM_SPECIFICATION : SIM_PROTECTION;
    if (calls_redirect_to_trap(runtime) || data_explain_stray_call(runtime, exception) ||
        spie_intercept(runtime, exception))
        return;
    end_with_abend(runtime, ending_exception_code(exception),
                   "the program branched to %06" PRIX64 ", which is %s", target,
                   is_odd ? "an odd address" : "not within its storage");
}

const Supervisor os_supervisor = {.start = start,
                                  .supervisor_call = svc_perform,
                                  .bad_branch = bad_branch,
                                  .intercept = spie_intercept,
                                  .recover = recovery_take_abend,
                                  .dispatch = timer_dispatch,
                                  .finish = snap_after_abend};
