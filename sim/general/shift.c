/* Shifts. A single register is shifted within a doubleword, where any count is safe. */
#include "sim/general/forms.h"

#define SIGN_BIT (UINT64_C(1) << 63)

static inline unsigned shift_count(const Cpu *cpu, const Insn *in) {
    return cpu_address2(cpu, in) % (2 * WORD_BITS);
}

static inline uint64_t shift_right_signed(uint64_t value, unsigned count) {
    return value & SIGN_BIT ? ~(~value >> count) : value >> count;
}

static inline void set_cc_by_doubleword(Cpu *cpu, uint64_t value) {
    cpu_set_cc_by_sign(cpu, value & SIGN_BIT ? -1 : (int64_t)value);
}

/* The sign stays, and losing a bit unlike it is an overflow. */
static inline SimException shift_left_signed(Cpu *cpu, uint64_t *value, unsigned count) {
    uint64_t shifted = *value << count;
    bool overflow = shift_right_signed(shifted, count) != *value;
    *value = (*value & SIGN_BIT) | (shifted & ~SIGN_BIT);
    set_cc_by_doubleword(cpu, *value);
    return overflow ? cpu_fixed_overflow(cpu) : SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(SLL) {
    cpu->gr[in->r1] = (uint32_t)((uint64_t)cpu->gr[in->r1] << shift_count(cpu, in));
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(SRL) {
    cpu->gr[in->r1] = (uint32_t)((uint64_t)cpu->gr[in->r1] >> shift_count(cpu, in));
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(SLDL) {
    cpu_set_pair(cpu, in->r1, cpu_pair(cpu, in->r1) << shift_count(cpu, in));
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(SRDL) {
    cpu_set_pair(cpu, in->r1, cpu_pair(cpu, in->r1) >> shift_count(cpu, in));
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(SLA) {
    uint64_t value = (uint64_t)cpu->gr[in->r1] << WORD_BITS;
    SimException exception = shift_left_signed(cpu, &value, shift_count(cpu, in));
    cpu->gr[in->r1] = (uint32_t)(value >> WORD_BITS);
    return exception;
}

REGISTER_INSTRUCTION(SRA) {
    uint64_t extended = (uint64_t)signed_word(cpu->gr[in->r1]);
    cpu->gr[in->r1] = (uint32_t)shift_right_signed(extended, shift_count(cpu, in));
    cpu_set_cc_by_sign(cpu, signed_word(cpu->gr[in->r1]));
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(SLDA) {
    uint64_t value = cpu_pair(cpu, in->r1);
    SimException exception = shift_left_signed(cpu, &value, shift_count(cpu, in));
    cpu_set_pair(cpu, in->r1, value);
    return exception;
}

REGISTER_INSTRUCTION(SRDA) {
    uint64_t value = shift_right_signed(cpu_pair(cpu, in->r1), shift_count(cpu, in));
    cpu_set_pair(cpu, in->r1, value);
    set_cc_by_doubleword(cpu, value);
    return SIM_NO_EXCEPTION;
}
