/* Between hexadecimal floating point and integers. */
#include "sim/arith/hfp_parts.h"

enum { FIXED_DIGITS = 16 };

/* How many of the 28 digits lie after the point. It may be negative, or more than there are. */
static int places(Parts parts) {
    return HFP_EXTENDED - (parts.characteristic - HFP_BIAS);
}

static HfpExtended normalized(Parts parts) {
    return parts.fraction ? parts_join(parts_normalize(parts, 0)).value : (HfpExtended){0, 0};
}

HfpExtended hfp_integer_part(HfpExtended value) {
    Parts parts = parts_split(value);
    if (places(parts) > 0) {
        parts.fraction = wide_shift_right(parts.fraction, places(parts));
        parts.characteristic = HFP_BIAS + HFP_EXTENDED;
    }
    return normalized(parts);
}

HfpExtended hfp_from_fixed(int64_t value) {
    uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
    return normalized((Parts){value < 0 ? HFP_SIGN : 0, HFP_BIAS + HFP_EXTENDED, magnitude});
}

/* `rest` is what follows the point, from its leftmost bit on. */
static bool rounds_away(HfpRounding rounding, bool negative, Wide whole, Wide rest) {
    const Wide half = (Wide)1 << (WIDE_WIDTH - 1);
    switch (rounding) {
    case HFP_NEAREST_AWAY:
        return rest >= half;
    case HFP_NEAREST_EVEN:
        return rest > half || (rest == half && whole & 1);
    case HFP_UPWARD:
        return rest && !negative;
    case HFP_DOWNWARD:
        return rest && negative;
    default:
        return false;
    }
}

/* Exact up to 2^64; a larger number gives at least that. */
static Wide rounded_magnitude(Parts parts, HfpRounding rounding) {
    if (parts.fraction == 0)
        return 0;
    parts = parts_normalize(parts, 0);
    if (parts.characteristic - HFP_BIAS > FIXED_DIGITS)
        return parts.fraction;
    /* Of a number below 1/16, it matters only that it is less than a half and not zero. */
    if (parts.characteristic < HFP_BIAS)
        return rounds_away(rounding, parts.sign, 0, 1);
    int bits = DIGIT_BITS * places(parts);
    Wide whole = parts.fraction >> bits;
    return whole + rounds_away(rounding, parts.sign, whole, parts.fraction << (WIDE_WIDTH - bits));
}

HfpFixed hfp_to_fixed(HfpExtended value, HfpRounding rounding, unsigned bits) {
    Parts parts = parts_split(value);
    Wide magnitude = rounded_magnitude(parts, rounding);
    uint64_t limit = (UINT64_C(1) << (bits - 1)) - !parts.sign;
    uint64_t kept = magnitude < limit ? (uint64_t)magnitude : limit;
    return (HfpFixed){(int64_t)(parts.sign ? -kept : kept), magnitude <= limit};
}
