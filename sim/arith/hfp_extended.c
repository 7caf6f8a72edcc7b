/* Extended hexadecimal floating point, on 112-bit fractions. */
#include "sim/arith/hfp_parts.h"

static const HfpExtendedResult true_zero = {{0, 0}, HFP_OK};

/* The fraction and its guard digit, once shifted to match a larger characteristic. */
static Wide aligned(Parts parts, int characteristic) {
    int shift = characteristic - parts.characteristic;
    return shift > HFP_EXTENDED ? 0 : parts.fraction << DIGIT_BITS >> DIGIT_BITS * shift;
}

/* A carry digit, 28 digits and a guard digit. */
static Parts intermediate_sum(Parts a, Parts b) {
    int larger = a.characteristic > b.characteristic ? a.characteristic : b.characteristic;
    return parts_add((Parts){a.sign, larger, aligned(a, larger)},
                     (Parts){b.sign, larger, aligned(b, larger)});
}

HfpExtendedResult hfp_extended_add(HfpExtended left, HfpExtended right) {
    Parts sum = intermediate_sum(parts_split(left), parts_split(right));
    if (sum.fraction == 0)
        return (HfpExtendedResult){parts_join(sum).value, HFP_SIGNIFICANCE};
    sum.characteristic++;
    return parts_join(parts_normalize(sum, 2));
}

int hfp_extended_compare(HfpExtended left, HfpExtended right) {
    right.high ^= HFP_SIGN;
    Parts difference = intermediate_sum(parts_split(left), parts_split(right));
    return difference.sign ? -1 : difference.fraction != 0;
}

HfpExtended hfp_extended_tidy(HfpExtended value) {
    Parts parts = parts_split(value);
    return parts.fraction ? parts_join(parts).value : (HfpExtended){parts.sign, parts.sign};
}

/* The first 29 digits of the 56 in a product, by long multiplication of halves. */
static Wide leading_product(Wide a, Wide b) {
    Wide a_high = a >> HFP_FRACTION_BITS, a_low = a & HFP_FRACTION;
    Wide b_high = b >> HFP_FRACTION_BITS, b_low = b & HFP_FRACTION;
    Wide middle = a_high * b_low + a_low * b_high + (a_low * b_low >> HFP_FRACTION_BITS);
    return (a_high * b_high << DIGIT_BITS) + (middle >> (HFP_FRACTION_BITS - DIGIT_BITS));
}

HfpExtendedResult hfp_extended_multiply(HfpExtended left, HfpExtended right) {
    Parts a = parts_split(left), b = parts_split(right);
    if (a.fraction == 0 || b.fraction == 0)
        return true_zero;
    a = parts_normalize(a, 0);
    b = parts_normalize(b, 0);
    Parts product = {a.sign ^ b.sign, a.characteristic + b.characteristic - HFP_BIAS,
                     leading_product(a.fraction, b.fraction)};
    return parts_join(parts_normalize(product, 1));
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
    Parts a = parts_split(dividend), b = parts_split(divisor);
    if (a.fraction == 0)
        return true_zero;
    a = parts_normalize(a, 0);
    b = parts_normalize(b, 0);
    Parts quotient = {a.sign ^ b.sign, a.characteristic - b.characteristic + HFP_BIAS + 1,
                      leading_quotient(a.fraction, b.fraction)};
    return parts_join(parts_normalize(quotient, 1));
}

HfpResult hfp_round_to_long(HfpExtended value) {
    return hfp_round(value.high, HFP_LONG, value.low >> (HFP_FRACTION_BITS - 1) & 1);
}

/* The first `digits` digits of the root of a fraction, a bit at a time. The fraction's leftmost
 * bits are the radicand's. */
static Wide leading_root(Wide radicand, int digits) {
    Wide root = 0, remainder = 0;
    for (int i = 0; i < DIGIT_BITS * digits; i++, radicand <<= 2) {
        remainder = remainder << 2 | radicand >> (WIDE_WIDTH - 2);
        Wide trial = root << 2 | 1;
        root = root << 1 | (remainder >= trial);
        if (remainder >= trial)
            remainder -= trial;
    }
    return root;
}

HfpExtended hfp_square_root(HfpExtended value, HfpPrecision precision) {
    Parts parts = parts_split(value);
    if (parts.fraction == 0)
        return true_zero.value;
    parts = parts_normalize(parts, 0);
    /* An odd exponent is made even by moving the fraction a digit to the right. */
    int odd = parts.characteristic & 1;
    Wide radicand = parts.fraction << (WIDE_WIDTH - EXTENDED_FRACTION_BITS - DIGIT_BITS * odd);
    Wide rounded = (leading_root(radicand, (int)precision + 1) + HALF_DIGIT) >> DIGIT_BITS;
    return parts_join((Parts){0, (parts.characteristic + odd + HFP_BIAS) / 2,
                              rounded << DIGIT_BITS * (HFP_EXTENDED - precision)})
        .value;
}
