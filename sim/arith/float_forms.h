/* What the floating-point instructions share: their registers, their exceptions and their forms.
 * The decoder has checked register numbers. */
#ifndef S360_SIM_ARITH_FLOAT_FORMS_H
#define S360_SIM_ARITH_FLOAT_FORMS_H

#include "sim/arith/hfp_extended.h"
#include "sim/define.h"

/* An extended number has its low part this many registers after its high part. */
enum { PAIR_STEP = 2 };

FOLDED uint64_t get(const Cpu *cpu, unsigned r, HfpPrecision precision) {
    return hfp_truncate(cpu->fpr[r], precision);
}

/* A short result leaves the right half of the register alone. */
FOLDED void set(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    cpu->fpr[r] = value | (cpu->fpr[r] ^ get(cpu, r, precision));
}

static inline HfpExtended get_extended(const Cpu *cpu, unsigned r) {
    return (HfpExtended){cpu->fpr[r], cpu->fpr[r + PAIR_STEP]};
}

FOLDED uint64_t short_operand(const uint8_t *operand) {
    return (uint64_t)be_get32(operand) << 32;
}

/* The interruption that is due. Where the program mask forbids one, the result is a true zero. */
FOLDED SimException interruption(const Cpu *cpu, HfpException exception) {
    if (exception == HFP_OVERFLOW)
        return SIM_EXPONENT_OVERFLOW;
    if (exception == HFP_UNDERFLOW && cpu->program_mask & SIM_MASK_EXPONENT_UNDERFLOW)
        return SIM_EXPONENT_UNDERFLOW;
    if (exception == HFP_SIGNIFICANCE && cpu->program_mask & SIM_MASK_SIGNIFICANCE)
        return SIM_SIGNIFICANCE;
    return SIM_NO_EXCEPTION;
}

FOLDED SimException deliver(Cpu *cpu, unsigned r, HfpResult result, HfpPrecision precision) {
    if (LIKELY(result.exception == HFP_OK)) {
        set(cpu, r, result.value, precision);
        return SIM_NO_EXCEPTION;
    }
    SimException exception = interruption(cpu, result.exception);
    set(cpu, r, exception ? result.value : 0, precision);
    return exception;
}

static inline SimException deliver_extended(Cpu *cpu, unsigned r, HfpExtendedResult result) {
    deliver(cpu, r + PAIR_STEP, (HfpResult){result.value.low, result.exception}, HFP_LONG);
    return deliver(cpu, r, (HfpResult){result.value.high, result.exception}, HFP_LONG);
}

/* An operation takes the first operand's register and the second operand's value. */

FOLDED SimException load(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    set(cpu, r, value, precision);
    return SIM_NO_EXCEPTION;
}

static inline SimException load_extended(Cpu *cpu, unsigned r, HfpExtended value) {
    cpu->fpr[r] = value.high;
    cpu->fpr[r + PAIR_STEP] = value.low;
    return SIM_NO_EXCEPTION;
}

#define FROM_REGISTER(name, operation, precision)                                                  \
    REGISTER_INSTRUCTION(name) {                                                                   \
        return operation(cpu, in->r1, get(cpu, in->r2, precision), precision);                     \
    }

#define FROM_WORD(name, operation)                                                                 \
    STORAGE_INSTRUCTION(name, SIM_FETCH, WORD) {                                                   \
        return operation(cpu, in->r1, short_operand(operand), HFP_SHORT);                          \
    }

#define FROM_DOUBLEWORD(name, operation)                                                           \
    STORAGE_INSTRUCTION(name, SIM_FETCH, DOUBLEWORD) {                                             \
        return operation(cpu, in->r1, be_get64(operand), HFP_LONG);                                \
    }

#define REGISTER_FORMS(operation, short_name, long_name)                                           \
    FROM_REGISTER(short_name, operation, HFP_SHORT)                                                \
    FROM_REGISTER(long_name, operation, HFP_LONG)

/* The name of a register form is that of the storage form, and R. */
#define ALL_FORMS(operation, short_name, long_name)                                                \
    REGISTER_FORMS(operation, short_name##R, long_name##R)                                         \
    FROM_WORD(short_name, operation)                                                               \
    FROM_DOUBLEWORD(long_name, operation)

#endif
