/* One operation on R1 and a 32-bit value serves several instructions, which differ in where the
 * value comes from. */
#ifndef S360_SIM_GENERAL_FORMS_H
#define S360_SIM_GENERAL_FORMS_H

#include "sim/define.h"

/* Every compiler that we support converts in two's complement. */
static inline int64_t signed_word(uint32_t word) {
    return (int32_t)word;
}

static inline uint32_t extended_halfword(const uint8_t *operand) {
    return (uint32_t)(int16_t)be_get16(operand);
}

/* `r` is even. */
static inline uint64_t cpu_pair(const Cpu *cpu, unsigned r) {
    return (uint64_t)cpu->gr[r] << WORD_BITS | cpu->gr[r + 1];
}

static inline void cpu_set_pair(Cpu *cpu, unsigned r, uint64_t value) {
    cpu->gr[r] = (uint32_t)(value >> WORD_BITS);
    cpu->gr[r + 1] = (uint32_t)value;
}

static inline SimException cpu_fixed_overflow(Cpu *cpu) {
    cpu_set_cc(cpu, 3);
    return cpu->program_mask & SIM_MASK_FIXED_OVERFLOW ? SIM_FIXED_OVERFLOW : SIM_NO_EXCEPTION;
}

/* Code 0 for a result of zero, and otherwise 1. */
static inline void cpu_set_cc_by_bits(Cpu *cpu, uint32_t bits) {
    cpu_set_cc_by_sign(cpu, -(int64_t)bits);
}

/* Each takes a `SimException operation(Cpu *, unsigned r1, uint32_t value)`. */

#define WITH_REGISTER(name, operation)                                                             \
    REGISTER_INSTRUCTION(name) {                                                                   \
        return operation(cpu, in->r1, cpu->gr[in->r2]);                                            \
    }

#define WITH_WORD(name, operation)                                                                 \
    STORAGE_INSTRUCTION(name, SIM_FETCH, WORD) {                                                   \
        return operation(cpu, in->r1, be_get32(operand));                                          \
    }

#define WITH_HALFWORD(name, operation)                                                             \
    STORAGE_INSTRUCTION(name, SIM_FETCH, HALFWORD) {                                               \
        return operation(cpu, in->r1, extended_halfword(operand));                                 \
    }

#endif
