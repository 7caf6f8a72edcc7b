/* The 128-bit integer that holds a whole packed number or an extended fraction. */
#ifndef S360_SIM_ARITH_WIDE_H
#define S360_SIM_ARITH_WIDE_H

#include "common/compiler.h"

#include <stdint.h>

__extension__ typedef unsigned __int128 Wide;

enum { DIGIT_BITS = 4, DIGIT_MASK = 0xF, HALF_DIGIT = 8, WIDE_WIDTH = 128 };

static inline Wide wide_make(uint64_t high, uint64_t low) {
    return (Wide)high << 64 | low;
}

static inline uint64_t wide_high(Wide value) {
    return (uint64_t)(value >> 64);
}

/* Ones in the rightmost `count` hexadecimal digits, of which there are fewer than 32. */
static inline Wide wide_digit_mask(unsigned count) {
    if (DIGIT_BITS * count < WIDE_WIDTH / 2)
        return (UINT64_C(1) << DIGIT_BITS * count) - 1;
    return ((Wide)1 << DIGIT_BITS * count) - 1;
}

/* By any number of hexadecimal digits. */
static inline Wide wide_shift_right(Wide value, int digits) {
    return DIGIT_BITS * digits < WIDE_WIDTH ? value >> DIGIT_BITS * digits : 0;
}

#endif
