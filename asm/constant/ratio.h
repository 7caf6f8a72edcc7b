/* Exact arithmetic on nominal values, so that each is rounded only once. Private to this folder. */
#ifndef S360_ASM_CONSTANT_RATIO_H
#define S360_ASM_CONSTANT_RATIO_H

#include "asm/constant/number.h"

#include <gmp.h>

typedef struct {
    mpz_t numerator, denominator; /* of the magnitude */
    bool is_negative;
    Rounding rounding;
} Ratio;

/* The number's digits as an integer, times 10 to the `power`. */
void ratio_init(Ratio *ratio, const Conversion *conversion, const Number *number, long power);
void ratio_free(Ratio *ratio);

/* The magnitude times 2 to the `power`, rounded to an integer. */
void ratio_round(mpz_t result, const Ratio *ratio, long power);

/* The n for which 2 to the n-1 <= magnitude < 2 to the n. The magnitude is not 0. */
long ratio_binary_exponent(const Ratio *ratio);

static inline long integer_bit_count(const mpz_t integer) {
    return mpz_sgn(integer) ? (long)mpz_sizeinbase(integer, 2) : 0;
}

/* `count` bits, at most 64, above the lowest `skipped`. */
uint64_t integer_bits(const mpz_t integer, unsigned skipped, unsigned count);

/* Shifts `count` bits in at the right. */
void integer_append(mpz_t integer, unsigned long bits, unsigned count);

/* Sets the integer to `count` one bits. */
void integer_set_ones(mpz_t integer, long count);

/* Fills the conversion's field with the integer's low bytes. */
void integer_store(const mpz_t integer, Conversion *conversion);

#endif
