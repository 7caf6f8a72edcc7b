/* The access registers. In the primary-space mode they hold values, and affect no address. */
#include "sim/general/forms.h"

enum { ALET_OF_PRIMARY = 0 };

REGISTER_INSTRUCTION(CPYA) {
    cpu->ar[in->r1] = cpu->ar[in->r2];
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(EAR) {
    cpu->gr[in->r1] = cpu->ar[in->r2];
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(SAR) {
    cpu->ar[in->r1] = cpu->gr[in->r2];
    return SIM_NO_EXCEPTION;
}

static void load_address_extended(Cpu *cpu, const Insn *in, uint32_t alet) {
    cpu_set_address(cpu, in->r1, cpu_address2(cpu, in));
    cpu->ar[in->r1] = alet;
}

PERFORMING(LAE, load_address_extended, ALET_OF_PRIMARY)
PERFORMING(LAEY, load_address_extended, ALET_OF_PRIMARY)

static void transfer(Cpu *cpu, const Insn *in, SimAccess access) {
    uint8_t words[SIM_REGISTERS * WORD];
    size_t count = cpu_register_count(in);
    SimAddress address = cpu_address2(cpu, in);
    cpu_require_boundary(cpu, address, WORD);
    if (access == SIM_FETCH) {
        cpu_read_carefully(cpu, address, words, count * WORD);
        for (size_t i = 0; i < count; i++)
            cpu->ar[(in->r1 + i) % SIM_REGISTERS] = be_get32(words + i * WORD);
    } else {
        for (size_t i = 0; i < count; i++)
            be_put32(words + i * WORD, cpu->ar[(in->r1 + i) % SIM_REGISTERS]);
        cpu_write(cpu, address, words, count * WORD);
    }
}

PERFORMING(LAM, transfer, SIM_FETCH)
PERFORMING(LAMY, transfer, SIM_FETCH)
PERFORMING(STAM, transfer, SIM_STORE)
PERFORMING(STAMY, transfer, SIM_STORE)
