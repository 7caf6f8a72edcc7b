/* Short cuts for the arithmetic that programs mostly do: normalized operands, and no
 * exception. They work on a number in two pieces, its first byte and its fraction moved to the left
 * of a word. Each returns HFP_UNUSUAL for a case that it leaves to hfp.h. */
#ifndef S360_SIM_ARITH_HFP_USUAL_H
#define S360_SIM_ARITH_HFP_USUAL_H

#include "sim/arith/hfp.h"

enum { HFP_UNUSUAL = 0, HFP_HEAD_BITS = 8, HFP_FIRST_DIGIT_SHIFT = 64 - DIGIT_BITS };

/* A characteristic that has left its range has carried into the sign, or borrowed from it. */
FOLDED uint64_t hfp_usual_join(uint64_t head, uint64_t fraction, uint64_t signed_alike) {
    uint64_t value = head << HFP_FRACTION_BITS | fraction >> HFP_HEAD_BITS;
    return LIKELY(((value ^ signed_alike) & HFP_SIGN) == 0) ? value : HFP_UNUSUAL;
}

/* But for its sign, `major` has the greater bits. If normalized, it is thus the larger number. */
FOLDED uint64_t hfp_usual_ordered_sum(uint64_t major, uint64_t minor, HfpPrecision precision) {
    uint64_t head = major >> HFP_FRACTION_BITS, fraction = major << HFP_HEAD_BITS;
    uint64_t shift = (head - (minor >> HFP_FRACTION_BITS)) & HFP_MAX_CHARACTERISTIC;
    if (UNLIKELY(fraction >> HFP_FIRST_DIGIT_SHIFT == 0 || shift > HFP_LONG))
        return HFP_UNUSUAL;
    uint64_t through_guard = UINT64_MAX << (HFP_FIRST_DIGIT_SHIFT - DIGIT_BITS * precision);
    uint64_t addend = minor << HFP_HEAD_BITS >> DIGIT_BITS * shift & through_guard;
    if ((major ^ minor) & HFP_SIGN) {
        for (fraction -= addend; fraction >> HFP_FIRST_DIGIT_SHIFT == 0; fraction <<= DIGIT_BITS) {
            if (fraction == 0)
                return HFP_UNUSUAL;
            head--;
        }
    } else if (__builtin_add_overflow(fraction, addend, &fraction)) {
        fraction = UINT64_C(1) << HFP_FIRST_DIGIT_SHIFT | fraction >> DIGIT_BITS;
        head++;
    }
    return hfp_truncate(hfp_usual_join(head, fraction, major), precision);
}

FOLDED uint64_t hfp_usual_sum(uint64_t left, uint64_t right, HfpPrecision precision) {
    return left << 1 >= right << 1 ? hfp_usual_ordered_sum(left, right, precision)
                                   : hfp_usual_ordered_sum(right, left, precision);
}

/* The high half of the product has 16 digits: enough for the result after one shift. */
FOLDED uint64_t hfp_usual_product(uint64_t left, uint64_t right) {
    uint64_t head = (left >> HFP_FRACTION_BITS) + (right >> HFP_FRACTION_BITS) - HFP_BIAS;
    uint64_t fraction = wide_high((Wide)(left << HFP_HEAD_BITS) * (right << HFP_HEAD_BITS));
    if (fraction >> HFP_FIRST_DIGIT_SHIFT == 0) {
        fraction <<= DIGIT_BITS;
        head--;
        if (UNLIKELY(fraction >> HFP_FIRST_DIGIT_SHIFT == 0))
            return HFP_UNUSUAL;
    }
    return hfp_usual_join(head, fraction, left ^ right);
}

/* Normalized numbers of one sign are in the order of their bits. */
FOLDED int64_t hfp_usual_comparison(uint64_t left, uint64_t right) {
    if (!hfp_is_normalized(left) || !hfp_is_normalized(right) || (left ^ right) & HFP_SIGN)
        return HFP_UNUSUAL;
    return (int64_t)(left & HFP_SIGN ? right - left : left - right);
}

#endif
