/* Extended hexadecimal floating point, on 112-bit fractions. */
#include "sim/arith/hfp_extended.h"

typedef struct {
    uint64_t sign;
    int characteristic;
    Wide fraction;
} Parts;

static const HfpExtendedResult true_zero = {{0, 0}, HFP_OK};

static Parts split(HfpExtended value) {
    HfpParts high = hfp_split(value.high);
    Wide fraction = (Wide)high.fraction << HFP_FRACTION_BITS | (value.low & HFP_FRACTION);
    return (Parts){high.sign, high.characteristic, fraction};
}

/* The low part is a long number of the right size in itself. */
static HfpExtendedResult join(Parts parts) {
    HfpResult high = hfp_join((HfpParts){parts.sign, parts.characteristic,
                                         (uint64_t)(parts.fraction >> HFP_FRACTION_BITS)});
    HfpResult low = hfp_join((HfpParts){parts.sign, parts.characteristic - HFP_LONG,
                                        (uint64_t)parts.fraction & HFP_FRACTION});

    return (HfpExtendedResult){{high.value, low.value}, high.exception};
}

/* Makes the first of 28 digits nonzero, given a nonzero fraction with `extra` digits more. */
static Parts normalize(Parts parts, int extra) {
    while (parts.fraction >> DIGIT_BITS * (HFP_EXTENDED + extra - 1) == 0) {
        parts.fraction <<= DIGIT_BITS;
        parts.characteristic--;
    }
    parts.fraction >>= DIGIT_BITS * extra;
    return parts;
}

/* The fraction and its guard digit, once shifted to match a larger characteristic. */
static Wide aligned(Parts parts, int characteristic) {
    int shift = characteristic - parts.characteristic;
    return shift > HFP_EXTENDED ? 0 : parts.fraction << DIGIT_BITS >> DIGIT_BITS * shift;
}

HfpExtendedResult hfp_extended_add(HfpExtended left, HfpExtended right) {
    Parts a = split(left), b = split(right);
    int larger = a.characteristic > b.characteristic ? a.characteristic : b.characteristic;
    Wide x = aligned(a, larger), y = aligned(b, larger);
    Wide sum = a.sign == b.sign ? x + y : x > y ? x - y : y - x;
    if (sum == 0)
        return (HfpExtendedResult){join((Parts){0, larger, 0}).value, HFP_SIGNIFICANCE};
    /* The two extra digits are the carry and the guard. */
    return join(normalize((Parts){x > y ? a.sign : b.sign, larger + 1, sum}, 2));
}

/* The first 29 digits of the 56 in a product, by long multiplication of halves. */
static Wide leading_product(Wide a, Wide b) {
    Wide a_high = a >> HFP_FRACTION_BITS, a_low = a & HFP_FRACTION;
    Wide b_high = b >> HFP_FRACTION_BITS, b_low = b & HFP_FRACTION;
    Wide middle = a_high * b_low + a_low * b_high + (a_low * b_low >> HFP_FRACTION_BITS);
    return (a_high * b_high << DIGIT_BITS) + (middle >> (HFP_FRACTION_BITS - DIGIT_BITS));
}

HfpExtendedResult hfp_extended_multiply(HfpExtended left, HfpExtended right) {
    Parts a = split(left), b = split(right);
    if (a.fraction == 0 || b.fraction == 0)
        return true_zero;
    a = normalize(a, 0);
    b = normalize(b, 0);
    Parts product = {a.sign ^ b.sign, a.characteristic + b.characteristic - HFP_BIAS,
                     leading_product(a.fraction, b.fraction)};
    return join(normalize(product, 1));
}

/* The units digit of a quotient and 28 more, by long division. */
static Wide leading_quotient(Wide remainder, Wide divisor) {
    Wide quotient = 0;
    for (int i = 0; i <= HFP_EXTENDED; i++) {
        quotient = quotient << DIGIT_BITS | remainder / divisor;
        remainder = remainder % divisor << DIGIT_BITS;
    }
    return quotient;
}

HfpExtendedResult hfp_extended_divide(HfpExtended dividend, HfpExtended divisor) {
    Parts a = split(dividend), b = split(divisor);
    if (a.fraction == 0)
        return true_zero;
    a = normalize(a, 0);
    b = normalize(b, 0);
    Parts quotient = {a.sign ^ b.sign, a.characteristic - b.characteristic + HFP_BIAS + 1,
                      leading_quotient(a.fraction, b.fraction)};
    return join(normalize(quotient, 1));
}

HfpResult hfp_round_to_long(HfpExtended value) {
    return hfp_round(value.high, HFP_LONG, value.low >> (HFP_FRACTION_BITS - 1) & 1);
}
