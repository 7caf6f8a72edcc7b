/* XDUMP and XLIMD. */
#include "runtime/assist/instructions.h"
#include "runtime/dump.h"
#include "runtime/guest.h"
#include "runtime/psw.h"

#include <inttypes.h>

enum { CALL_NUMBERS = 100000 };

/* What BAL would leave in its register. */
static uint32_t link_word(SimPsw psw, unsigned length) {
    enum { STATUS_SHIFT = 24 };
    return (uint32_t)psw.address |
           (psw.amode == SIM_AMODE_24 ? psw_status_byte(psw, length) << STATUS_SHIFT : HIGH_BIT);
}

static Dump begin_xdump(Runtime *runtime, const char *subject) {
    Dump dump = {.runtime = runtime};
    SimPsw psw = sim_psw(runtime->sim);
    dump_line(&dump, "0BEGIN XSNAP - CALL%6" PRIu32 " AT %08" PRIX32 " USER %s",
              ++runtime->x.dumps % CALL_NUMBERS, link_word(psw, MAX_INSTRUCTION_LENGTH), subject);
    return dump;
}

void x_dump_registers(Runtime *runtime, XOperands operands) {
    (void)operands;
    Dump dump = begin_xdump(runtime, "REGISTERS");
    dump_registers(&dump);
    dump_line(&dump, "0");
}

void x_dump_storage(Runtime *runtime, XOperands operands) {
    if (!guest_check(runtime, operands.address, 1, SIM_FETCH))
        return;
    Dump dump = begin_xdump(runtime, "STORAGE");
    dump_storage(&dump, (SimRange){operands.address, operands.address + operands.length});
}

void x_limit_dump(Runtime *runtime, XOperands operands) {
    bool is_to_the_end = operands.length == 1;
    SimAddress end = is_to_the_end ? runtime->storage.end : operands.address + operands.length;
    runtime->x.dump_range = (SimRange){operands.address, end};
}
