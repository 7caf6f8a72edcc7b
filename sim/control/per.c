/* Finds the program events of one instruction. */
#include "sim/control/per.h"

#include "sim/control/interrupt.h"
#include "sim/control/psw.h"
#include "sim/operand.h"
#include "sim/run.h"

#define EVENT_BRANCH BIT32(0)
#define EVENT_FETCH BIT32(1)
#define EVENT_STORE BIT32(2)
#define EVENT_REGISTER BIT32(3)
#define ANY_EVENT (EVENT_BRANCH | EVENT_FETCH | EVENT_STORE | EVENT_REGISTER)

/* As in control register 9: register 0 is the leftmost of 16 bits. */
typedef uint32_t RegisterSet;

/* An instruction's events are judged by the controls that it found, though it may change them. */
typedef struct {
    uint32_t masks;
    SimAddress start, end;
} Controls;

static Controls current_controls(const Bare *bare) {
    return (Controls){bare->cr[CR_PER_MASKS], bare->cr[CR_PER_START] & ADDRESS_MASK_24,
                      bare->cr[CR_PER_END] & ADDRESS_MASK_24};
}

bool per_is_on(const Bare *bare) {
    return psw_records_events(bare) && bare->cr[CR_PER_MASKS] & ANY_EVENT;
}

/* Both the area and the bytes may wrap. */
static bool meets_area(const Cpu *cpu, Controls controls, SimAddress address, size_t size) {
    return cpu_wrap(cpu, address - controls.start) <=
               cpu_wrap(cpu, controls.end - controls.start) ||
           cpu_wrap(cpu, controls.start - address) < size;
}

void per_note_store(Bare *bare, SimAddress address, size_t size) {
    if (per_is_on(bare) && meets_area(bare->cpu, current_controls(bare), address, size))
        bare->per_events |= EVENT_STORE;
}

static RegisterSet one_register(unsigned r) {
    return 1U << (SIM_REGISTERS - 1 - r % SIM_REGISTERS);
}

static RegisterSet register_range(unsigned first, unsigned last) {
    RegisterSet set = one_register(last);
    for (unsigned r = first; r % SIM_REGISTERS != last; r++)
        set |= one_register(r);
    return set;
}

static RegisterSet written_operand(const OperandKind *kind, unsigned r) {
    if (kind->class != CLASS_GENERAL || kind->access == ACCESS_READ)
        return 0;
    return one_register(r) | (kind->size == DOUBLEWORD ? one_register(r + 1) : 0);
}

/* What an instruction that has completed wrote, even if the values were there already. */
static RegisterSet written_registers(const Cpu *cpu, const Insn *in) {
    const Opcode *opcode = &opcode_table[in->opcode];
    RegisterSet first = written_operand(opcode_kind(opcode, 0), in->r1);
    switch (in->opcode) {
    case OPCODE_LM:
        return register_range(in->r1, in->r3);
    case OPCODE_ICM:
        return in->m3 ? first : 0;
    case OPCODE_CS:
    case OPCODE_CDS:
        return cpu_cc(cpu) ? first : 0;
    case OPCODE_TRT:
        return cpu_cc(cpu) ? register_range(1, 2) : 0;
    case OPCODE_IPK:
        return one_register(2);
    case OPCODE_TB:
        return one_register(0);
    default:
        return first | written_operand(opcode_kind(opcode, 1), in->r2);
    }
}

static RegisterSet changed_registers(const Cpu *cpu, const uint32_t *before) {
    RegisterSet set = 0;
    for (unsigned r = 0; r < SIM_REGISTERS; r++)
        set |= cpu->gr[r] != before[r] ? one_register(r) : 0;
    return set;
}

/* The attempt counts, whether or not the instruction is accessible. NO_ADDRESS is odd. */
static bool is_fetch_event(const Cpu *cpu, Controls controls, SimAddress address) {
    return address % HALFWORD == 0 && meets_area(cpu, controls, address, 1);
}

static uint32_t events_of_step(const Cpu *cpu, Controls controls, const uint32_t *before) {
    const Insn *in = cpu->executing ? cpu->executed : cpu->stepped;
    bool completed = cpu->stop.reason != SIM_STOP_PROGRAM || interrupt_completes(cpu->stop.code);
    bool branched = completed && opcode_table[in->opcode].flags & OP_BRANCH && !cpu->fell_through;
    bool fetched = is_fetch_event(cpu, controls, cpu->stepped->address) ||
                   is_fetch_event(cpu, controls, cpu->executed_address);
    RegisterSet altered =
        changed_registers(cpu, before) | (completed ? written_registers(cpu, in) : 0);
    return (branched ? EVENT_BRANCH : 0) | (fetched ? EVENT_FETCH : 0) |
           (altered & controls.masks ? EVENT_REGISTER : 0);
}

void per_step(Bare *bare) {
    Cpu *cpu = bare->cpu;
    Controls controls = current_controls(bare);
    uint64_t count = cpu->count;
    uint32_t before[SIM_REGISTERS];
    memcpy(before, cpu->gr, sizeof before);
    bare->per_address = cpu->address;
    cpu->executing = NULL;
    cpu->executed_address = NO_ADDRESS;
    cpu->fell_through = false;
    cpu_run(cpu, 1);
    if (cpu->count != count)
        bare->per_events |= events_of_step(cpu, controls, before);
    else if (cpu->stop.reason == SIM_STOP_PROGRAM && is_fetch_event(cpu, controls, cpu->address))
        bare->per_events = EVENT_FETCH;
    bare->per_events &= controls.masks;
}
