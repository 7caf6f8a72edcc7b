/* The decimal notation of the numeric types. Private to this folder. */
#ifndef S360_ASM_CONSTANT_NUMBER_H
#define S360_ASM_CONSTANT_NUMBER_H

#include "asm/constant/conversion.h"

/* So many decimal digits always fit in 63 bits. */
enum { NUMBER_SMALL_DIGITS = 18 };

typedef enum {
    ROUND_HALF_AWAY, /* from zero: IBM's assemblers add one at the first bit that is lost */
    ROUND_HALF_EVEN,
    ROUND_HALF_TO_ZERO,
    ROUND_TO_ZERO,
    ROUND_TO_PLUS,
    ROUND_TO_MINUS,
    ROUND_AWAY,
    ROUND_FOR_SHORTER /* toward zero, unless that leaves a last digit of 0 or 5 */
} Rounding;

/* A floating-point value that is written as a word in parentheses. */
typedef enum {
    SPECIAL_NONE,
    SPECIAL_MAX,
    SPECIAL_MIN,  /* the least that is normalized */
    SPECIAL_DMIN, /* the least of all */
    SPECIAL_INF,  /* hexadecimal floating point has none from here on */
    SPECIAL_NAN,
    SPECIAL_QNAN,
    SPECIAL_SNAN
} Special;

typedef struct {
    bool is_negative, is_unsigned;
    Rounding rounding;
    Special special;
    size_t start, end; /* of the digits in the text, among which may be a point and blanks */
    size_t digits, fraction_digits;
    size_t significant_digits; /* from the first that is not 0 */
    uint64_t small;            /* the digits as an integer, if few enough are significant */
    int32_t exponent;          /* the value's own plus the modifier */
} Number;

bool number_parse(Number *number, const Conversion *conversion);

/* The power of 10 by which the digits, taken as an integer, are multiplied. */
static inline long number_power(const Number *number) {
    return number->exponent - (long)number->fraction_digits;
}

#endif
