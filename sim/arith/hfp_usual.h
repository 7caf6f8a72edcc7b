/* Short cuts for the arithmetic that programs mostly do: normalized operands, and no exception.
 * Each returns false for a case that it leaves to hfp.h. They mask rather than shift where they
 * can, as hosts have few units for shifts, and share those with branches. */
#ifndef S360_SIM_ARITH_HFP_USUAL_H
#define S360_SIM_ARITH_HFP_USUAL_H

#include "sim/arith/hfp.h"

/* The head is the sign and the characteristic. */
#define HFP_HEAD (~HFP_FRACTION)
#define HFP_HEAD_UNIT (HFP_FRACTION + 1)
#define HFP_FIRST_DIGIT_UNIT (HFP_HEAD_UNIT >> DIGIT_BITS)

enum { HFP_HEAD_BITS = 64 - HFP_FRACTION_BITS };

/* A characteristic that has left its range has carried into the sign, or borrowed from it. */
FOLDED bool hfp_have_one_sign(uint64_t one, uint64_t other) {
    return ((one ^ other) & HFP_SIGN) == 0;
}

/* These two take the other operand's fraction, and how many bits it must go to the right. */

/* The guard digit cannot count, as nothing moves left. A carry raises the characteristic itself. */
FOLDED bool hfp_usual_increase(uint64_t major, uint64_t addend, uint64_t shift, uint64_t *result) {
    uint64_t sum = major + (addend >> shift);
    *result = sum;
    if (LIKELY((sum ^ major) < HFP_HEAD_UNIT))
        return true;
    *result = (sum & HFP_HEAD) | HFP_FIRST_DIGIT_UNIT | (sum & HFP_FRACTION) >> DIGIT_BITS;
    return hfp_have_one_sign(sum, major);
}

FOLDED bool hfp_usual_decrease(uint64_t major, uint64_t subtrahend, uint64_t shift,
                               HfpPrecision precision, uint64_t *result) {
    uint64_t head = major & HFP_HEAD;
    uint64_t guarded = ((major & HFP_FRACTION) << DIGIT_BITS) -
                       hfp_truncate(subtrahend << DIGIT_BITS >> shift, precision);
    if (LIKELY(guarded >= HFP_HEAD_UNIT)) {
        *result = head | guarded >> DIGIT_BITS;
        return true;
    }
    for (head -= HFP_HEAD_UNIT; guarded < HFP_FIRST_DIGIT_UNIT; head -= HFP_HEAD_UNIT) {
        if (guarded == 0)
            return false;
        guarded <<= DIGIT_BITS;
    }
    *result = head | guarded;
    return hfp_have_one_sign(head, major);
}

/* But for its sign, `major` has the greater bits. If normalized, it is thus the larger number. */
FOLDED bool hfp_usual_ordered_sum(uint64_t major, uint64_t minor, HfpPrecision precision,
                                  uint64_t *result) {
    uint64_t gap = ((major | HFP_FRACTION) - minor) << 1 >> (HFP_FRACTION_BITS + 1);
    if (UNLIKELY(!hfp_is_normalized(major) || gap > HFP_LONG))
        return false;
    uint64_t fraction = minor & HFP_FRACTION, shift = gap * DIGIT_BITS;
    return hfp_have_one_sign(major, minor)
               ? hfp_usual_increase(major, fraction, shift, result)
               : hfp_usual_decrease(major, fraction, shift, precision, result);
}

/* The result is not zero, and is yet to be truncated to the precision. */
FOLDED bool hfp_usual_sum(uint64_t left, uint64_t right, HfpPrecision precision, uint64_t *result) {
    uint64_t major = left << 1 >= right << 1 ? left : right;
    return hfp_usual_ordered_sum(major, left ^ right ^ major, precision, result);
}

FOLDED bool hfp_usual_product(uint64_t left, uint64_t right, uint64_t *result) {
    uint64_t head = (left & HFP_HEAD) + (right & HFP_HEAD) - HFP_BIAS * HFP_HEAD_UNIT;
    Wide product = (Wide)(left & HFP_FRACTION) * (right << HFP_HEAD_BITS);
    uint64_t fraction = wide_high(product);
    if (fraction < HFP_FIRST_DIGIT_UNIT) {
        fraction = wide_high(product << DIGIT_BITS);
        head -= HFP_HEAD_UNIT;
        if (UNLIKELY(fraction < HFP_FIRST_DIGIT_UNIT))
            return false;
    }
    *result = head | fraction;
    return hfp_have_one_sign(head, left ^ right);
}

/* Normalized numbers of one sign are in the order of their bits. */
FOLDED bool hfp_usual_comparison(uint64_t left, uint64_t right, int64_t *order) {
    *order = (int64_t)(left & HFP_SIGN ? right - left : left - right);
    return hfp_is_normalized(left) && hfp_is_normalized(right) && hfp_have_one_sign(left, right);
}

#endif
