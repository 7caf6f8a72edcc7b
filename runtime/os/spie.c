/* SPIE, and the way into and out of its exit routine. */
#include "runtime/os/spie.h"

#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"
#include "runtime/psw.h"

#include <inttypes.h>

/* A PICA:  | unused: 4 | program mask: 4 | exit: 24 | a bit for each of the codes 0 to 15 | */
enum { PICA_EXIT_AT = 1, PICA_CODES_AT = 4, PICA_SIZE = 6, CODE_ZERO_BIT = 0x8000 };

/* The PIE, in bytes:  | PICA: 4 | old PSW: 8 | R14, R15, R0, R1, R2: 20 | */
enum { PIE_PSW_AT = 4, PIE_REGISTERS_AT = 12, PIE_REGISTERS = 5, PIE_SIZE = 32 };

static unsigned pie_register(size_t index) {
    return (R_RETURN + index) % SIM_REGISTERS;
}

bool spie_names_code(uint16_t codes, SimException exception) {
    return exception <= SIM_FLOATING_DIVIDE && codes & CODE_ZERO_BIT >> exception;
}

void spie_end_exit(Runtime *runtime, const Frame *frame) {
    (void)frame;
    runtime->task.spie.exit_is_running = false;
}

/* R3 to R13 stay as the routine left them. */
static void leave_exit(Runtime *runtime, const Frame *frame) {
    uint8_t pie[PIE_SIZE];
    sim_read(runtime->sim, LAYOUT_PIE, pie, sizeof pie);
    for (size_t i = 0; i < PIE_REGISTERS; i++)
        sim_set_register(runtime->sim, pie_register(i),
                         be_get32(pie + PIE_REGISTERS_AT + i * WORD_SIZE));
    SimPsw psw = sim_psw(runtime->sim);
    psw_take_basic(&psw, pie + PIE_PSW_AT);
    sim_set_psw(runtime->sim, psw);
    spie_end_exit(runtime, frame);
}

static void fill_pie(Runtime *runtime, SimException exception) {
    uint8_t pie[PIE_SIZE];
    be_put32(pie, runtime->task.spie.pica);
    psw_put_basic(pie + PIE_PSW_AT, sim_psw(runtime->sim), runtime->stop.length, exception);
    for (size_t i = 0; i < PIE_REGISTERS; i++)
        be_put32(pie + PIE_REGISTERS_AT + i * WORD_SIZE,
                 sim_register(runtime->sim, pie_register(i)));
    guest_store(runtime, LAYOUT_PIE, pie, sizeof pie);
}

/* The PICA is read each time, since programs change it in place. */
bool spie_intercept(Runtime *runtime, SimException exception) {
    Spie *spie = &runtime->task.spie;
    uint8_t pica[PICA_SIZE];
    if (spie->exit_is_running)
        return false;
    if (spie->extended.count > 0)
        return espie_intercept(runtime, exception);
    if (!spie->pica || sim_psw(runtime->sim).amode != SIM_AMODE_24 ||
        !sim_read(runtime->sim, spie->pica, pica, sizeof pica))
        return false;
    uint32_t exit = be_get24(pica + PICA_EXIT_AT);
    if (!exit || !spie_names_code(be_get16(pica + PICA_CODES_AT), exception))
        return false;
    fill_pie(runtime, exception);
    spie->exit_is_running = true;
    if (calls_enter(runtime, guest_routine(runtime, exit),
                    (Frame){.resume = leave_exit, .abandon = spie_end_exit}))
        sim_set_register(runtime->sim, R_PARAMETER, LAYOUT_PIE);
    return true;
}

/* R1 is a PICA, or zero to cancel. It comes back as the PICA before. */
void svc_spie(Runtime *runtime) {
    static const AbendCode bad_pica = {ABEND_SYSTEM, 0x10E, "invalid SPIE"};
    static const AbendCode bad_mode = {ABEND_SYSTEM, 0x30E, "invalid SPIE"};
    if (sim_psw(runtime->sim).amode != SIM_AMODE_24) {
        end_with_abend(runtime, bad_mode, "SPIE is for 24-bit addressing only; use ESPIE");
        return;
    }
    uint32_t address = (uint32_t)guest_address_in(runtime, R_PARAMETER);
    uint8_t pica[PICA_SIZE] = {0};
    if (address && (address < LAYOUT_WRITABLE ||
                    sim_fetch(runtime->sim, address, pica, sizeof pica) != SIM_NO_EXCEPTION)) {
        end_with_abend(runtime, bad_pica,
                       "the PICA at %06" PRIX32 " is not in the program's storage", address);
        return;
    }
    Spie *spie = &runtime->task.spie;
    SimPsw psw = sim_psw(runtime->sim);
    if (!spie->pica)
        spie->plain_mask = psw.program_mask;
    bool cancels = be_get32(pica) == 0 && be_get16(pica + PICA_CODES_AT) == 0;
    psw.program_mask = cancels ? spie->plain_mask : pica[0] & PSW_PROGRAM_MASK;
    sim_set_psw(runtime->sim, psw);
    sim_set_register(runtime->sim, R_PARAMETER, spie->pica);
    spie->pica = cancels ? 0 : address;
}
