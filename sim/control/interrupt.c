/* The five classes of interruption, in their order, and the watch for a loop of them. */
#include "sim/control/interrupt.h"

#include "sim/control/access.h"
#include "sim/control/per.h"
#include "sim/control/psw.h"
#include "sim/control/timers.h"
#include "sim/operand.h"

enum {
    COMPARATOR_CODE = 0x1004,
    CPU_TIMER_CODE = 0x1005,
    LENGTH_SHIFT = 16, /* in EC mode's word for a code */
    FIRST_MONITOR_BIT = 16,
    FLOATING_REGISTERS = 4,
};

/* External damage, with the PSW, registers, storage and timers all valid. */
#define MACHINE_CHECK_CODE UINT64_C(0x04000F1D00030000)

static const struct {
    uint8_t old_psw, new_psw;
    uint8_t code; /* where EC mode stores it, if anywhere */
} locations[BARE_CLASSES] = {
    [BARE_RESTART] = {8, 0, 0},          [BARE_EXTERNAL] = {24, 88, LOW_EXTERNAL_CODE},
    [BARE_SVC] = {32, 96, LOW_SVC_CODE}, [BARE_PROGRAM] = {40, 104, LOW_PROGRAM_CODE},
    [BARE_MACHINE_CHECK] = {48, 112, 0}, [BARE_IO] = {56, 120, LOW_IO_ADDRESS},
};

/* An interruption that comes again with the same old PSW, when no instruction has achieved anything
 * and no time has been waited, will come for ever. Other classes use up their causes. */
static void watch_for_loop(Bare *bare, const BareInterruption *event) {
    uint64_t progress = bare_time(bare) - bare->fruitless;
    if (!bare->has_interrupted || progress != bare->latest_progress)
        bare->stop.first = *event;
    bare->has_interrupted = event->class != BARE_RESTART;
    bare->latest_progress = progress;
    Precedent *last = &bare->precedents[event->class];
    bool can_recur = event->class == BARE_PROGRAM || event->class == BARE_SVC ||
                     (event->class == BARE_EXTERNAL && event->code >= COMPARATOR_CODE);
    if (last->happened && last->progress == progress && last->old_psw == event->old_psw &&
        last->code == event->code) {
        bare->stop.repeated = *event;
        bare_stop_for(bare, BARE_STOP_LOOP);
    }
    *last = (Precedent){can_recur, event->old_psw, progress, event->code};
}

static void take(Bare *bare, BareInterruption event) {
    unsigned code_location = locations[event.class].code;
    if (psw_is_extended(bare) && code_location)
        access_put_real(bare, code_location, WORD, event.length << LENGTH_SHIFT | event.code);
    event.time = bare_time(bare);
    event.old_psw = psw_as_old(bare, event.code, event.length);
    if (bare->is_370 || event.class != BARE_RESTART)
        access_put_real(bare, locations[event.class].old_psw, DOUBLEWORD, event.old_psw);
    event.new_psw = access_get_real(bare, locations[event.class].new_psw, DOUBLEWORD);
    bare_set_psw(bare, event.new_psw);
    watch_for_loop(bare, &event);
    if (bare->tracer)
        bare->tracer(bare->tracer_context, &event);
}

void bare_restart(Bare *bare) {
    bare->loading = false;
    take(bare, (BareInterruption){.class = BARE_RESTART});
}

/* Program and supervisor-call interruptions. */

bool interrupt_completes(unsigned code) {
    return code == SIM_FIXED_OVERFLOW || code == SIM_DECIMAL_OVERFLOW ||
           code == SIM_EXPONENT_OVERFLOW || code == SIM_EXPONENT_UNDERFLOW ||
           code == SIM_SIGNIFICANCE || code == SIM_MONITOR_EVENT;
}

static bool nullifies(unsigned code) {
    return code == SIM_SEGMENT_TRANSLATION || code == SIM_PAGE_TRANSLATION;
}

bool interrupt_notes_monitor_call(Bare *bare, unsigned class, SimAddress code) {
    bare->monitor_class = class;
    bare->monitor_code = code;
    return bare->cr[CR_MONITOR_MASKS] & BIT32(FIRST_MONITOR_BIT + class);
}

static void take_program(Bare *bare, unsigned code, SimAddress address, unsigned length) {
    if (nullifies(code))
        access_put_real(bare, LOW_TRANSLATION_ADDRESS, WORD, bare->untranslated);
    if (code == SIM_MONITOR_EVENT) {
        access_put_real(bare, LOW_MONITOR_CLASS, HALFWORD, bare->monitor_class);
        access_put_real(bare, LOW_MONITOR_CODE, WORD, bare->monitor_code);
    }
    if (bare->per_events) {
        access_put_real(bare, LOW_PER_CODE, HALFWORD, bare->per_events >> PER_CODE_SHIFT);
        access_put_real(bare, LOW_PER_ADDRESS, WORD, bare->per_address);
        code |= SIM_PROGRAM_EVENT;
        bare->per_events = 0;
    }
    take(bare, (BareInterruption){
                   .class = BARE_PROGRAM, .code = code, .length = length, .address = address});
}

/* An instruction that could not be fetched may be given any length, and gets a word's. */
static void take_exception(Bare *bare, const SimStop *stop) {
    Cpu *cpu = bare->cpu;
    unsigned length = stop->length ? stop->length : WORD;
    cpu->address = cpu_wrap(cpu, stop->address + (nullifies(stop->code) ? 0 : length));
    bare->fruitless += stop->length && !interrupt_completes(stop->code);
    take_program(bare, stop->code, stop->address, length);
}

static void take_invalid_psw(Bare *bare) {
    take_program(bare, SIM_SPECIFICATION, bare->cpu->address, 0);
}

void interrupt_after_instruction(Bare *bare) {
    const SimStop *stop = &bare->cpu->stop;
    if (stop->reason == SIM_STOP_PROGRAM)
        take_exception(bare, stop);
    if (stop->reason == SIM_STOP_SVC) {
        bare->fruitless++;
        take(bare, (BareInterruption){.class = BARE_SVC,
                                      .code = stop->code,
                                      .length = stop->length,
                                      .address = stop->address});
    }
    if (bare->per_events && psw_is_valid(bare))
        take_program(bare, SIM_NO_EXCEPTION, bare->per_address, bare->cpu->stepped->length);
    else if (bare->per_events)
        take_invalid_psw(bare);
}

/* The other classes. Each of these returns whether it took one. */

static void save_for_machine_check(Bare *bare) {
    const Cpu *cpu = bare->cpu;
    access_put_real(bare, LOW_MACHINE_CHECK_CODE, DOUBLEWORD, MACHINE_CHECK_CODE);
    access_put_real(bare, LOW_SAVED_CPU_TIMER, DOUBLEWORD, timers_cpu_timer(bare));
    access_put_real(bare, LOW_SAVED_COMPARATOR, DOUBLEWORD, bare->comparator);
    for (size_t i = 0; i < FLOATING_REGISTERS; i++)
        access_put_real(bare, LOW_SAVED_FLOATING + i * DOUBLEWORD, DOUBLEWORD, cpu->fpr[2 * i]);
    for (size_t r = 0; r < SIM_REGISTERS; r++) {
        access_put_real(bare, LOW_SAVED_GENERAL + r * WORD, WORD, cpu->gr[r]);
        access_put_real(bare, LOW_SAVED_CONTROL + r * WORD, WORD, bare->cr[r]);
    }
}

static bool take_machine_check(Bare *bare) {
    if (!bare->machine_check_pending || !(bare->psw & PSW_MACHINE_CHECK) ||
        !(bare->cr[CR_MACHINE_CHECK] & CR14_EXTERNAL_DAMAGE))
        return false;
    bare->machine_check_pending = false;
    if (bare->is_370)
        save_for_machine_check(bare);
    take(bare, (BareInterruption){.class = BARE_MACHINE_CHECK});
    return true;
}

uint32_t interrupt_enabled_externals(const Bare *bare) {
    const uint32_t sources =
        CR0_COMPARATOR | CR0_CPU_TIMER | CR0_INTERVAL_TIMER | CR0_INTERRUPT_KEY;
    return bare->psw & PSW_EXTERNAL ? bare->cr[CR_FEATURES] & sources : 0;
}

/* The interval timer and the key come together, and their masks' bits are also their code. */
static bool take_external(Bare *bare) {
    uint32_t enabled = interrupt_enabled_externals(bare);
    uint32_t due = enabled ? enabled & timers_requests(bare) : 0;
    if (!due)
        return false;
    unsigned code = due & bare->external_requests;
    bare->external_requests &= ~due;
    if (!code)
        code = due & CR0_COMPARATOR ? COMPARATOR_CODE : CPU_TIMER_CODE;
    take(bare, (BareInterruption){.class = BARE_EXTERNAL, .code = code});
    return true;
}

static bool take_io(Bare *bare) {
    IoInterruption io;
    IoChannelMask enabled = psw_enabled_channels(bare);
    if (!(enabled & io_pending(bare->io)) || !io_take_interruption(bare->io, enabled, &io))
        return false;
    access_put_real(bare, LOW_CSW, DOUBLEWORD, io.csw);
    take(bare, (BareInterruption){.class = BARE_IO, .code = io.address, .csw = io.csw});
    return true;
}

bool interrupt_if_due(Bare *bare) {
    if (psw_is_valid(bare))
        return take_machine_check(bare) || take_external(bare) || take_io(bare);
    take_invalid_psw(bare);
    return true;
}
