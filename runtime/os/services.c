/* The table of supervisor calls, by OS/360's numbers. */
#include "runtime/os/services.h"

#include "runtime/ending.h"

typedef struct {
    const char *name;
    void (*perform)(Runtime *runtime); /* NULL for one that is only named when it is refused */
} Service;

static const Service services[] = {
    [0] = {"EXCP", NULL},
    [1] = {"WAIT", NULL},
    [2] = {"POST", NULL},
    [SVC_EXIT] = {"EXIT", svc_exit},
    [4] = {"GETMAIN", NULL},
    [5] = {"FREEMAIN", NULL},
    [6] = {"LINK", NULL},
    [7] = {"XCTL", NULL},
    [8] = {"LOAD", NULL},
    [9] = {"DELETE", NULL},
    [10] = {"GETMAIN or FREEMAIN", NULL},
    [11] = {"TIME", NULL},
    [13] = {"ABEND", svc_abend},
    [14] = {"SPIE", NULL},
    [18] = {"BLDL or FIND", NULL},
    [19] = {"OPEN", NULL},
    [20] = {"CLOSE", NULL},
    [21] = {"STOW", NULL},
    [34] = {"MGCR", NULL},
    [35] = {"WTO", svc_wto},
    [40] = {"EXTRACT", NULL},
    [42] = {"ATTACH", NULL},
    [46] = {"TTIMER", NULL},
    [47] = {"STIMER", NULL},
    [48] = {"DEQ", NULL},
    [51] = {"SNAP", NULL},
    [56] = {"ENQ", NULL},
    [60] = {"STAE", NULL},
    [64] = {"RDJFCB", NULL},
    [93] = {"TGET or TPUT", NULL},
    [99] = {"DYNALLOC", NULL},
    [107] = {"MODESET", NULL},
    [120] = {"GETMAIN or FREEMAIN", NULL},
};

/* The system's code for an SVC that it lacks is Fnn, where nn is the number. */
static AbendCode unknown_svc(unsigned number) {
    enum { FIRST_CODE = 0xF00 };
    return (AbendCode){ABEND_SYSTEM, FIRST_CODE + number, "unknown supervisor call"};
}

void svc_refuse(Runtime *runtime, const char *name) {
    unsigned number = runtime->stop.code;
    end_with_abend(runtime, unknown_svc(number), "SVC %u (%s) is not provided", number, name);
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
        svc_refuse(runtime, service.name);
    else
        end_with_abend(runtime, unknown_svc(number), "SVC %u is not provided", number);
}
