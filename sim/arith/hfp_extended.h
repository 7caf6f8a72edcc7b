/* Extended hexadecimal floating point, as pure functions on the bits of a register pair.
 * The low part gives 14 more digits; in an operand, its sign and characteristic are ignored. */
#ifndef S360_SIM_ARITH_HFP_EXTENDED_H
#define S360_SIM_ARITH_HFP_EXTENDED_H

#include "sim/arith/hfp.h"

typedef struct {
    uint64_t high, low;
} HfpExtended;

typedef struct {
    HfpExtended value;
    HfpException exception;
} HfpExtendedResult;

HfpExtendedResult hfp_extended_add(HfpExtended left, HfpExtended right);
HfpExtendedResult hfp_extended_multiply(HfpExtended left, HfpExtended right);
/* The divisor's fraction is not zero. */
HfpExtendedResult hfp_extended_divide(HfpExtended dividend, HfpExtended divisor);
HfpResult hfp_round_to_long(HfpExtended value);

/* Zero if equal, negative if `left` is low. Digits beyond the guard digit do not count. */
int hfp_extended_compare(HfpExtended left, HfpExtended right);

/* Gives the low part its sign and characteristic. A zero fraction keeps only its sign. */
HfpExtended hfp_extended_tidy(HfpExtended value);

/* Zero, negative or positive as the number is. */
static inline int64_t hfp_extended_sign(HfpExtended value) {
    return hfp_signed_fraction(value.high | (value.low & HFP_FRACTION));
}

/* From here on a short or long number may be passed with a low part of zero. The high part of the
 * result, truncated, is then the result at that precision. */

/* The root of a number that is not negative, rounded to `precision`. */
HfpExtended hfp_square_root(HfpExtended value, HfpPrecision precision);

/* Drops the digits after the point, and normalizes. */
HfpExtended hfp_integer_part(HfpExtended value);

HfpExtended hfp_from_fixed(int64_t value);

/* As in the mask of CONVERT TO FIXED, where 0 means HFP_TOWARD_ZERO too. */
typedef enum {
    HFP_NEAREST_AWAY = 1,
    HFP_NEAREST_EVEN = 4,
    HFP_TOWARD_ZERO = 5,
    HFP_UPWARD = 6,
    HFP_DOWNWARD = 7,
} HfpRounding;

typedef struct {
    int64_t value; /* if it does not fit, the nearest that does */
    bool fits;
} HfpFixed;

/* To a signed integer of 32 or 64 bits. */
HfpFixed hfp_to_fixed(HfpExtended value, HfpRounding rounding, unsigned bits);

/* Of long numbers. The exact result is normalized and truncated; a zero is a true one. */
HfpResult hfp_multiply_and_add(uint64_t left, uint64_t right, uint64_t addend);

/* Of long numbers too. Characteristics wrap by 128, without an exception. */
HfpExtended hfp_multiply_unnormalized(uint64_t left, uint64_t right);
HfpExtended hfp_multiply_and_add_unnormalized(uint64_t left, uint64_t right, uint64_t addend);

#endif
