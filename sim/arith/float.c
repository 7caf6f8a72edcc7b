/* System/370's floating-point instructions, and their later forms with long displacements. */
#include "sim/arith/float_forms.h"
#include "sim/arith/hfp_usual.h"
#include "sim/pairs.h"

/* For an operation's general case, which the usual one leaves to cpu_defer. */
#define IN_BOTH_PRECISIONS(operation)                                                              \
    static SimException operation##_short(Cpu *cpu, unsigned r, uint64_t value) {                  \
        return operation(cpu, r, value, HFP_SHORT);                                                \
    }                                                                                              \
    static SimException operation##_long(Cpu *cpu, unsigned r, uint64_t value) {                   \
        return operation(cpu, r, value, HFP_LONG);                                                 \
    }
#define DEFER(operation)                                                                           \
    cpu_defer(cpu, precision == HFP_SHORT ? operation##_short : operation##_long, value)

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

FOLDED SimException add_unusual(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    HfpResult sum = hfp_add(get(cpu, r, precision), value, precision, HFP_NORMALIZED);
    return deliver_sum(cpu, r, sum, precision);
}

IN_BOTH_PRECISIONS(add_unusual)

/* A usual sum is not zero, so its sign bit gives the condition code. */
FOLDED SimException add(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    uint64_t sum = 0;
    if (UNLIKELY(!hfp_usual_sum(get(cpu, r, precision), value, precision, &sum)))
        return DEFER(add_unusual);
    cpu_set_cc_by_sign(cpu, (int64_t)sum);
    return load(cpu, r, hfp_truncate(sum, precision), precision);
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

FOLDED SimException compare_unusual(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    cpu_set_cc_by_sign(cpu, hfp_compare(get(cpu, r, precision), value, precision));
    return SIM_NO_EXCEPTION;
}

IN_BOTH_PRECISIONS(compare_unusual)

FOLDED SimException compare(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    int64_t order = 0;
    if (UNLIKELY(!hfp_usual_comparison(get(cpu, r, precision), value, &order)))
        return DEFER(compare_unusual);
    cpu_set_cc_by_sign(cpu, order);
    return SIM_NO_EXCEPTION;
}

FOLDED SimException multiply_unusual(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return deliver(cpu, r, hfp_multiply(get(cpu, r, precision), value), HFP_LONG);
}

IN_BOTH_PRECISIONS(multiply_unusual)

FOLDED SimException multiply(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    uint64_t product = 0;
    if (UNLIKELY(!hfp_usual_product(get(cpu, r, precision), value, &product)))
        return DEFER(multiply_unusual);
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
FROM_WORD(LEY, load)
FROM_DOUBLEWORD(LDY, load)

#define STORE_FORM(name, size)                                                                     \
    STORAGE_INSTRUCTION(name, SIM_STORE, size) {                                                   \
        uint8_t bytes[DOUBLEWORD];                                                                 \
        be_put64(bytes, cpu->fpr[in->r1]);                                                         \
        memcpy(operand, bytes, size);                                                              \
        return SIM_NO_EXCEPTION;                                                                   \
    }

STORE_FORM(STE, WORD)
STORE_FORM(STEY, WORD)
STORE_FORM(STD, DOUBLEWORD)
STORE_FORM(STDY, DOUBLEWORD)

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

SHAPE(LD, LD, true)
SHAPE(LDR, LDR, true)
SHAPE(AD, AD, true)
SHAPE(ADR, ADR, true)
SHAPE(SD, SD, true)
SHAPE(SDR, SDR, true)
SHAPE(MD, MD, true)
SHAPE(MDR, MDR, true)
LAST_SHAPE(STD, STD, true)

// clang-format off
#define FIRSTS(DO, seconds) \
    DO(LD, seconds) DO(LDR, seconds) DO(AD, seconds) DO(ADR, seconds) \
    DO(SD, seconds) DO(SDR, seconds) DO(MD, seconds) DO(MDR, seconds)
#define SECONDS(DO, first) \
    DO(first, AD) DO(first, ADR) DO(first, SD) DO(first, SDR) DO(first, MD) DO(first, MDR) \
    DO(first, STD)
// clang-format on

DEFINE_PAIRS(pairs_floating, FIRSTS, SECONDS)
