/* Signed packed-decimal arithmetic, as pure functions. A field of 1 to 16 bytes is held as one
 * big-endian number: up to 31 digits, and then the sign. */
#ifndef S360_SIM_ARITH_PACKED_H
#define S360_SIM_ARITH_PACKED_H

#include "sim/arith/bcd.h"

enum { PACKED_MAX_SIZE = 16, PACKED_MAX_FACTOR_SIZE = 8 };

/* The codes that results get. Those for ASCII are System/360's, with bit 12 of its PSW on. */
enum { PACKED_PLUS = 0xC, PACKED_MINUS = 0xD, EBCDIC_ZONE = 0xF0 };
enum { ASCII_PLUS = 0xA, ASCII_MINUS = 0xB, ASCII_ZONE = 0x50 };

/* Zero has a sign too. */
typedef struct {
    Wide digits;
    bool negative;
} Packed;

/* A result cut to fit its field. */
typedef struct {
    Packed value;
    bool overflow;
} PackedResult;

typedef struct {
    Packed quotient, remainder;
} PackedDivision;

static inline uint8_t packed_zone(bool ascii) {
    return ascii ? ASCII_ZONE : EBCDIC_ZONE;
}

static inline bool packed_is_sign(unsigned code) {
    return code > 9;
}

static inline bool packed_is_minus(unsigned sign) {
    return sign == ASCII_MINUS || sign == PACKED_MINUS;
}

static inline bool packed_is_valid(Wide field) {
    return packed_is_sign(field & DIGIT_MASK) && bcd_is_valid(field & ~(Wide)DIGIT_MASK);
}

static inline Packed packed_split(Wide field) {
    return (Packed){field >> DIGIT_BITS, packed_is_minus(field & DIGIT_MASK)};
}

static inline Wide packed_join(Packed value, bool ascii) {
    /* In both codes, minus follows plus. */
    unsigned plus = ascii ? ASCII_PLUS : PACKED_PLUS;
    return value.digits << DIGIT_BITS | (plus + value.negative);
}

/* How many digits a field of `size` bytes holds. */
static inline unsigned packed_digit_count(unsigned size) {
    return 2 * size - 1;
}

/* A result of zero is positive, unless it is zero only because digits were lost. */
static inline PackedResult packed_fit(Packed value, unsigned size) {
    Wide kept = value.digits & wide_digit_mask(packed_digit_count(size));
    return (PackedResult){{kept, value.negative && value.digits != 0}, kept != value.digits};
}

static inline unsigned packed_condition(PackedResult result) {
    return result.overflow ? 3 : result.value.digits == 0 ? 0 : result.value.negative ? 1 : 2;
}

static inline Packed packed_negate(Packed value) {
    return (Packed){value.digits, !value.negative};
}

/* The sum may have a 32nd digit. */
FOLDED Packed packed_add(Packed a, Packed b) {
    if (a.negative == b.negative)
        return (Packed){bcd_add(a.digits, b.digits), a.negative};
    if (a.digits >= b.digits)
        return (Packed){bcd_subtract(a.digits, b.digits), a.negative};
    return (Packed){bcd_subtract(b.digits, a.digits), b.negative};
}

/* The condition code: equal, low or high. */
FOLDED unsigned packed_compare(Packed a, Packed b) {
    if (a.digits == b.digits && (a.negative == b.negative || a.digits == 0))
        return 0;
    bool low = a.digits > b.digits ? a.negative : !b.negative;
    return low ? 1 : 2;
}

/* The multiplier has at most 15 digits, and the product at most 31. Even zero takes its sign by
 * the rules of algebra, as it does in division. */
FOLDED Packed packed_multiply(Packed multiplicand, Packed multiplier) {
    uint64_t factor = bcd_word_to_binary((uint64_t)multiplier.digits);
    return (Packed){bcd_from_binary(bcd_to_binary(multiplicand.digits) * factor),
                    multiplicand.negative != multiplier.negative};
}

/* Whether the quotient fits in `size` bytes. It never does if the divisor is zero. */
static inline bool packed_can_divide(Packed dividend, Packed divisor, unsigned size) {
    return dividend.digits >> DIGIT_BITS * packed_digit_count(size) < divisor.digits;
}

/* The divisor has at most 15 digits, and is not zero. */
FOLDED PackedDivision packed_divide(Packed dividend, Packed divisor) {
    Wide whole = bcd_to_binary(dividend.digits);
    uint64_t part = bcd_word_to_binary((uint64_t)divisor.digits);
    Wide quotient = wide_high(whole) == 0 ? (uint64_t)whole / part : whole / part;
    uint64_t remainder = (uint64_t)whole - (uint64_t)quotient * part;
    return (PackedDivision){{bcd_from_binary(quotient), dividend.negative != divisor.negative},
                            {bcd_word_from_binary(remainder), dividend.negative}};
}

/* By 0 to 31 places, within a field of `size` bytes. */
static inline PackedResult packed_shift_left(Packed value, unsigned places, unsigned size) {
    Wide kept = value.digits << DIGIT_BITS * places & wide_digit_mask(packed_digit_count(size));
    return (PackedResult){{kept, value.negative && value.digits != 0},
                          kept >> DIGIT_BITS * places != value.digits};
}

/* By 1 to 32 places. The digit `rounding` is added to the last one to be shifted out. */
static inline Packed packed_shift_right(Packed value, unsigned places, unsigned rounding) {
    Wide unrounded = value.digits >> DIGIT_BITS * (places - 1);
    return (Packed){bcd_add(unrounded, rounding) >> DIGIT_BITS, value.negative};
}

/* `value` has at most 16 digits. */
static inline int64_t packed_to_binary(Packed value) {
    int64_t magnitude = (int64_t)bcd_word_to_binary((uint64_t)value.digits);
    return value.negative ? -magnitude : magnitude;
}

static inline Packed packed_from_binary(int64_t value) {
    uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
    return (Packed){bcd_from_binary(magnitude), value < 0};
}

#endif
