/* The run loop, single steps, EX, and the end of a run. */
#include "sim/run.h"

#include "common/instruction.h"
#include "sim/cache.h"
#include "sim/control/access.h"
#include "sim/decode.h"
#include "sim/define.h"

enum {
    /* Fuel is tested only on a branch or a change of page, so a burst can overrun it by a page. */
    MOST_FUEL = 2048,
    LONGEST_OVERRUN = CODE_PAGE_SLOTS,
    MOST_LONG_WORK = 64 << 20,
    SECOND_BYTE_SHIFT = 48, /* in an InsnText */
};

static void run_after_step(Cpu *cpu, Insn *in MAYBE_UNUSED, Fuel fuel) {
    cpu->fell_through = true;
    cpu_leave(cpu, cpu_next_address(cpu, cpu->stepped), fuel);
}

static void run_after_execute(Cpu *cpu, Insn *in MAYBE_UNUSED, Fuel fuel) {
    cpu_dispatch(cpu, cpu->executing + cpu->executing->length / HALFWORD, fuel);
}

void cpu_prepare_to_run(Cpu *cpu) {
    cpu->current = cpu->stepped;
    cpu->tlb.context = UINT64_MAX; /* which no empty entry matches */
    for (size_t i = 1; i < LONE_SLOTS; i++) {
        cpu->stepped[i].run = run_after_step;
        cpu->executed[i].run = run_after_execute;
        cpu->stepped[i].address = cpu->executed[i].address = NO_ADDRESS;
    }
}

static void copy_text(const Cpu *cpu, SimAddress address, uint8_t *text, unsigned length) {
    for (unsigned i = 0; i < length; i += HALFWORD)
        memcpy(text + i, cpu->storage + cpu_wrap(cpu, address + i), HALFWORD);
}

static NEVER_INLINE InsnText fetch_target(Cpu *cpu, SimAddress address) {
    OperandCopy copy;
    cpu_require_boundary(cpu, address, HALFWORD);
    SimAddress absolute = address;
    if (cpu_locate(cpu, &absolute, SIM_LONGEST_INSTRUCTION, SIM_FETCH))
        return be_get64(cpu->storage + absolute);
    cpu_probe(cpu, address, HALFWORD, SIM_FETCH);
    if (cpu->bare)
        access_locate_code(cpu->bare, address, &absolute);
    return be_get64(cpu_view(cpu, address, instruction_length(cpu->storage[absolute]), &copy));
}

static ALWAYS_INLINE void execute(Cpu *cpu, Insn *in, Fuel fuel, SimAddress address) {
    Insn *target = cpu->executed;
    uint64_t patch = in->r1 ? (uint8_t)cpu->gr[in->r1] : 0;
    cpu_note_position(cpu, in, fuel);
    cpu->executed_address = address;
    cpu->executed_text = fetch_target(cpu, cpu->executed_address) | patch << SECOND_BYTE_SHIFT;
    *target = *decoder_decode(cpu->decoder, cpu->executed_text, cpu_is_wide(cpu));
    target->length = in->length;
    target->address = in->address;
    cpu->executing = in;
    if (target->opcode == OPCODE_EX || target->opcode == OPCODE_EXRL)
        cpu_fail(cpu, target, fuel, SIM_EXECUTE);
    else
        cpu_dispatch(cpu, target, fuel);
}

CONTROL_INSTRUCTION(EX) {
    execute(cpu, in, fuel, cpu_address2(cpu, in));
}

CONTROL_INSTRUCTION(EXRL) {
    execute(cpu, in, fuel, cpu_relative_address(cpu, in));
}

static void settle_count(Cpu *cpu) {
    cpu->count -= (uint64_t)cpu->fuel;
    cpu->fuel = 0;
}

static void end_burst_after_current(Cpu *cpu) {
    cpu_leave(cpu, cpu_next_address(cpu, cpu->current), cpu->fuel - 1);
    settle_count(cpu);
}

static _Noreturn void interrupt(Cpu *cpu, SimStopReason reason, unsigned code) {
    const Insn *in = cpu->current;
    SimStop *stop = &cpu->stop;
    end_burst_after_current(cpu);
    if (reason == SIM_STOP_PROGRAM && (code == SIM_STACK_FULL || code == SIM_STACK_EMPTY))
        cpu->address = in->address; /* nullified: a supervisor may extend the stack and try again */
    stop->reason = reason;
    stop->code = code;
    stop->length = in->length;
    stop->address = in->address;
    stop->under_execute = in == cpu->executed;
    stop->target_address = stop->under_execute ? cpu->executed_address : stop->address;
    if (stop->under_execute) {
        uint8_t text[sizeof(InsnText)];
        be_put64(text, cpu->executed_text);
        memcpy(stop->text, text, instruction_length(text[0]));
    } else if (!cpu->bare) {
        copy_text(cpu, stop->address, stop->text, in->length);
    }
    longjmp(cpu->interruption, 1);
}

void cpu_raise(Cpu *cpu, SimException exception) {
    interrupt(cpu, SIM_STOP_PROGRAM, exception);
}

void cpu_fail(Cpu *cpu, Insn *in, Fuel fuel, SimException exception) {
    cpu_note_position(cpu, in, fuel);
    cpu_raise(cpu, exception);
}

void cpu_run_deferred(Cpu *cpu, Insn *in, Fuel fuel) {
    SimException exception = cpu->deferred(cpu, in->r1, cpu->deferred_value);
    if (exception)
        cpu_fail(cpu, in, fuel, exception);
    else
        cpu_proceed(cpu, in, fuel, in->length);
}

void cpu_call_supervisor(Cpu *cpu, unsigned number) {
    interrupt(cpu, SIM_STOP_SVC, number);
}

static void burst(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu->count += (uint64_t)fuel;
    cpu_note_position(cpu, in, fuel);
    cpu_dispatch(cpu, in, fuel);
    settle_count(cpu);
}

static void stop_between_instructions(Cpu *cpu, SimStopReason reason, SimException exception) {
    cpu->stop = (SimStop){
        .reason = reason,
        .code = exception,
        .address = cpu->address,
        .target_address = cpu->address,
    };
}

void cpu_yield(Cpu *cpu) {
    cpu->yielding = true;
    cache_unmap_from_handler(cpu);
}

bool cpu_has_worked_long(const Cpu *cpu) {
    return cpu->long_work >= MOST_LONG_WORK;
}

void cpu_charge(Cpu *cpu, size_t bytes) {
    cpu->long_work += bytes;
    if (cpu_has_worked_long(cpu))
        cpu_yield(cpu);
}

/* Returns the length of the instruction at the PSW's address, or 0 with the stop filled in. */
static unsigned fetchable_length(Cpu *cpu) {
    SimAddress address = cpu->address;
    if (cache_can_hold(cpu, address))
        return instruction_length(cpu->storage[address]);
    if (!sim_probe(cpu, address, 1, SIM_FETCH)) {
        if (address % HALFWORD) {
            stop_between_instructions(cpu, SIM_STOP_PROGRAM, SIM_SPECIFICATION);
            return 0;
        }
        unsigned length = instruction_length(cpu->storage[address]);
        if (!sim_probe(cpu, address, length, SIM_FETCH))
            return length;
    }
    stop_between_instructions(cpu, SIM_STOP_OUTSIDE, SIM_NO_EXCEPTION);
    return 0;
}

static bool observer_permits(Cpu *cpu, const uint8_t *text, unsigned length) {
    const SimObserver *observer = &cpu->observer;
    return !observer->instruction ||
           observer->instruction(observer->context, cpu->address, text, length);
}

/* These return the instruction at the PSW's address, in place or in `copy`; or NULL, with the stop
 * filled in. */

static const uint8_t *fetch_from_window(Cpu *cpu, uint8_t *copy) {
    unsigned length = fetchable_length(cpu);
    if (!length)
        return NULL;
    if (LIKELY(cpu_wrap(cpu, cpu->address + length) >= length))
        return cpu->storage + cpu->address;
    copy_text(cpu, cpu->address, copy, length);
    return copy;
}

static const uint8_t *fetch_bare(Cpu *cpu, uint8_t *copy) {
    SimAddress absolute = cpu->address;
    SimException exception = SIM_SPECIFICATION;
    if (cpu->address % HALFWORD == 0) {
        if (cpu_locate_mapped(cpu, &absolute, SIM_LONGEST_INSTRUCTION, SIM_FETCH))
            return cpu->storage + absolute;
        exception = access_fetch_instruction(cpu->bare, cpu->address, copy);
    }
    if (!exception)
        return copy;
    stop_between_instructions(cpu, SIM_STOP_PROGRAM, exception);
    return NULL;
}

/* Runs one instruction outside the cache. Returns whether the run goes on. */
static bool step(Cpu *cpu) {
    uint8_t copy[sizeof(InsnText)] = {0};
    const uint8_t *text = cpu->bare ? fetch_bare(cpu, copy) : fetch_from_window(cpu, copy);
    if (!text)
        return false;
    cpu->stopping = !observer_permits(cpu, text, instruction_length(text[0]));
    if (!cpu->stopping) {
        if (cpu->tap.stepping)
            cpu->tap.stepping(cpu->tap.context, cpu->address, text);
        *cpu->stepped = *decoder_decode(cpu->decoder, be_get64(text), cpu_is_wide(cpu));
        cpu->stepped->address = (uint32_t)cpu->address;
        burst(cpu, cpu->stepped, 1);
    }
    if (cpu->stopping)
        stop_between_instructions(cpu, SIM_STOP_OBSERVER, SIM_NO_EXCEPTION);
    return !cpu->stopping;
}

static NEVER_INLINE void run_for(Cpu *cpu, uint64_t budget) {
    bool observed = cpu->observer.instruction || cpu->observer.access;
    uint64_t start = cpu->count;
    for (uint64_t left = budget; left > 0 && !cpu->yielding; left = budget - (cpu->count - start)) {
        Insn *in = observed || left <= LONGEST_OVERRUN ? NULL : cache_enter(cpu, cpu->address);
        uint64_t spare = left - LONGEST_OVERRUN;
        if (in)
            burst(cpu, in, spare < MOST_FUEL ? (Fuel)spare : MOST_FUEL);
        else if (!step(cpu))
            return;
    }
    stop_between_instructions(cpu, SIM_STOP_BUDGET, SIM_NO_EXCEPTION);
}

void cpu_run(Cpu *cpu, uint64_t budget) {
    cpu->stop = (SimStop){0};
    cpu->stopping = cpu->yielding = false;
    if (!setjmp(cpu->interruption))
        run_for(cpu, budget);
}

SimStop sim_run(Sim *sim, uint64_t budget) {
    sim->long_work = 0;
    sim->is_running = true;
    cpu_run(sim, budget);
    sim->is_running = false;
    return sim->stop;
}
