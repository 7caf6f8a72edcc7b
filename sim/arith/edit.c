/* ED and EDMK. As on the real machines, a data exception leaves the work done so far for the dump
 * to show, and a source that runs on into the pattern meets edited bytes. */
#include "sim/arith/edit.h"
#include "sim/define.h"

typedef struct {
    SimAddress address;
    uint8_t *bytes; /* in storage, or a copy */
    size_t size;
} Pattern;

typedef struct {
    EditState state;
    const uint8_t *mark; /* in the pattern, or NULL */
    bool invalid;
} Ending;

static uint8_t fetch_source_carefully(Cpu *cpu, Pattern pattern, SimAddress address) {
    SimAddress offset = cpu_wrap(cpu, address - pattern.address);
    return offset < pattern.size ? pattern.bytes[offset] : cpu_fetch_byte(cpu, address);
}

/* `direct` is a constant in each caller: both operands may be used in place. */
FOLDED Ending edit_pattern(Cpu *cpu, Pattern pattern, SimAddress source, bool direct) {
    const uint8_t *storage = cpu->storage, *mark = NULL;
    EditState state = edit_begin(pattern.bytes[0], cpu->ascii);
    for (uint8_t *at = pattern.bytes; at < pattern.bytes + pattern.size; at++) {
        uint8_t digits = 0;
        if (edit_needs_source(state, *at))
            digits = direct ? storage[source++] : fetch_source_carefully(cpu, pattern, source++);
        EditStep step = edit_step(state, *at, digits);
        if (UNLIKELY(step.invalid))
            return (Ending){state, mark, true};
        if (step.marks)
            mark = at;
        *at = step.result;
        state = step.next;
    }
    return (Ending){state, mark, false};
}

FOLDED void conclude(Cpu *cpu, Pattern pattern, Ending ending, bool marking) {
    if (marking && ending.mark)
        cpu_insert_address(cpu, 1, pattern.address + (size_t)(ending.mark - pattern.bytes));
    if (UNLIKELY(ending.invalid))
        cpu_raise(cpu, SIM_DATA);
    cpu_set_cc(cpu, edit_condition(ending.state));
}

/* Works on a copy, so that an access exception in the source changes nothing. */
static NEVER_INLINE void edit_carefully(Cpu *cpu, const Insn *in, bool marking) {
    uint8_t copy[LONGEST_OPERAND];
    Pattern pattern = {cpu_address1(cpu, in), copy, in->l1 + 1u};
    cpu_probe(cpu, pattern.address, pattern.size, SIM_UPDATE);
    cpu_read_carefully(cpu, pattern.address, copy, pattern.size);
    Ending ending = edit_pattern(cpu, pattern, cpu_address2(cpu, in), false);
    cpu_write_carefully(cpu, pattern.address, copy, pattern.size);
    conclude(cpu, pattern, ending, marking);
}

/* The source is at most as long as the pattern, but only the bytes that are used need exist. */
FOLDED void edit(Cpu *cpu, const Insn *in, bool marking) {
    SimAddress address = cpu_address1(cpu, in), source = cpu_address2(cpu, in);
    size_t size = in->l1 + 1u;
    SimAddress absolute = address;
    if (cpu_locate(cpu, &absolute, size, SIM_UPDATE) && cpu_locate(cpu, &source, size, SIM_FETCH)) {
        Pattern pattern = {address, cpu->storage + absolute, size};
        conclude(cpu, pattern, edit_pattern(cpu, pattern, source, true), marking);
    } else {
        edit_carefully(cpu, in, marking);
    }
}

INSTRUCTION(ED) {
    edit(cpu, in, false);
}

INSTRUCTION(EDMK) {
    edit(cpu, in, true);
}
