/* Unsigned numbers of one decimal digit to four bits, worked on a whole word at a time. */
#ifndef S360_SIM_ARITH_BCD_H
#define S360_SIM_ARITH_BCD_H

#include "sim/arith/wide.h"

#include <stdbool.h>

#define BCD_ONES UINT64_C(0x1111111111111111)
#define BCD_WORD_LIMIT UINT64_C(10000000000000000) /* the least that 16 digits cannot hold */

/* The same digit in all 32 places. */
static inline Wide bcd_repeat(unsigned digit) {
    return wide_make(BCD_ONES * digit, BCD_ONES * digit);
}

/* A digit above 9 has its 8 bit on, with its 4 or 2 bit. */
static inline bool bcd_is_valid(Wide digits) {
    uint64_t high = wide_high(digits), low = (uint64_t)digits;
    return (((high & (high << 1 | high << 2)) | (low & (low << 1 | low << 2))) & BCD_ONES * 8) == 0;
}

/* A 6 in each place that sent a carry or borrow to its left, given the operands and result of a
 * binary addition or subtraction in which the leftmost place sent none. */
static inline Wide bcd_sixes_where_carried(Wide a, Wide b, Wide result) {
    Wide carries = ((a ^ b ^ result) & bcd_repeat(1)) >> DIGIT_BITS;
    return wide_make(wide_high(carries) * 6, (uint64_t)carries * 6);
}

/* Operands have at most 31 digits. Adding 6 to each digit makes binary carries fall where decimal
 * ones would; the places that did not carry give it back. */
static inline Wide bcd_add(Wide a, Wide b) {
    Wide biased = a + bcd_repeat(6);
    return a + b + bcd_sixes_where_carried(biased, b, biased + b);
}

/* `a` is not less than `b`. A place that borrowed got 16 where it should have had 10. */
static inline Wide bcd_subtract(Wide a, Wide b) {
    return a - b - bcd_sixes_where_carried(a, b, a - b);
}

/* Joins neighbours into numbers of 2, 4, 8 and then 16 digits. */
static inline uint64_t bcd_word_to_binary(uint64_t word) {
    word -= (word >> 4 & UINT64_C(0x0F0F0F0F0F0F0F0F)) * (0x10 - 10);
    word -= (word >> 8 & UINT64_C(0x00FF00FF00FF00FF)) * (0x100 - 100);
    word -= (word >> 16 & UINT64_C(0x0000FFFF0000FFFF)) * (0x10000 - 10000);
    return word - (word >> 32) * (UINT64_C(0x100000000) - 100000000);
}

/* Splits two numbers below 10000, one in each half of the word, into their digits. Within that
 * range, x * 5243 >> 19 is x / 100; below 100, x * 103 >> 10 is x / 10. */
static inline uint64_t bcd_split_pair(uint64_t pair) {
    uint64_t hundreds = pair * 5243 >> 19 & UINT64_C(0x0000007F0000007F);
    uint64_t quarters = pair + hundreds * (0x10000 - 100);
    uint64_t tens = quarters * 103 >> 10 & UINT64_C(0x000F000F000F000F);
    quarters += tens * (0x10 - 10);
    return (quarters | quarters >> 8) & UINT64_C(0x0000FFFF0000FFFF);
}

/* `value` is below BCD_WORD_LIMIT. */
static inline uint64_t bcd_word_from_binary(uint64_t value) {
    /* Most numbers are this small, and need only one of the two splits. */
    if (value < 100000000) {
        uint32_t small = (uint32_t)value;
        uint64_t halves = bcd_split_pair((uint64_t)(small / 10000) << 32 | small % 10000);
        return (uint32_t)(halves >> 16 | halves);
    }
    uint32_t high = (uint32_t)(value / 100000000), low = (uint32_t)(value % 100000000);
    return bcd_split_pair((uint64_t)(high / 10000) << 32 | low / 10000) << 16 |
           bcd_split_pair((uint64_t)(high % 10000) << 32 | low % 10000);
}

static inline Wide bcd_to_binary(Wide digits) {
    Wide low = bcd_word_to_binary((uint64_t)digits);
    if (wide_high(digits) == 0)
        return low;
    return (Wide)bcd_word_to_binary(wide_high(digits)) * BCD_WORD_LIMIT + low;
}

/* `value` has at most 32 decimal digits. */
static inline Wide bcd_from_binary(Wide value) {
    if (value < BCD_WORD_LIMIT)
        return bcd_word_from_binary((uint64_t)value);
    return wide_make(bcd_word_from_binary((uint64_t)(value / BCD_WORD_LIMIT)),
                     bcd_word_from_binary((uint64_t)(value % BCD_WORD_LIMIT)));
}

#endif
