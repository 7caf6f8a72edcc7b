/* Changes of addressing mode, and the linkage stack. The stack is not in the program's storage. */
#include "sim/general/linkage.h"

#include "sim/general/forms.h"

enum { FIRST_RESTORED = 2, LAST_RESTORED = 14, HALFWORD_BITS = 16 };

/* The first word of the PSW. */
enum {
    STATUS_USUAL = 0x07050000 | PROGRAM_KEY << 16, /* translating, enabled, in the problem state */
    STATUS_SHORT_FORM = 0x00080000,
    STATUS_CC_SHIFT = 12,
    STATUS_MASK_SHIFT = 8,
};

uint64_t sim_psw_status(SimPsw psw) {
    uint64_t first = STATUS_USUAL | psw.cc << STATUS_CC_SHIFT |
                     psw.program_mask << STATUS_MASK_SHIFT | (psw.amode == SIM_AMODE_64);
    return first << WORD_BITS | (psw.amode == SIM_AMODE_24 ? 0 : MARK_OF_31_BITS);
}

REGISTER_INSTRUCTION(EPSW) {
    uint64_t status = sim_psw_status(sim_psw(cpu));
    cpu->gr[in->r1] = (uint32_t)(status >> WORD_BITS);
    if (in->r2)
        cpu->gr[in->r2] = (uint32_t)status;
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(TAM) {
    cpu_set_cc(cpu, cpu_is_wide(cpu) ? 3 : cpu->amode == SIM_AMODE_31);
    return SIM_NO_EXCEPTION;
}

typedef struct {
    SimAddress address;
    SimAmode amode;
} Destination;

static void go_to(Cpu *cpu, Destination destination, Fuel fuel) {
    cpu_set_amode(cpu, destination.amode);
    cpu_jump(cpu, destination.address, fuel - 1);
}

static void set_mode(Cpu *cpu, Insn *in, Fuel fuel, SimAmode amode, SimAddress highest) {
    SimAddress next = cpu_next_address(cpu, in);
    if (next > highest)
        cpu_fail(cpu, in, fuel, SIM_SPECIFICATION);
    else
        go_to(cpu, (Destination){next, amode}, fuel);
}

CONTROL_INSTRUCTION(SAM24) {
    set_mode(cpu, in, fuel, SIM_AMODE_24, ADDRESS_MASK_24);
}

CONTROL_INSTRUCTION(SAM31) {
    set_mode(cpu, in, fuel, SIM_AMODE_31, ADDRESS_MASK_31);
}

CONTROL_INSTRUCTION(SAM64) {
    set_mode(cpu, in, fuel, SIM_AMODE_64, UINT64_MAX);
}

static uint64_t marked(const Cpu *cpu, SimAddress address) {
    return linkage_address(cpu, address) | (cpu_is_wide(cpu) ? MARK_OF_64_BITS : 0);
}

/* The marked address in a register. Register 0 stands for the next instruction. */
static Destination destination_in(const Cpu *cpu, const Insn *in, unsigned r) {
    if (!r)
        return (Destination){cpu_next_address(cpu, in), cpu->amode};
    if (cpu->gr[r] & MARK_OF_64_BITS)
        return (Destination){cpu_wide(cpu, r) - MARK_OF_64_BITS, SIM_AMODE_64};
    if (cpu->gr[r] & MARK_OF_31_BITS)
        return (Destination){cpu->gr[r] & ADDRESS_MASK_31, SIM_AMODE_31};
    return (Destination){cpu->gr[r] & ADDRESS_MASK_24, SIM_AMODE_24};
}

CONTROL_INSTRUCTION(BSM) {
    Destination destination = destination_in(cpu, in, in->r2);
    if (in->r1) {
        uint32_t kept = cpu_is_wide(cpu) ? cpu->gr[in->r1] : cpu->gr[in->r1] & ADDRESS_MASK_31;
        cpu->gr[in->r1] = (uint32_t)marked(cpu, kept);
    }
    go_to(cpu, destination, fuel);
}

CONTROL_INSTRUCTION(BASSM) {
    Destination destination = destination_in(cpu, in, in->r2);
    cpu_set_modal(cpu, in->r1, marked(cpu, cpu_next_address(cpu, in)));
    go_to(cpu, destination, fuel);
}

size_t sim_stack_depth(const Sim *sim) {
    return sim->stack_depth;
}

void sim_trim_stack(Sim *sim, size_t depth) {
    if (depth < sim->stack_depth)
        sim->stack_depth = depth;
}

CONTROL_INSTRUCTION(BAKR) {
    cpu_note_position(cpu, in, fuel);
    if (cpu->stack_depth == SIM_STACK_ENTRIES)
        cpu_raise(cpu, SIM_STACK_FULL);
    Destination back = destination_in(cpu, in, in->r1);
    SimAddress target = in->r2 ? cpu_address_in(cpu, in->r2) : cpu_next_address(cpu, in);
    SimStackEntry *entry = &cpu->stack[cpu->stack_depth++];
    for (unsigned r = 0; r < SIM_REGISTERS; r++)
        entry->registers[r] = cpu_wide(cpu, r);
    memcpy(entry->access_registers, cpu->ar, sizeof cpu->ar);
    entry->psw = (SimPsw){back.address, cpu_cc(cpu), cpu->program_mask, back.amode};
    entry->stacker = in->address;
    entry->called = marked(cpu, target);
    entry->modifiable = 0;
    cpu_jump(cpu, target, fuel - 1);
}

static SimStackEntry *newest_entry(Cpu *cpu) {
    if (!cpu->stack_depth)
        cpu_raise(cpu, SIM_STACK_EMPTY);
    return &cpu->stack[cpu->stack_depth - 1];
}

static void restore_registers(Cpu *cpu, unsigned first, unsigned last, bool with_high_halves) {
    const SimStackEntry *entry = newest_entry(cpu);
    for (unsigned i = 0; i <= (last - first) % SIM_REGISTERS; i++) {
        unsigned r = (first + i) % SIM_REGISTERS;
        cpu->ar[r] = entry->access_registers[r];
        if (with_high_halves)
            cpu_set_wide(cpu, r, entry->registers[r]);
        else
            cpu->gr[r] = (uint32_t)entry->registers[r];
    }
}

CONTROL_INSTRUCTION(PR) {
    cpu_note_position(cpu, in, fuel);
    restore_registers(cpu, FIRST_RESTORED, LAST_RESTORED, true);
    sim_set_psw(cpu, cpu->stack[--cpu->stack_depth].psw);
    cpu_jump(cpu, cpu->address, fuel - 1);
}

INSTRUCTION(EREG) {
    restore_registers(cpu, in->r1, in->r2, false);
}

INSTRUCTION(EREGG) {
    restore_registers(cpu, in->r1, in->r2, true);
}

/* ESA/390's form, whose last bit says that the address did not fit. */
static uint64_t short_psw(SimPsw psw) {
    return sim_psw_status(psw) | (uint64_t)STATUS_SHORT_FORM << WORD_BITS |
           (psw.address & ADDRESS_MASK_31) | (psw.address > ADDRESS_MASK_31);
}

INSTRUCTION(ESTA) {
    enum { SPACES, SHORT_PSW, CALLED, MODIFIABLE, WHOLE_PSW, INSTANCES };
    uint8_t code = (uint8_t)cpu->gr[in->r2];
    if (code > INSTANCES)
        cpu_raise(cpu, SIM_SPECIFICATION);
    const SimStackEntry *entry = newest_entry(cpu);
    const uint64_t pairs[] = {
        [SPACES] =
            (uint64_t)(PROGRAM_KEY_MASK << HALFWORD_BITS | PROGRAM_ASN) << WORD_BITS | PROGRAM_ASN,
        [SHORT_PSW] = short_psw(entry->psw),
        [CALLED] = entry->called,
        [MODIFIABLE] = entry->modifiable,
    };
    if (code == WHOLE_PSW) {
        cpu_set_wide(cpu, in->r1, sim_psw_status(entry->psw));
        cpu_set_wide(cpu, in->r1 + 1U, entry->psw.address);
    } else if (code == INSTANCES) {
        cpu->gr_high[in->r1] = cpu->gr_high[in->r1 + 1] = PROGRAM_ASN_INSTANCE;
    } else {
        cpu_set_pair(cpu, in->r1, pairs[code]);
    }
    cpu_set_cc(cpu, 0); /* the entry is a BAKR's */
}

INSTRUCTION(MSTA) {
    newest_entry(cpu)->modifiable = cpu_pair(cpu, in->r1);
}
