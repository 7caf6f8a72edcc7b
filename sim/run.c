/* The run loop, single steps, EX, and the end of a run. */
#include "sim/run.h"

#include "common/instruction.h"
#include "common/mem.h"
#include "sim/cache.h"
#include "sim/decode.h"
#include "sim/define.h"

enum {
    /* Fuel is tested only on a branch or a change of page, so a burst can overrun it by a page. */
    MOST_FUEL = 2048,
    LONGEST_OVERRUN = CODE_PAGE_SLOTS,
    MOST_LONG_WORK = 64 << 20,
};

static void run_after_step(Cpu *cpu, Insn *in MAYBE_UNUSED, Fuel fuel) {
    cpu_leave(cpu, cpu_next_address(cpu, cpu->stepped.slots), fuel);
}

static void run_after_execute(Cpu *cpu, Insn *in MAYBE_UNUSED, Fuel fuel) {
    cpu_dispatch(cpu, cpu->executing + cpu->executing->length / HALFWORD, fuel);
}

void cpu_prepare_to_run(Cpu *cpu) {
    for (size_t i = 1; i < COUNT_OF(cpu->stepped.slots); i++) {
        cpu->stepped.slots[i].run = run_after_step;
        cpu->executed.slots[i].run = run_after_execute;
        cpu->stepped.slots[i].address = cpu->executed.slots[i].address = NO_ADDRESS;
    }
}

static void copy_text(const Cpu *cpu, SimAddress address, uint8_t *text, unsigned length) {
    for (unsigned i = 0; i < length; i += HALFWORD)
        memcpy(text + i, cpu->storage + cpu_wrap(cpu, address + i), HALFWORD);
}

static void fetch_target(Cpu *cpu, const Insn *in, LoneInsn *target) {
    OperandCopy copy;
    target->address = cpu_address2(cpu, in);
    cpu_require_boundary(cpu, target->address, HALFWORD);
    cpu_probe(cpu, target->address, HALFWORD, SIM_FETCH);
    unsigned length = instruction_length(cpu->storage[target->address]);
    memcpy(target->text, cpu_view(cpu, target->address, length, &copy), sizeof target->text);
    if (in->r1)
        target->text[1] |= (uint8_t)cpu->gr[in->r1];
}

CONTROL_INSTRUCTION(EX) {
    Insn *target = cpu->executed.slots;
    cpu_note_position(cpu, in, fuel);
    fetch_target(cpu, in, &cpu->executed);
    *target = *decoder_decode(cpu->decoder, cpu->executed.text);
    target->length = in->length;
    target->address = in->address;
    cpu->executing = in;
    if (target->opcode == OPCODE_EX)
        cpu_fail(cpu, target, fuel, SIM_EXECUTE);
    else
        cpu_dispatch(cpu, target, fuel);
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
    stop->reason = reason;
    stop->code = code;
    stop->length = in->length;
    stop->address = in->address;
    stop->under_execute = in == cpu->executed.slots;
    stop->target_address = stop->under_execute ? cpu->executed.address : stop->address;
    if (stop->under_execute)
        memcpy(stop->text, cpu->executed.text, instruction_length(cpu->executed.text[0]));
    else
        copy_text(cpu, stop->address, stop->text, in->length);
    longjmp(cpu->interruption, 1);
}

void cpu_raise(Cpu *cpu, SimException exception) {
    interrupt(cpu, SIM_STOP_PROGRAM, exception);
}

void cpu_fail(Cpu *cpu, Insn *in, Fuel fuel, SimException exception) {
    cpu_note_position(cpu, in, fuel);
    cpu_raise(cpu, exception);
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

void cpu_charge(Cpu *cpu, size_t bytes) {
    cpu->long_work += bytes;
    if (cpu->long_work < MOST_LONG_WORK || cpu->stopping)
        return;
    end_burst_after_current(cpu);
    stop_between_instructions(cpu, SIM_STOP_BUDGET, SIM_NO_EXCEPTION);
    longjmp(cpu->interruption, 1);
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

/* Runs one instruction outside the cache. Returns whether the run goes on. */
static bool step(Cpu *cpu) {
    LoneInsn *lone = &cpu->stepped;
    unsigned length = fetchable_length(cpu);
    if (!length)
        return false;
    copy_text(cpu, cpu->address, lone->text, length);
    cpu->stopping = !observer_permits(cpu, lone->text, length);
    if (!cpu->stopping) {
        lone->slots[0] = *decoder_decode(cpu->decoder, lone->text);
        lone->slots[0].address = (uint32_t)cpu->address;
        burst(cpu, lone->slots, 1);
    }
    if (cpu->stopping)
        stop_between_instructions(cpu, SIM_STOP_OBSERVER, SIM_NO_EXCEPTION);
    return !cpu->stopping;
}

static NEVER_INLINE void run_for(Cpu *cpu, uint64_t budget) {
    bool observed = cpu->observer.instruction || cpu->observer.access;
    uint64_t start = cpu->count;
    for (uint64_t left = budget; left > 0; left = budget - (cpu->count - start)) {
        if (!observed && left > LONGEST_OVERRUN && cache_can_hold(cpu, cpu->address)) {
            uint64_t spare = left - LONGEST_OVERRUN;
            burst(cpu, cache_enter(cpu, cpu->address), spare < MOST_FUEL ? (Fuel)spare : MOST_FUEL);
        } else if (!step(cpu)) {
            return;
        }
    }
    stop_between_instructions(cpu, SIM_STOP_BUDGET, SIM_NO_EXCEPTION);
}

SimStop sim_run(Sim *sim, uint64_t budget) {
    sim->stop = (SimStop){0};
    sim->stopping = false;
    sim->long_work = 0;
    if (!setjmp(sim->interruption))
        run_for(sim, budget);
    return sim->stop;
}
