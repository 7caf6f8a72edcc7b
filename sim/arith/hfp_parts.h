/* Extended numbers taken apart, for the files that calculate with them. */
#ifndef S360_SIM_ARITH_HFP_PARTS_H
#define S360_SIM_ARITH_HFP_PARTS_H

#include "sim/arith/hfp_extended.h"

enum { EXTENDED_FRACTION_BITS = DIGIT_BITS * HFP_EXTENDED };

typedef struct {
    uint64_t sign;
    int characteristic;
    Wide fraction;
} Parts;

static inline Parts parts_split(HfpExtended value) {
    HfpParts high = hfp_split(value.high);
    Wide fraction = (Wide)high.fraction << HFP_FRACTION_BITS | (value.low & HFP_FRACTION);
    return (Parts){high.sign, high.characteristic, fraction};
}

/* The low part is a long number of the right size in itself. */
static inline HfpExtendedResult parts_join(Parts parts) {
    HfpResult high = hfp_join((HfpParts){parts.sign, parts.characteristic,
                                         (uint64_t)(parts.fraction >> HFP_FRACTION_BITS)});
    HfpResult low = hfp_join((HfpParts){parts.sign, parts.characteristic - HFP_LONG,
                                        (uint64_t)parts.fraction & HFP_FRACTION});

    return (HfpExtendedResult){{high.value, low.value}, high.exception};
}

/* Makes the first of 28 digits nonzero, given a nonzero fraction with `extra` digits more. */
static inline Parts parts_normalize(Parts parts, int extra) {
    while (parts.fraction >> DIGIT_BITS * (HFP_EXTENDED + extra - 1) == 0) {
        parts.fraction <<= DIGIT_BITS;
        parts.characteristic--;
    }
    parts.fraction >>= DIGIT_BITS * extra;
    return parts;
}

/* Of numbers with the same characteristic. A sum of zero is positive. */
static inline Parts parts_add(Parts a, Parts b) {
    Wide x = a.fraction, y = b.fraction;
    Wide sum = a.sign == b.sign ? x + y : x > y ? x - y : y - x;
    return (Parts){sum == 0 ? 0 : x > y ? a.sign : b.sign, a.characteristic, sum};
}

#endif
