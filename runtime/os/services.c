/* The table of supervisor calls, by OS/360's numbers. */
#include "runtime/os/services.h"

#include "runtime/data/data.h"
#include "runtime/ending.h"

#include <inttypes.h>

typedef struct {
    const char *name;
    void (*perform)(Runtime *runtime); /* NULL for one that is only named when it is refused */
} Service;

/* For requests that have nothing to act on: there are no overlays, rival tasks or screens. */
static void succeed(Runtime *runtime) {
    svc_return(runtime, 0);
}

static void route(Runtime *runtime);

static const Service services[] = {
    [0] = {"EXCP", NULL},
    [1] = {"WAIT", svc_wait},
    [2] = {"POST", svc_post},
    [SVC_EXIT] = {"EXIT", svc_exit},
    [4] = {"GETMAIN", svc_getmain},
    [5] = {"FREEMAIN", svc_freemain},
    [6] = {"LINK", svc_link},
    [7] = {"XCTL", svc_xctl},
    [8] = {"LOAD", svc_load},
    [9] = {"DELETE", svc_delete},
    [10] = {"GETMAIN or FREEMAIN", svc_main_r},
    [11] = {"TIME", svc_time},
    [12] = {"SYNCH", NULL},
    [13] = {"ABEND", svc_abend},
    [14] = {"SPIE", svc_spie},
    [18] = {"BLDL or FIND", svc_bldl},
    [19] = {"OPEN", svc_open},
    [20] = {"CLOSE", svc_close},
    [21] = {"STOW", svc_stow},
    [22] = {"OPEN TYPE=J", svc_open_with_jfcb},
    [23] = {"CLOSE TYPE=T", svc_close_temporarily},
    [24] = {"DEVTYPE", svc_devtype},
    [26] = {"CATALOG or LOCATE", NULL},
    [27] = {"OBTAIN", NULL},
    [29] = {"SCRATCH", NULL},
    [30] = {"RENAME", NULL},
    [31] = {"FEOV", NULL},
    [34] = {"MGCR or QEDIT", NULL},
    [35] = {"WTO or WTOR", svc_wto},
    [36] = {"WTL", svc_wto},
    [37] = {"SEGLD or SEGWT", succeed},
    [40] = {"EXTRACT", svc_extract},
    [41] = {"IDENTIFY", svc_identify},
    [42] = {"ATTACH", NULL},
    [44] = {"CHAP", succeed},
    [46] = {"TTIMER", svc_ttimer},
    [47] = {"STIMER", svc_stimer},
    [48] = {"DEQ", svc_deq},
    [51] = {"SNAP", svc_snap},
    [55] = {"EOV", NULL},
    [56] = {"ENQ", svc_enq},
    [60] = {"STAE or ESTAE", svc_estae},
    [62] = {"DETACH", NULL},
    [63] = {"CHKPT", NULL},
    [64] = {"RDJFCB", svc_rdjfcb},
    [68] = {"SYNADAF or SYNADRLS", svc_synadaf},
    [69] = {"BSP", svc_bsp},
    [79] = {"STATUS", NULL},
    [83] = {"SMFWTM", NULL},
    [87] = {"DOM", succeed},
    [93] = {"TGET or TPUT", svc_terminal},
    [94] = {"STCC", NULL},
    [96] = {"STAX", NULL},
    [99] = {"DYNALLOC", NULL},
    [107] = {"MODESET", NULL},
    [109] = {"ESR", route},
    [119] = {"TESTAUTH", NULL},
    [120] = {"GETMAIN or FREEMAIN", svc_main_ru},
    [125] = {"EVENTS", NULL},
    [SVC_Z390_GET] = {"z390's GET", svc_get},
    [152] = {"z390's PUT", svc_put},
};

/* The system's code for an SVC that it lacks is Fnn, where nn is the number. */
static AbendCode unknown_svc(unsigned number) {
    enum { FIRST_CODE = 0xF00 };
    return (AbendCode){ABEND_SYSTEM, FIRST_CODE + number, "unknown supervisor call"};
}

/* One SVC stands for several services, chosen by R15. */
static void route(Runtime *runtime) {
    enum { ESPIE = 28 };
    uint32_t code = sim_register(runtime->sim, R_ENTRY);
    if (code == ESPIE)
        svc_espie(runtime);
    else
        end_with_abend(runtime, unknown_svc(runtime->stop.code),
                       "SVC 109 is provided only for ESPIE, and not for R15=%" PRIu32, code);
}

void svc_return(Runtime *runtime, uint32_t code) {
    if (is_running(runtime))
        sim_set_register(runtime->sim, R_RESULT, code);
}

void svc_plant(Runtime *runtime, uint32_t address, uint8_t number) {
    const uint8_t instruction[] = {opcode_first_byte(&opcode_table[OPCODE_SVC]), number};
    sim_write(runtime->sim, address, instruction, sizeof instruction);
}

void svc_perform(Runtime *runtime, unsigned number) {
    if (calls_take_trap(runtime))
        return;
    Service service = number < COUNT_OF(services) ? services[number] : (Service){0};
    if (service.perform)
        service.perform(runtime);
    else if (service.name)
        end_with_abend(runtime, unknown_svc(number), "SVC %u (%s) is not provided", number,
                       service.name);
    else
        end_with_abend(runtime, unknown_svc(number), "SVC %u is not provided", number);
}
