/* The hexadecimal floating-point instructions that came after System/370. */
#include "sim/arith/float_forms.h"

/* A number of any precision, as an extended one. */
FOLDED HfpExtended get_any(const Cpu *cpu, unsigned r, HfpPrecision precision) {
    if (precision == HFP_EXTENDED)
        return get_extended(cpu, r);
    return (HfpExtended){get(cpu, r, precision), 0};
}

FOLDED SimException load_any(Cpu *cpu, unsigned r, HfpExtended value, HfpPrecision precision) {
    if (precision == HFP_EXTENDED)
        return load_extended(cpu, r, value);
    return load(cpu, r, hfp_truncate(value.high, precision), precision);
}

/* The extended second operand, with the sign bit of `sign`. */
static SimException load_and_test(Cpu *cpu, const Insn *in, uint64_t sign) {
    HfpExtended value = get_extended(cpu, in->r2);
    value.high = (value.high & ~HFP_SIGN) | (sign & HFP_SIGN);
    cpu_set_cc_by_sign(cpu, hfp_extended_sign(value));
    return load_extended(cpu, in->r1, hfp_extended_tidy(value));
}

REGISTER_INSTRUCTION(LPXR) {
    return load_and_test(cpu, in, 0);
}

REGISTER_INSTRUCTION(LNXR) {
    return load_and_test(cpu, in, HFP_SIGN);
}

REGISTER_INSTRUCTION(LTXR) {
    return load_and_test(cpu, in, cpu->fpr[in->r2]);
}

REGISTER_INSTRUCTION(LCXR) {
    return load_and_test(cpu, in, ~cpu->fpr[in->r2]);
}

REGISTER_INSTRUCTION(CXR) {
    HfpExtended left = get_extended(cpu, in->r1), right = get_extended(cpu, in->r2);
    cpu_set_cc_by_sign(cpu, hfp_extended_compare(left, right));
    return SIM_NO_EXCEPTION;
}

REGISTER_INSTRUCTION(DXR) {
    HfpExtended dividend = get_extended(cpu, in->r1), divisor = get_extended(cpu, in->r2);
    if (hfp_extended_sign(divisor) == 0)
        return SIM_FLOATING_DIVIDE;
    return deliver_extended(cpu, in->r1, hfp_extended_divide(dividend, divisor));
}

/* The rounding digit lies in the high part. */
REGISTER_INSTRUCTION(LEXR) {
    return deliver(cpu, in->r1, hfp_round_to_short(cpu->fpr[in->r2]), HFP_SHORT);
}

FOLDED SimException deliver_truncated(Cpu *cpu, unsigned r, HfpResult result,
                                      HfpPrecision precision) {
    result.value = hfp_truncate(result.value, precision);
    return deliver(cpu, r, result, precision);
}

FOLDED SimException multiply(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return deliver_truncated(cpu, r, hfp_multiply(get(cpu, r, precision), value), precision);
}

FOLDED SimException to_long(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return load(cpu, r, hfp_truncate(value, precision), HFP_LONG);
}

FOLDED SimException to_extended(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    HfpExtended lengthened = {hfp_truncate(value, precision), 0};
    return load_extended(cpu, r, hfp_extended_tidy(lengthened));
}

static SimException any_root(Cpu *cpu, unsigned r, HfpExtended value, HfpPrecision precision) {
    if (hfp_extended_sign(value) < 0)
        return SIM_SQUARE_ROOT;
    return load_any(cpu, r, hfp_square_root(value, precision), precision);
}

FOLDED SimException square_root(Cpu *cpu, unsigned r, uint64_t value, HfpPrecision precision) {
    return any_root(cpu, r, (HfpExtended){value, 0}, precision);
}

FROM_WORD(MEE, multiply)
FROM_REGISTER(MEER, multiply, HFP_SHORT)
FROM_WORD(LDE, to_long)
FROM_REGISTER(LDER, to_long, HFP_SHORT)
ALL_FORMS(to_extended, LXE, LXD)
ALL_FORMS(square_root, SQE, SQD)

REGISTER_INSTRUCTION(SQXR) {
    return any_root(cpu, in->r1, get_extended(cpu, in->r2), HFP_EXTENDED);
}

static bool is_rounding(unsigned mask) {
    return mask <= HFP_NEAREST_AWAY || (mask >= HFP_NEAREST_EVEN && mask <= HFP_DOWNWARD);
}

/* The condition code describes the source, so a number that is rounded to zero gives 1 or 2. */
static SimException to_fixed(Cpu *cpu, const Insn *in, HfpExtended value, unsigned size) {
    if (!is_rounding(in->m3))
        return SIM_SPECIFICATION;
    HfpFixed result = hfp_to_fixed(value, (HfpRounding)in->m3, BYTE_BITS * size);
    if (size == WORD)
        cpu->gr[in->r1] = (uint32_t)result.value;
    else
        cpu_set_wide(cpu, in->r1, (uint64_t)result.value);
    if (result.fits)
        cpu_set_cc_by_sign(cpu, hfp_extended_sign(value));
    else
        cpu_set_cc(cpu, 3);
    return SIM_NO_EXCEPTION;
}

/* The mnemonics have a letter for the precision, and F or G for 32 or 64 bits. */
#define INTEGER_FORMS(letter, precision)                                                           \
    REGISTER_INSTRUCTION(FI##letter##R) {                                                          \
        return load_any(cpu, in->r1, hfp_integer_part(get_any(cpu, in->r2, precision)),            \
                        precision);                                                                \
    }                                                                                              \
    REGISTER_INSTRUCTION(C##letter##FR) {                                                          \
        return load_any(cpu, in->r1, hfp_from_fixed((int32_t)cpu->gr[in->r2]), precision);         \
    }                                                                                              \
    REGISTER_INSTRUCTION(C##letter##GR) {                                                          \
        return load_any(cpu, in->r1, hfp_from_fixed((int64_t)cpu_wide(cpu, in->r2)), precision);   \
    }                                                                                              \
    REGISTER_INSTRUCTION(CF##letter##R) {                                                          \
        return to_fixed(cpu, in, get_any(cpu, in->r2, precision), WORD);                           \
    }                                                                                              \
    REGISTER_INSTRUCTION(CG##letter##R) {                                                          \
        return to_fixed(cpu, in, get_any(cpu, in->r2, precision), DOUBLEWORD);                     \
    }

INTEGER_FORMS(E, HFP_SHORT)
INTEGER_FORMS(D, HFP_LONG)
INTEGER_FORMS(X, HFP_EXTENDED)

/* The rest multiply the third operand by the second, whose value they are given. */

static SimException multiply_and_add(Cpu *cpu, const Insn *in, uint64_t value,
                                     HfpPrecision precision, uint64_t negation) {
    uint64_t addend = get(cpu, in->r1, precision) ^ negation;
    HfpResult sum = hfp_multiply_and_add(get(cpu, in->r3, precision), value, addend);
    return deliver_truncated(cpu, in->r1, sum, precision);
}

typedef enum { WHOLE, HIGH_PART, LOW_PART } Part;

/* MAY may name either register of its pair. */
static SimException load_part(Cpu *cpu, unsigned r, HfpExtended value, Part part) {
    if (part == WHOLE)
        return load_extended(cpu, r & ~(unsigned)PAIR_STEP, value);
    return load(cpu, r, part == HIGH_PART ? value.high : value.low, HFP_LONG);
}

static SimException unnormalized_product(Cpu *cpu, const Insn *in, uint64_t value, Part part) {
    return load_part(cpu, in->r1, hfp_multiply_unnormalized(cpu->fpr[in->r3], value), part);
}

static SimException unnormalized_sum(Cpu *cpu, const Insn *in, uint64_t value, Part part) {
    HfpExtended sum = hfp_multiply_and_add_unnormalized(cpu->fpr[in->r3], value, cpu->fpr[in->r1]);
    return load_part(cpu, in->r1, sum, part);
}

#define SHORT_PRODUCT_FORMS(name, operation, ...)                                                  \
    REGISTER_INSTRUCTION(name##R) {                                                                \
        return operation(cpu, in, get(cpu, in->r2, HFP_SHORT), __VA_ARGS__);                       \
    }                                                                                              \
    STORAGE_INSTRUCTION(name, SIM_FETCH, WORD) {                                                   \
        return operation(cpu, in, short_operand(operand), __VA_ARGS__);                            \
    }

#define LONG_PRODUCT_FORMS(name, operation, ...)                                                   \
    REGISTER_INSTRUCTION(name##R) {                                                                \
        return operation(cpu, in, cpu->fpr[in->r2], __VA_ARGS__);                                  \
    }                                                                                              \
    STORAGE_INSTRUCTION(name, SIM_FETCH, DOUBLEWORD) {                                             \
        return operation(cpu, in, be_get64(operand), __VA_ARGS__);                                 \
    }

SHORT_PRODUCT_FORMS(MAE, multiply_and_add, HFP_SHORT, 0)
SHORT_PRODUCT_FORMS(MSE, multiply_and_add, HFP_SHORT, HFP_SIGN)
LONG_PRODUCT_FORMS(MAD, multiply_and_add, HFP_LONG, 0)
LONG_PRODUCT_FORMS(MSD, multiply_and_add, HFP_LONG, HFP_SIGN)
LONG_PRODUCT_FORMS(MY, unnormalized_product, WHOLE)
LONG_PRODUCT_FORMS(MYH, unnormalized_product, HIGH_PART)
LONG_PRODUCT_FORMS(MYL, unnormalized_product, LOW_PART)
LONG_PRODUCT_FORMS(MAY, unnormalized_sum, WHOLE)
LONG_PRODUCT_FORMS(MAYH, unnormalized_sum, HIGH_PART)
LONG_PRODUCT_FORMS(MAYL, unnormalized_sum, LOW_PART)
