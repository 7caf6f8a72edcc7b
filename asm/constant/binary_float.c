/* Binary floating point: | sign | biased exponent | fraction, less its leading 1 |
 * A length modifier shortens the fraction. */
#include "asm/constant/ratio.h"

typedef struct {
    long exponent_bits, fraction_bits;
} Layout;

static Layout layout_of(const Conversion *conversion) {
    enum { SHORT_EXPONENT = 8, LONG_EXPONENT = 11, EXTENDED_EXPONENT = 15 };
    unsigned length = conversion->format->type->implicit_length;
    long exponent_bits = length == SHORT_FLOAT_BYTES  ? SHORT_EXPONENT
                         : length == LONG_FLOAT_BYTES ? LONG_EXPONENT
                                                      : EXTENDED_EXPONENT;
    return (Layout){exponent_bits, (long)conversion->bits - 1 - exponent_bits};
}

static void set_infinity(mpz_t image, Layout layout) {
    integer_set_ones(image, layout.exponent_bits);
    mpz_mul_2exp(image, image, (mp_bitcnt_t)layout.fraction_bits);
}

/* A NaN's fraction starts 10, or 11 for (QNAN), or 01 for (SNAN). */
static void set_special(mpz_t image, Layout layout, Special special) {
    mp_bitcnt_t fraction_bits = (mp_bitcnt_t)layout.fraction_bits;
    if (special == SPECIAL_MIN || special == SPECIAL_DMIN) {
        mpz_setbit(image, special == SPECIAL_MIN ? fraction_bits : 0);
        return;
    }
    set_infinity(image, layout);
    if (special == SPECIAL_MAX)
        mpz_sub_ui(image, image, 1);
    if (special == SPECIAL_NAN || special == SPECIAL_QNAN)
        mpz_setbit(image, fraction_bits - 1);
    if (special == SPECIAL_SNAN || special == SPECIAL_QNAN)
        mpz_setbit(image, fraction_bits - 2);
}

/* The leading 1 is added into the exponent, which takes care of subnormal numbers and of a carry
 * out of the rounding alike. */
static bool set_finite(mpz_t image, Layout layout, Conversion *conversion, const Number *number) {
    long least = 2 - (1L << (layout.exponent_bits - 1));
    Ratio ratio;
    ratio_init(&ratio, conversion, number, number_power(number));
    long exponent = ratio_binary_exponent(&ratio) - 1;
    if (exponent < least)
        exponent = least;
    ratio_round(image, &ratio, layout.fraction_bits - exponent);
    ratio_free(&ratio);

    mpz_t part;
    mpz_init_set_si(part, exponent - least);
    mpz_mul_2exp(part, part, (mp_bitcnt_t)layout.fraction_bits);
    mpz_add(image, image, part);
    set_infinity(part, layout);
    bool is_too_large = mpz_cmp(image, part) >= 0;
    mpz_clear(part);
    return (mpz_sgn(image) && !is_too_large) || conversion_fail_range(conversion, is_too_large);
}

bool constant_convert_binary_float(Conversion *conversion) {
    Number number;
    if (!number_parse(&number, conversion) || !conversion_open_field(conversion, 0))
        return false;
    Layout layout = layout_of(conversion);
    if (layout.fraction_bits < 2)
        return constant_fail(conversion->problem, conversion->start,
                             "this length leaves no room for the fraction");
    mpz_t image;
    mpz_init(image);
    bool is_valid = true;
    if (number.special)
        set_special(image, layout, number.special);
    else if (number.significant_digits > 0)
        is_valid = set_finite(image, layout, conversion, &number);
    if (number.is_negative)
        mpz_setbit(image, conversion->bits - 1);
    integer_store(image, conversion);
    mpz_clear(image);
    return is_valid;
}
