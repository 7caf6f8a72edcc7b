/* ESPIE: SPIE for any addressing mode. Each SET starts an environment, and the newest counts. */
#include "runtime/ending.h"
#include "runtime/guest.h"
#include "runtime/os/layout.h"
#include "runtime/os/services.h"
#include "runtime/os/spie.h"
#include "runtime/psw.h"

#include <inttypes.h>

/* The list:  | exit: 4 | parameter: 4 | a bit for each of the codes 0 to 15: 2 | unused: 6 | */
enum { LIST_PARAMETER_AT = 4, LIST_CODES_AT = 8, LIST_SIZE = 16 };

/* The EPIE:  | "EPIE" | parameter: 4 | R0 to R15: 64 | old PSW: 8 | length: 2 | code: 2 | 4 | */
enum { EPIE_PARAMETER_AT = 4, EPIE_REGISTERS_AT = 8, EPIE_PSW_AT = 72, EPIE_SIZE = 88 };

enum { MOST_ENVIRONMENTS = 4096 };

static const AbendCode invalid = {ABEND_SYSTEM, 0x46D, "invalid ESPIE"};

static void leave_exit(Runtime *runtime, const Frame *frame) {
    uint8_t epie[EPIE_SIZE];
    sim_read(runtime->sim, LAYOUT_EPIE, epie, sizeof epie);
    calls_restore(runtime, frame);
    psw_load_registers(runtime->sim, epie + EPIE_REGISTERS_AT);
    SimPsw psw = frame->psw;
    psw_take_extended(&psw, epie + EPIE_PSW_AT);
    guest_set_psw(runtime, psw);
    spie_end_exit(runtime, frame);
}

bool espie_intercept(Runtime *runtime, SimException exception) {
    const Espie *espie = vec_last(&runtime->task.spie.extended);
    if (!spie_names_code(espie->codes, exception))
        return false;
    uint8_t epie[EPIE_SIZE] = {0};
    codepage_encode_field(codepage_default(), epie, WORD_SIZE, "EPIE");
    be_put32(epie + EPIE_PARAMETER_AT, espie->parameter);
    psw_put_registers(epie + EPIE_REGISTERS_AT, runtime->sim);
    psw_put_extended(epie + EPIE_PSW_AT, sim_psw(runtime->sim), runtime->stop.length, exception);
    guest_store(runtime, LAYOUT_EPIE, epie, sizeof epie);
    runtime->task.spie.exit_is_running = true;
    if (calls_enter(runtime, espie->exit, (Frame){.resume = leave_exit, .abandon = spie_end_exit}))
        guest_set_address(runtime, R_PARAMETER, LAYOUT_EPIE);
    return true;
}

static unsigned mask_for(uint16_t codes) {
    return (spie_names_code(codes, SIM_FIXED_OVERFLOW) ? SIM_MASK_FIXED_OVERFLOW : 0U) |
           (spie_names_code(codes, SIM_DECIMAL_OVERFLOW) ? SIM_MASK_DECIMAL_OVERFLOW : 0U) |
           (spie_names_code(codes, SIM_EXPONENT_UNDERFLOW) ? SIM_MASK_EXPONENT_UNDERFLOW : 0U) |
           (spie_names_code(codes, SIM_SIGNIFICANCE) ? SIM_MASK_SIGNIFICANCE : 0U);
}

static void set_mask(Runtime *runtime, unsigned mask) {
    SimPsw psw = sim_psw(runtime->sim);
    psw.program_mask = mask;
    sim_set_psw(runtime->sim, psw);
}

/* The token of an environment is the number of them up to and including it. */
static void set(Runtime *runtime) {
    Spie *spie = &runtime->task.spie;
    uint8_t list[LIST_SIZE];
    if (spie->extended.count == MOST_ENVIRONMENTS)
        end_with_abend(runtime, invalid, "ESPIE SET has been issued %d times with no RESET",
                       MOST_ENVIRONMENTS);
    if (!is_running(runtime) ||
        !guest_fetch(runtime, guest_address_in(runtime, R_PARAMETER), list, sizeof list))
        return;
    Espie espie = {.exit = guest_routine(runtime, be_get32(list)),
                   .parameter = be_get32(list + LIST_PARAMETER_AT),
                   .codes = be_get16(list + LIST_CODES_AT),
                   .earlier_mask = sim_psw(runtime->sim).program_mask};
    sim_set_register(runtime->sim, R_PARAMETER, (uint32_t)spie->extended.count);
    vec_push(&spie->extended, espie);
    set_mask(runtime, mask_for(espie.codes));
    svc_return(runtime, 0);
}

static void reset(Runtime *runtime) {
    Spie *spie = &runtime->task.spie;
    uint32_t token = sim_register(runtime->sim, R_PARAMETER);
    if (token > spie->extended.count) {
        end_with_abend(runtime, invalid, "X'%08" PRIX32 "' is not a token that ESPIE SET gave",
                       token);
    } else if (token < spie->extended.count) {
        set_mask(runtime, spie->extended.items[token].earlier_mask);
        spie->extended.count = token;
    }
    svc_return(runtime, 0);
}

static void test(Runtime *runtime) {
    enum { ONLY_SPIE = 4, NONE = 8 };
    const Spie *spie = &runtime->task.spie;
    if (spie->extended.count == 0) {
        svc_return(runtime, spie->pica ? ONLY_SPIE : NONE);
        return;
    }
    const Espie *espie = vec_last(&spie->extended);
    uint8_t list[LIST_SIZE] = {0};
    be_put32(list, espie->exit.address);
    be_put32(list + LIST_PARAMETER_AT, espie->parameter);
    be_put16(list + LIST_CODES_AT, espie->codes);
    guest_store(runtime, guest_address_in(runtime, R_PARAMETER), list, sizeof list);
    svc_return(runtime, 0);
}

/* R0 is the function, and R1 a list or a token. */
void svc_espie(Runtime *runtime) {
    enum { SET = 4, RESET = 8, TEST = 12 };
    uint32_t function = sim_register(runtime->sim, R_ZERO);
    if (function == SET)
        set(runtime);
    else if (function == RESET)
        reset(runtime);
    else if (function == TEST)
        test(runtime);
    else
        end_with_abend(runtime, invalid, "R0 must be 4 for SET, 8 for RESET or 12 for TEST");
}
