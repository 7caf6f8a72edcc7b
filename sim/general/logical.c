/* Operations on the bits of a register or of one byte. */
#include "sim/general/forms.h"

static inline SimException set_word(Cpu *cpu, unsigned r1, uint32_t bits) {
    cpu->gr[r1] = bits;
    cpu_set_cc_by_bits(cpu, bits);
    return SIM_NO_EXCEPTION;
}

static inline SimException and_word(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_word(cpu, r1, cpu->gr[r1] & value);
}

static inline SimException or_word(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_word(cpu, r1, cpu->gr[r1] | value);
}

static inline SimException xor_word(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_word(cpu, r1, cpu->gr[r1] ^ value);
}

WITH_REGISTER(NR, and_word)
WITH_WORD(N, and_word)
WITH_REGISTER(OR, or_word)
WITH_WORD(O, or_word)
WITH_REGISTER(XR, xor_word)
WITH_WORD(X, xor_word)

static inline SimException set_byte(Cpu *cpu, uint8_t *operand, uint8_t bits) {
    *operand = bits;
    cpu_set_cc_by_bits(cpu, bits);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(NI, SIM_UPDATE, 1) {
    return set_byte(cpu, operand, *operand & in->immediate);
}

STORAGE_INSTRUCTION(OI, SIM_UPDATE, 1) {
    return set_byte(cpu, operand, *operand | in->immediate);
}

STORAGE_INSTRUCTION(XI, SIM_UPDATE, 1) {
    return set_byte(cpu, operand, *operand ^ in->immediate);
}

STORAGE_INSTRUCTION(MVI, SIM_STORE, 1) {
    *operand = in->immediate;
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(CLI, SIM_FETCH, 1) {
    cpu_set_cc_by_sign(cpu, (int64_t)*operand - in->immediate);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(TM, SIM_FETCH, 1) {
    unsigned selected = *operand & in->immediate;
    cpu_set_cc(cpu, selected == 0 ? 0 : selected == in->immediate ? 3 : 1);
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(TS, SIM_UPDATE, 1) {
    cpu_set_cc(cpu, *operand > INT8_MAX);
    *operand = UINT8_MAX;
    return SIM_NO_EXCEPTION;
}
