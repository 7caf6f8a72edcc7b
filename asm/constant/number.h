/* The decimal notation of types F, H, E, D, L, P and Z. Private to this folder. */
#ifndef S360_ASM_CONSTANT_NUMBER_H
#define S360_ASM_CONSTANT_NUMBER_H

#include "asm/constant/conversion.h"

/* So many decimal digits always fit in 63 bits. */
enum { NUMBER_SMALL_DIGITS = 18 };

typedef struct {
    bool is_negative;
    size_t start, end; /* of the digits in the text, among which may be a point and blanks */
    size_t digits, fraction_digits;
    size_t significant_digits; /* from the first that is not 0 */
    uint64_t small;            /* the digits as an integer, if few enough are significant */
    int32_t exponent;          /* the value's own plus the modifier */
} Number;

bool number_parse(Number *number, const Conversion *conversion);

static inline bool number_is_digit(char character) {
    return character >= '0' && character <= '9';
}

#endif
