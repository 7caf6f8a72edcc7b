/* ED and EDMK. The pattern is edited in place, so a data exception leaves the work done so far
 * for the dump to show, and a source that runs on into the pattern meets edited bytes. */
#include "sim/arith/edit.h"
#include "sim/define.h"

/* `direct` is a constant in each caller: both operands may be used in place. */
FOLDED uint8_t fetch(Cpu *cpu, const uint8_t *storage, SimAddress address, bool direct) {
    return direct ? storage[address] : cpu_fetch_byte(cpu, address);
}

FOLDED void edit_operands(Cpu *cpu, const Insn *in, bool mark, bool direct) {
    uint8_t *storage = cpu->storage;
    SimAddress at = cpu_address1(cpu, in), last = at + in->l1, source = cpu_address2(cpu, in);
    EditState state = edit_begin(fetch(cpu, storage, at, direct));
    for (; at <= last; at++) {
        uint8_t pattern = fetch(cpu, storage, at, direct);
        uint8_t digits = 0;
        if (edit_needs_source(state, pattern))
            digits = fetch(cpu, storage, source++, direct);
        EditStep step = edit_step(state, pattern, digits);
        if (UNLIKELY(step.invalid))
            cpu_raise(cpu, SIM_DATA);
        if (mark && step.marks)
            cpu_insert_address(cpu, 1, at);
        if (direct)
            storage[at] = step.result;
        else
            cpu_store_byte(cpu, at, step.result);
        state = step.next;
    }
    cpu_set_cc(cpu, edit_condition(state));
}

static NEVER_INLINE void edit_carefully(Cpu *cpu, const Insn *in, bool mark) {
    cpu_probe(cpu, cpu_address1(cpu, in), in->l1 + 1u, SIM_UPDATE);
    edit_operands(cpu, in, mark, false);
}

/* The source is at most as long as the pattern, but only the bytes used need exist. */
FOLDED void edit(Cpu *cpu, const Insn *in, bool mark) {
    size_t size = in->l1 + 1u;
    if (cpu_is_direct(cpu, cpu_address1(cpu, in), size, SIM_UPDATE) &&
        cpu_is_direct(cpu, cpu_address2(cpu, in), size, SIM_FETCH))
        edit_operands(cpu, in, mark, true);
    else
        edit_carefully(cpu, in, mark);
}

INSTRUCTION(ED) {
    edit(cpu, in, false);
}

INSTRUCTION(EDMK) {
    edit(cpu, in, true);
}
