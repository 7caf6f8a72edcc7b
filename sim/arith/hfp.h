/* Short and long hexadecimal floating point, as pure functions on the bits of a register.
 *
 *    0 1              7 8                 31 32                 63
 *   | S | characteristic | fraction, short   | and long            |
 *
 * A short number is passed and returned as a long one whose right half is zero. All is inline,
 * so that each instruction gets code for its own precision. */
#ifndef S360_SIM_ARITH_HFP_H
#define S360_SIM_ARITH_HFP_H

#include "sim/arith/wide.h"

#include <stdbool.h>

#define HFP_SIGN (UINT64_C(1) << 63)
#define HFP_FRACTION ((UINT64_C(1) << HFP_FRACTION_BITS) - 1)

enum { HFP_FRACTION_BITS = 56, HFP_BIAS = 64, HFP_MAX_CHARACTERISTIC = 127 };

/* The number of digits in the fraction. */
typedef enum { HFP_SHORT = 6, HFP_LONG = 14, HFP_EXTENDED = 28 } HfpPrecision;

typedef enum { HFP_UNNORMALIZED, HFP_NORMALIZED } HfpNormalization;

/* What went wrong. The result is the one that goes with the interruption; where the program mask
 * forbids that, the caller puts a true zero in its place. */
typedef enum { HFP_OK, HFP_OVERFLOW, HFP_UNDERFLOW, HFP_SIGNIFICANCE } HfpException;

typedef struct {
    uint64_t value;
    HfpException exception;
} HfpResult;

/* A number taken apart. The characteristic may be out of range. */
typedef struct {
    uint64_t sign; /* HFP_SIGN or 0 */
    int characteristic;
    uint64_t fraction;
} HfpParts;

FOLDED HfpParts hfp_split(uint64_t value) {
    int characteristic = (int)(value >> HFP_FRACTION_BITS) & HFP_MAX_CHARACTERISTIC;
    return (HfpParts){value & HFP_SIGN, characteristic, value & HFP_FRACTION};
}

FOLDED HfpException hfp_range_exception(int characteristic) {
    if (LIKELY((unsigned)characteristic <= HFP_MAX_CHARACTERISTIC))
        return HFP_OK;
    return characteristic < 0 ? HFP_UNDERFLOW : HFP_OVERFLOW;
}

/* A characteristic that is out of range wraps by 128. */
FOLDED HfpResult hfp_join(HfpParts parts) {
    HfpException exception = hfp_range_exception(parts.characteristic);
    uint64_t characteristic = (uint64_t)parts.characteristic << HFP_FRACTION_BITS;
    if (exception != HFP_OK)
        characteristic &= ~HFP_SIGN;
    return (HfpResult){parts.sign | characteristic | parts.fraction, exception};
}

/* Clears the digits that the precision lacks. Applied to a fraction with a guard digit on its
 * right, it spares that digit too. */
FOLDED uint64_t hfp_truncate(uint64_t bits, HfpPrecision precision) {
    return bits & UINT64_MAX << DIGIT_BITS * (HFP_LONG - precision);
}

/* Shifts a nonzero fraction left until the first of its `digits` digits is not zero. */
FOLDED HfpParts hfp_normalize(HfpParts parts, int digits) {
    int zeros = (__builtin_clzll(parts.fraction) - (64 - DIGIT_BITS * digits)) / DIGIT_BITS;
    parts.fraction <<= DIGIT_BITS * zeros;
    parts.characteristic -= zeros;
    return parts;
}

FOLDED bool hfp_is_normalized(uint64_t value) {
    return LIKELY((value & HFP_FRACTION) >> (HFP_FRACTION_BITS - DIGIT_BITS) != 0);
}

/* Zero, negative or positive as the number is. */
FOLDED int64_t hfp_signed_fraction(uint64_t value) {
    int64_t fraction = (int64_t)(value & HFP_FRACTION);
    return value & HFP_SIGN ? -fraction : fraction;
}

/* The fraction and its guard digit, once shifted to match a characteristic that is no smaller. */
FOLDED uint64_t hfp_aligned(HfpParts parts, int characteristic, HfpPrecision precision) {
    int shift = characteristic - parts.characteristic;
    if (UNLIKELY(shift > HFP_LONG))
        return 0;
    return hfp_truncate(parts.fraction << DIGIT_BITS >> DIGIT_BITS * shift, precision);
}

/* The characteristic of `major` is not less than that of `minor`. */
FOLDED HfpParts hfp_ordered_sum(uint64_t major, uint64_t minor, HfpPrecision precision) {
    HfpParts sum = hfp_split(major);
    uint64_t addend = hfp_aligned(hfp_split(minor), sum.characteristic, precision);
    sum.fraction <<= DIGIT_BITS;
    if (((major ^ minor) & HFP_SIGN) == 0) {
        sum.fraction += addend;
    } else if (sum.fraction >= addend) {
        sum.fraction -= addend;
    } else {
        sum.fraction = addend - sum.fraction;
        sum.sign ^= HFP_SIGN;
    }
    return sum;
}

/* The intermediate sum: a carry digit, 14 digits and a guard digit. */
FOLDED HfpParts hfp_intermediate_sum(uint64_t left, uint64_t right, HfpPrecision precision) {
    return left << 1 >= right << 1 ? hfp_ordered_sum(left, right, precision)
                                   : hfp_ordered_sum(right, left, precision);
}

FOLDED HfpResult hfp_no_significance(int characteristic) {
    return (HfpResult){(uint64_t)characteristic << HFP_FRACTION_BITS, HFP_SIGNIFICANCE};
}

FOLDED HfpResult hfp_add(uint64_t left, uint64_t right, HfpPrecision precision,
                         HfpNormalization normalization) {
    HfpParts sum = hfp_intermediate_sum(left, right, precision);
    if (sum.fraction >> (HFP_FRACTION_BITS + DIGIT_BITS)) {
        sum.fraction >>= DIGIT_BITS;
        sum.characteristic++;
    } else if (normalization == HFP_NORMALIZED && sum.fraction >> HFP_FRACTION_BITS == 0) {
        if (sum.fraction == 0)
            return hfp_no_significance(sum.characteristic);
        sum = hfp_normalize(sum, HFP_LONG + 1);
    }
    sum.fraction = hfp_truncate(sum.fraction >> DIGIT_BITS, precision);
    if (normalization == HFP_UNNORMALIZED && sum.fraction == 0)
        return hfp_no_significance(sum.characteristic);
    return hfp_join(sum);
}

/* Zero if equal, negative if `left` is low. Digits beyond the guard digit do not count. */
FOLDED int64_t hfp_compare(uint64_t left, uint64_t right, HfpPrecision precision) {
    HfpParts difference = hfp_intermediate_sum(left, right ^ HFP_SIGN, precision);
    return difference.sign ? -(int64_t)difference.fraction : (int64_t)difference.fraction;
}

FOLDED HfpResult hfp_normalized_product(HfpParts a, HfpParts b) {
    /* The shifts leave the first 15 digits of the product in its high half. */
    uint64_t digits = wide_high((Wide)(a.fraction << 2 * DIGIT_BITS) * (b.fraction << DIGIT_BITS));
    bool leading_zero = digits >> HFP_FRACTION_BITS == 0;
    return hfp_join((HfpParts){a.sign ^ b.sign,
                               a.characteristic + b.characteristic - HFP_BIAS - leading_zero,
                               leading_zero ? digits : digits >> DIGIT_BITS});
}

/* The product is long, for short operands too. */
FOLDED HfpResult hfp_multiply(uint64_t left, uint64_t right) {
    HfpParts a = hfp_split(left), b = hfp_split(right);

    if (a.fraction == 0 || b.fraction == 0)
        return (HfpResult){0, HFP_OK};
    return hfp_normalized_product(hfp_normalize(a, HFP_LONG), hfp_normalize(b, HFP_LONG));
}

/* The divisor's fraction is not zero. */
FOLDED HfpResult hfp_divide(uint64_t dividend, uint64_t divisor, HfpPrecision precision) {
    if ((dividend & HFP_FRACTION) == 0)
        return (HfpResult){0, HFP_OK};
    HfpParts a = hfp_normalize(hfp_split(dividend), HFP_LONG);
    HfpParts b = hfp_normalize(hfp_split(divisor), HFP_LONG);
    bool carry = a.fraction >= b.fraction;
    Wide scaled = (Wide)a.fraction << DIGIT_BITS * (HFP_LONG - carry);
    return hfp_join((HfpParts){a.sign ^ b.sign,
                               a.characteristic - b.characteristic + HFP_BIAS + carry,
                               hfp_truncate((uint64_t)(scaled / b.fraction), precision)});
}

FOLDED HfpResult hfp_halve(uint64_t value, HfpPrecision precision) {
    HfpParts half = hfp_split(value);
    if (half.fraction == 0)
        return (HfpResult){0, HFP_OK};
    half.fraction = half.fraction << DIGIT_BITS >> 1;
    half = hfp_normalize(half, HFP_LONG + 1);
    half.fraction = hfp_truncate(half.fraction >> DIGIT_BITS, precision);
    return hfp_join(half);
}

/* Cuts a number to `precision`, adding one in the last place if `up`. It does not normalize. */
FOLDED HfpResult hfp_round(uint64_t value, HfpPrecision precision, bool up) {
    HfpParts parts = hfp_split(hfp_truncate(value, precision));
    parts.fraction += (uint64_t)up << DIGIT_BITS * (HFP_LONG - precision);
    if (parts.fraction > HFP_FRACTION) {
        parts.fraction >>= DIGIT_BITS;
        parts.characteristic++;
    }
    return hfp_join(parts);
}

FOLDED HfpResult hfp_round_to_short(uint64_t value) {
    return hfp_round(value, HFP_SHORT, value >> (DIGIT_BITS * (HFP_LONG - HFP_SHORT) - 1) & 1);
}

#endif
