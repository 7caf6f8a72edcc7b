/* Binary arithmetic and comparison. */
#include "sim/general/forms.h"

static inline SimException set_signed_result(Cpu *cpu, unsigned r1, int64_t result) {
    cpu->gr[r1] = (uint32_t)result;
    if (UNLIKELY(result != signed_word((uint32_t)result)))
        return cpu_fixed_overflow(cpu);
    cpu_set_cc_by_sign(cpu, result);
    return SIM_NO_EXCEPTION;
}

static inline SimException load_complement(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_signed_result(cpu, r1, -signed_word(value));
}

static inline SimException load_and_test(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_signed_result(cpu, r1, signed_word(value));
}

static inline int64_t magnitude(uint32_t value) {
    return signed_word(value) < 0 ? -signed_word(value) : value;
}

static inline SimException load_positive(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_signed_result(cpu, r1, magnitude(value));
}

static inline SimException load_negative(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_signed_result(cpu, r1, -magnitude(value));
}

WITH_REGISTER(LCR, load_complement)
WITH_REGISTER(LTR, load_and_test)
WITH_REGISTER(LPR, load_positive)
WITH_REGISTER(LNR, load_negative)

static inline SimException add(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_signed_result(cpu, r1, signed_word(cpu->gr[r1]) + signed_word(value));
}

WITH_REGISTER(AR, add)
WITH_WORD(A, add)
WITH_HALFWORD(AH, add)

static inline SimException subtract(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_signed_result(cpu, r1, signed_word(cpu->gr[r1]) - signed_word(value));
}

WITH_REGISTER(SR, subtract)
WITH_WORD(S, subtract)
WITH_HALFWORD(SH, subtract)

/* The code's left bit is the carry, and its right bit says that the result is not zero. */
static inline SimException set_logical_result(Cpu *cpu, unsigned r1, uint64_t sum) {
    cpu->gr[r1] = (uint32_t)sum;
    cpu_set_cc(cpu, (unsigned)(sum >> WORD_BITS) << 1 | ((uint32_t)sum != 0));
    return SIM_NO_EXCEPTION;
}

static inline SimException add_logical(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_logical_result(cpu, r1, (uint64_t)cpu->gr[r1] + value);
}

WITH_REGISTER(ALR, add_logical)
WITH_WORD(AL, add_logical)

static inline SimException subtract_logical(Cpu *cpu, unsigned r1, uint32_t value) {
    return set_logical_result(cpu, r1, (uint64_t)cpu->gr[r1] + ~value + 1);
}

WITH_REGISTER(SLR, subtract_logical)
WITH_WORD(SL, subtract_logical)

static inline SimException compare(Cpu *cpu, unsigned r1, uint32_t value) {
    cpu_set_cc_by_sign(cpu, signed_word(cpu->gr[r1]) - signed_word(value));
    return SIM_NO_EXCEPTION;
}

WITH_REGISTER(CR, compare)
WITH_WORD(C, compare)
WITH_HALFWORD(CH, compare)

static inline SimException compare_logical(Cpu *cpu, unsigned r1, uint32_t value) {
    cpu_set_cc_by_sign(cpu, (int64_t)cpu->gr[r1] - value);
    return SIM_NO_EXCEPTION;
}

WITH_REGISTER(CLR, compare_logical)
WITH_WORD(CL, compare_logical)

static inline SimException multiply(Cpu *cpu, unsigned r1, uint32_t value) {
    cpu_set_pair(cpu, r1, (uint64_t)(signed_word(cpu->gr[r1 + 1]) * signed_word(value)));
    return SIM_NO_EXCEPTION;
}

WITH_REGISTER(MR, multiply)
WITH_WORD(M, multiply)

static inline SimException multiply_single(Cpu *cpu, unsigned r1, uint32_t value) {
    cpu->gr[r1] *= value;
    return SIM_NO_EXCEPTION;
}

WITH_HALFWORD(MH, multiply_single)

static inline SimException divide(Cpu *cpu, unsigned r1, uint32_t value) {
    int64_t dividend = (int64_t)cpu_pair(cpu, r1), divisor = signed_word(value);
    /* No divisor brings INT64_MIN within a word, and -1 would trap the host. */
    if (divisor == 0 || dividend == INT64_MIN)
        return SIM_FIXED_DIVIDE;
    int64_t quotient = dividend / divisor;
    if (quotient != signed_word((uint32_t)quotient))
        return SIM_FIXED_DIVIDE;
    cpu->gr[r1] = (uint32_t)(dividend % divisor);
    cpu->gr[r1 + 1] = (uint32_t)quotient;
    return SIM_NO_EXCEPTION;
}

WITH_REGISTER(DR, divide)
WITH_WORD(D, divide)
