/* The operations that keep the whole product of two long numbers: multiply and add, and the
 * unnormalized extensions. */
#include "sim/arith/hfp_parts.h"

/* Digits are lost only in a longer shift, after which no more than one can cancel on the left. */
enum { GUARD_DIGITS = 2 };

static Parts lengthened(uint64_t value) {
    return parts_split((HfpExtended){value, 0});
}

static Parts exact_product(uint64_t left, uint64_t right) {
    HfpParts a = hfp_split(left), b = hfp_split(right);
    return (Parts){a.sign ^ b.sign, a.characteristic + b.characteristic - HFP_BIAS,
                   (Wide)a.fraction * b.fraction};
}

/* With guard digits. If digits are lost, the last bit is set: that keeps a difference just below
 * a round number from being truncated to that number. */
static Parts aligned_stickily(Parts parts, int characteristic) {
    int shift = characteristic - parts.characteristic;
    Wide whole = parts.fraction << DIGIT_BITS * GUARD_DIGITS, kept = wide_shift_right(whole, shift);
    bool lost = kept == 0 || kept << DIGIT_BITS * shift != whole;
    return (Parts){parts.sign, characteristic, kept | lost};
}

/* Its first 14 digits are those of the exact sum. */
static Parts close_sum(Parts a, Parts b) {
    if (a.fraction == 0 || b.fraction == 0)
        return a.fraction ? a : b;
    a = parts_normalize(a, 0);
    b = parts_normalize(b, 0);
    int larger = a.characteristic > b.characteristic ? a.characteristic : b.characteristic;
    Parts sum = parts_add(aligned_stickily(a, larger), aligned_stickily(b, larger));
    sum.characteristic++;
    return sum.fraction ? parts_normalize(sum, GUARD_DIGITS + 1) : sum;
}

HfpResult hfp_multiply_and_add(uint64_t left, uint64_t right, uint64_t addend) {
    Parts sum = close_sum(exact_product(left, right), lengthened(addend));
    if (sum.fraction == 0)
        return (HfpResult){0, HFP_OK};
    HfpExtendedResult result = parts_join(parts_normalize(sum, 0));
    return (HfpResult){result.value.high, result.exception};
}

HfpExtended hfp_multiply_unnormalized(uint64_t left, uint64_t right) {
    return parts_join(exact_product(left, right)).value;
}

/* The 28 digits of an addend that lie level with those of a product. */
typedef struct {
    Wide digits;
    bool more_on_left, more_on_right;
} Level;

static Level level_with(Parts addend, int characteristic) {
    int shift = addend.characteristic - characteristic;
    Wide fraction = addend.fraction;
    if (shift >= HFP_EXTENDED || shift <= -HFP_EXTENDED)
        return (Level){0, shift > 0 && fraction, shift < 0 && fraction};
    if (shift < 0)
        return (Level){wide_shift_right(fraction, -shift), false,
                       (fraction & wide_digit_mask((unsigned)-shift)) != 0};
    return (Level){fraction << DIGIT_BITS * shift & wide_digit_mask(HFP_EXTENDED),
                   wide_shift_right(fraction, HFP_EXTENDED - shift) != 0, false};
}

/* The sum is exact, and is then cut on both sides to the places that the product has. */
HfpExtended hfp_multiply_and_add_unnormalized(uint64_t left, uint64_t right, uint64_t addend) {
    Parts sum = exact_product(left, right), other = lengthened(addend);
    Level level = level_with(other, sum.characteristic);
    if (sum.sign == other.sign) {
        sum.sign = sum.fraction || other.fraction ? sum.sign : 0;
        sum.fraction += level.digits;
    } else if (sum.fraction > level.digits && !level.more_on_left) {
        sum.fraction -= level.digits + level.more_on_right;
    } else {
        bool cancels = sum.fraction == level.digits && !level.more_on_left && !level.more_on_right;
        sum.sign = cancels ? 0 : other.sign;
        sum.fraction = level.digits - sum.fraction;
    }
    sum.fraction &= wide_digit_mask(HFP_EXTENDED);
    return parts_join(sum).value;
}
