/* The hexadecimal floating-point instructions. The decoder has checked their register numbers. */
#include "sim/arith/hfp_extended.h"
#include "sim/arith/hfp_usual.h"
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

static HfpExtended get_extended(const Cpu *cpu, unsigned r) {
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

static SimException deliver_extended(Cpu *cpu, unsigned r, HfpExtendedResult result) {
    deliver(cpu, r + PAIR_STEP, (HfpResult){result.value.low, result.exception}, HFP_LONG);
    return deliver(cpu, r, (HfpResult){result.value.high, result.exception}, HFP_LONG);
}

/* The operations. Each takes the first operand's register and the second operand's value. */

FOLDED SimException load(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    set(cpu, r, value, precision);
    return SIM_NO_EXCEPTION;
}

FOLDED SimException load_and_test(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    cpu_set_cc_by_sign(cpu, hfp_signed_fraction(value));
    return load(cpu, r, value, precision);
}

FOLDED SimException load_complement(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return load_and_test(cpu, r, value ^ HFP_SIGN, precision);
}

FOLDED SimException load_positive(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return load_and_test(cpu, r, value & ~HFP_SIGN, precision);
}

FOLDED SimException load_negative(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return load_and_test(cpu, r, value | HFP_SIGN, precision);
}

FOLDED SimException deliver_sum(Cpu *cpu, unsigned r, HfpResult sum, HfpPrecision precision) {
    SimException exception = deliver(cpu, r, sum, precision);

    cpu_set_cc_by_sign(cpu, hfp_signed_fraction(get(cpu, r, precision)));
    return exception;
}

static NEVER_INLINE SimException add_unusual(Cpu *cpu, unsigned r, uint64_t value,
                                             HfpPrecision precision) {
    HfpResult sum = hfp_add(get(cpu, r, precision), value, precision, HFP_NORMALIZED);
    return deliver_sum(cpu, r, sum, precision);
}

/* A usual sum is not zero, so its sign bit gives the condition code. */
FOLDED SimException add(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    uint64_t sum = hfp_usual_sum(get(cpu, r, precision), value, precision);
    if (UNLIKELY(sum == HFP_UNUSUAL))
        return add_unusual(cpu, r, value, precision);
    cpu_set_cc_by_sign(cpu, (int64_t)sum);
    return load(cpu, r, sum, precision);
}

FOLDED SimException add_unnormalized(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    HfpResult sum = hfp_add(get(cpu, r, precision), value, precision, HFP_UNNORMALIZED);
    return deliver_sum(cpu, r, sum, precision);
}

FOLDED SimException subtract(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return add(cpu, r, value ^ HFP_SIGN, precision);
}

FOLDED SimException subtract_unnormalized(Cpu *cpu, unsigned r, uint64_t value,
                                          HfpPrecision precision) {
    return add_unnormalized(cpu, r, value ^ HFP_SIGN, precision);
}

FOLDED SimException compare(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    uint64_t first = get(cpu, r, precision);
    int64_t order = hfp_usual_comparison(first, value);
    cpu_set_cc_by_sign(cpu,
                       LIKELY(order != HFP_UNUSUAL) ? order : hfp_compare(first, value, precision));
    return SIM_NO_EXCEPTION;
}

static NEVER_INLINE SimException multiply_unusual(Cpu *cpu, unsigned r, uint64_t value,
                                                  HfpPrecision precision) {
    return deliver(cpu, r, hfp_multiply(get(cpu, r, precision), value), HFP_LONG);
}

FOLDED SimException multiply(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    uint64_t product = hfp_usual_product(get(cpu, r, precision), value);
    if (UNLIKELY(product == HFP_UNUSUAL))
        return multiply_unusual(cpu, r, value, precision);
    return load(cpu, r, product, HFP_LONG);
}

static SimException multiply_to_extended(Cpu *cpu, unsigned r, uint64_t value,
                                         HfpPrecision precision) {
    HfpExtended left = {get(cpu, r, precision), 0}, right = {value, 0};
    return deliver_extended(cpu, r, hfp_extended_multiply(left, right));
}

FOLDED SimException divide(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    if (UNLIKELY((value & HFP_FRACTION) == 0))
        return SIM_FLOATING_DIVIDE;
    return deliver(cpu, r, hfp_divide(get(cpu, r, precision), value, precision), precision);
}

FOLDED SimException halve(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return deliver(cpu, r, hfp_halve(value, precision), precision);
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

ALL_FORMS(load, LE, LD)
ALL_FORMS(add, AE, AD)
ALL_FORMS(add_unnormalized, AU, AW)
ALL_FORMS(subtract, SE, SD)
ALL_FORMS(subtract_unnormalized, SU, SW)
ALL_FORMS(compare, CE, CD)
ALL_FORMS(multiply, ME, MD)
ALL_FORMS(divide, DE, DD)
REGISTER_FORMS(load_and_test, LTER, LTDR)
REGISTER_FORMS(load_complement, LCER, LCDR)
REGISTER_FORMS(load_positive, LPER, LPDR)
REGISTER_FORMS(load_negative, LNER, LNDR)
REGISTER_FORMS(halve, HER, HDR)
FROM_REGISTER(MXDR, multiply_to_extended, HFP_LONG)
FROM_DOUBLEWORD(MXD, multiply_to_extended)

STORAGE_INSTRUCTION(STE, SIM_STORE, WORD) {
    be_put32(operand, (uint32_t)(cpu->fpr[in->r1] >> 32));
    return SIM_NO_EXCEPTION;
}

STORAGE_INSTRUCTION(STD, SIM_STORE, DOUBLEWORD) {
    be_put64(operand, cpu->fpr[in->r1]);
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(LRER) {
    return deliver(cpu, in->r1, hfp_round_to_short(cpu->fpr[in->r2]), HFP_SHORT);
}

REGISTER_INSTRUCTION(LRDR) {
    return deliver(cpu, in->r1, hfp_round_to_long(get_extended(cpu, in->r2)), HFP_LONG);
}

static SimException add_extended(Cpu *cpu, unsigned r, HfpExtended value) {
    SimException exception =
        deliver_extended(cpu, r, hfp_extended_add(get_extended(cpu, r), value));
    /* The sum is normalized, so its high part is zero only if all of it is. */
    cpu_set_cc_by_sign(cpu, hfp_signed_fraction(cpu->fpr[r]));
    return exception;
}

REGISTER_INSTRUCTION(AXR) {
    return add_extended(cpu, in->r1, get_extended(cpu, in->r2));
}

REGISTER_INSTRUCTION(SXR) {
    HfpExtended value = get_extended(cpu, in->r2);
    return add_extended(cpu, in->r1, (HfpExtended){value.high ^ HFP_SIGN, value.low});
}

REGISTER_INSTRUCTION(MXR) {
    HfpExtended left = get_extended(cpu, in->r1), right = get_extended(cpu, in->r2);
    return deliver_extended(cpu, in->r1, hfp_extended_multiply(left, right));
}
