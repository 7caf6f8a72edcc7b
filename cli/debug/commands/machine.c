/* The commands that show the registers and the rest of the machine's state. */
#include "cli/debug/commands/commands.h"

#include "cli/bare/words.h"
#include "cli/debug/language/value.h"
#include "cli/inspect/datum.h"

#include <inttypes.h>

enum { REGISTERS_PER_LINE = 4, LAST_FLOATING_REGISTER = 6, KEY_BLOCK = 2048 };

/* The PSW's bits are numbered from the left. */
enum { PSW_TRANSLATION = 5, PSW_KEY_END = 11, PSW_EXTENDED = 12, PSW_MACHINE_CHECK = 13 };
enum { PSW_WAIT = 14, PSW_PROBLEM = 15, PSW_SYSTEM_MASK_END = 7, PSW_LAST_BIT = 63 };
enum { KEY_MASK = 0xF, KEY_SHIFT = 4, KEY_FETCH = 8, KEY_REFERENCE = 4, KEY_CHANGE = 2 };

static void say_register(Debugger *debugger, unsigned number, bool is_wide) {
    const View *view = debugger_view(debugger);
    uint64_t contents = sim_wide_register(view->inspector.sim, number);
    SimAddress address = sim_wrap(view->inspector.sim, contents);
    if (is_wide)
        buffer_printf(&debugger->text, "G%-3u %016" PRIX64 " %20" PRId64, number, contents,
                      (int64_t)contents);
    else
        buffer_printf(&debugger->text, "R%-3u %08" PRIX64 " %12" PRId32, number, contents,
                      (int32_t)contents);
    if (view_may_point_to(view, address)) {
        buffer_add_text(&debugger->text, "  ");
        inspect_add_name(&debugger->text, &view->inspector, address);
    }
    debugger_say_text(debugger);
}

bool debug_info_registers(Debugger *debugger, const char *arguments) {
    if (!*arguments) {
        bool is_wide = sim_registers_used(debugger->timeline.target->sim) & SIM_USED_HIGH_HALVES;
        for (unsigned number = 0; number < SIM_REGISTERS; number++)
            is_wide |= sim_wide_register(debugger->timeline.target->sim, number) > UINT32_MAX;
        for (unsigned number = 0; number < SIM_REGISTERS; number++)
            say_register(debugger, number, is_wide);
        return debug_info_psw(debugger, "");
    }
    while (*arguments)
        if (!debug_print(debugger, debugger_take_word(debugger, &arguments)))
            return false;
    return true;
}

bool debug_info_float(Debugger *debugger, const char *arguments) {
    (void)arguments;
    for (unsigned number = 0; number < SIM_REGISTERS; number++) {
        uint8_t bytes[DOUBLEWORD];
        be_put64(bytes, sim_float_register(debugger->timeline.target->sim, number));
        if (be_get64(bytes) || (number % 2 == 0 && number <= LAST_FLOATING_REGISTER))
            debugger_say(debugger, "F%-3u %016" PRIX64 "  %.15g", number, be_get64(bytes),
                         datum_floating((Bytes){bytes, sizeof bytes}));
    }
    return true;
}

static unsigned bits_up_to(uint64_t psw, unsigned last, unsigned mask) {
    return (unsigned)(psw >> (PSW_LAST_BIT - last)) & mask;
}

static void say_supervisor_fields(Debugger *debugger, uint64_t psw) {
    bool is_370 = debugger->context->options->arch != ARCH_360;
    bool has_bit_12 = bits_up_to(psw, PSW_EXTENDED, 1);
    buffer_add_text(&debugger->text, "PSW  ");
    bare_words_add_psw(&debugger->text, psw);
    debugger_say(debugger, "\n     %s%s state, key %X, system mask %02X%s%s%s",
                 !has_bit_12 ? (is_370 ? "BC mode, " : "")
                 : is_370    ? "EC mode, "
                             : "ASCII, ",
                 bits_up_to(psw, PSW_PROBLEM, 1) ? "problem" : "supervisor",
                 bits_up_to(psw, PSW_KEY_END, KEY_MASK),
                 bits_up_to(psw, PSW_SYSTEM_MASK_END, UINT8_MAX),
                 is_370 && has_bit_12 && bits_up_to(psw, PSW_TRANSLATION, 1) ? ", translation" : "",
                 bits_up_to(psw, PSW_MACHINE_CHECK, 1) ? ", machine checks" : "",
                 bits_up_to(psw, PSW_WAIT, 1) ? ", wait" : "");
}

bool debug_info_psw(Debugger *debugger, const char *arguments) {
    (void)arguments;
    const View *view = debugger_view(debugger);
    SimPsw psw = sim_psw(view->inspector.sim);
    if (view->bare)
        say_supervisor_fields(debugger, bare_psw(view->bare));
    buffer_add_text(&debugger->text, view->bare ? "     address " : "PSW  address ");
    view_add_address(&debugger->text, view, psw.address);
    debugger_say(debugger, ", condition code %u, program mask %X%s", psw.cc, psw.program_mask,
                 psw.amode == SIM_AMODE_24   ? ""
                 : psw.amode == SIM_AMODE_31 ? ", AMODE 31"
                                             : ", AMODE 64");
    return true;
}

static const Bare *require_bare(Debugger *debugger, const char *what) {
    const Bare *bare = debugger_view(debugger)->bare;
    if (!bare)
        debugger_fail(debugger, "only the bare machine has %s", what);
    return bare;
}

bool debug_info_control(Debugger *debugger, const char *arguments) {
    (void)arguments;
    const Bare *bare = require_bare(debugger, "control registers");
    for (unsigned number = 0; bare && number < SIM_REGISTERS; number++) {
        buffer_printf(&debugger->text, "CR%-2u %08" PRIX32 "   ", number,
                      bare_control_register(bare, number));
        if ((number + 1) % REGISTERS_PER_LINE == 0)
            debugger_say_text(debugger);
    }
    return bare;
}

static void say_key(Debugger *debugger, SimRange blocks, unsigned key) {
    debugger_say(debugger, "%06" PRIX64 "-%06" PRIX64 "  key %X%s%s%s", blocks.start,
                 blocks.end - 1, key >> KEY_SHIFT, key & KEY_FETCH ? ", fetch-protected" : "",
                 key & KEY_REFERENCE ? ", referenced" : "", key & KEY_CHANGE ? ", changed" : "");
}

static void say_all_keys(Debugger *debugger, const Bare *bare) {
    SimRange run = {0, 0};
    for (bool goes_on = true; goes_on;) {
        uint8_t key = bare_storage_key(bare, run.start), byte;
        run.end += KEY_BLOCK;
        goes_on = sim_read(bare_sim(bare), run.end, &byte, 1);
        if (!goes_on || bare_storage_key(bare, run.end) != key) {
            say_key(debugger, run, key);
            run.start = run.end;
        }
    }
}

bool debug_info_keys(Debugger *debugger, const char *arguments) {
    const Bare *bare = require_bare(debugger, "storage keys");
    Scope scope = debugger_scope(debugger);
    SimAddress address = 0, absolute = 0;
    if (bare && !*arguments) {
        say_all_keys(debugger, bare);
        return true;
    }
    if (!bare || !expr_address_of(&scope, arguments, &address))
        return false;
    if (!view_locate(scope.view, address, &absolute))
        return debugger_lacks_storage(debugger, address);
    absolute -= absolute % KEY_BLOCK;
    say_key(debugger, (SimRange){absolute, absolute + KEY_BLOCK}, bare_storage_key(bare, absolute));
    return true;
}

bool debug_info_program(Debugger *debugger, const char *arguments) {
    (void)arguments;
    const Timeline *timeline = &debugger->timeline;
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(&debugger_view(debugger)->inspector, i)); i++) {
        const SourceMap *map = loaded->program.source_map;
        debugger_say(
            debugger, "%-8s %s-%s, entry %s%s", loaded->program.module->name,
            view_digits(loaded->address).text, view_digits(loaded->address + loaded->size - 1).text,
            view_digits(loaded->entry).text, map && map->statements.count > 0 ? "" : ", no source");
    }
    debugger_say(debugger, "Instructions so far: %" PRIu64 ". The history has %" PRIu64 "%s.",
                 timeline->now, timeline->furthest, timeline->has_end ? ", up to the end" : "");
    return true;
}
