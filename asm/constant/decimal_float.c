/* Decimal floating point: | sign | combination (5) | rest of the exponent | declets |
 * The combination holds the first digit and the exponent's first two bits, and a declet holds three
 * digits in ten bits. A value keeps the exponent that it was written with, if it can. */
#include "asm/constant/ratio.h"

enum {
    COMBINATION_BITS = 5,
    COMBINATION_LARGE_DIGIT = 0x18,
    COMBINATION_INFINITY = 0x1E,
    COMBINATION_NAN = 0x1F,
    DECLET_BITS = 10,
    DECLET_DIGITS = 3,
    DECLET_VALUES = 1000,
    LARGE_DIGIT = 8,
};

typedef struct {
    unsigned digits, continuation_bits;
    long least, most; /* exponents, of the coefficient taken as an integer */
} Layout;

static const Layout *layout_of(const Conversion *conversion) {
    static const Layout layouts[] = {{7, 6, -101, 90}, {16, 8, -398, 369}, {34, 12, -6176, 6111}};
    return &layouts[conversion->size / LONG_FLOAT_BYTES];
}

/* Densely packed decimal. An 8 or a 9 needs only its last bit, which leaves room to say where the
 * two upper bits of the other digits have gone. */
static unsigned declet(unsigned value) {
    unsigned a = value / 100, b = value / 10 % 10, c = value % 10;
    unsigned low_bits = (a & 1) << 7 | (b & 1) << 4 | (c & 1);
    unsigned large = (a / LARGE_DIGIT) << 2 | (b / LARGE_DIGIT) << 1 | c / LARGE_DIGIT;
    a /= 2;
    b /= 2;
    c /= 2;
    /* For each set of large digits: bits 0-1, bits 3-4 and bits 6-8 of the declet. */
    const unsigned fields[][3] = {{a, b, c}, {a, b, 4}, {a, c, 5}, {a, 2, 7},
                                  {c, b, 6}, {b, 1, 7}, {c, 0, 7}, {0, 3, 7}};
    return fields[large][0] << 8 | fields[large][1] << 5 | fields[large][2] << 1 | low_bits;
}

static void append_finite(mpz_t image, const Layout *layout, mpz_t coefficient, long exponent) {
    enum { MAX_DECLETS = 11 };
    unsigned declets[MAX_DECLETS];
    unsigned count = layout->digits / DECLET_DIGITS;
    for (unsigned i = 0; i < count; i++)
        declets[i] = declet((unsigned)mpz_fdiv_q_ui(coefficient, coefficient, DECLET_VALUES));

    unsigned long first = mpz_get_ui(coefficient);
    unsigned long biased = (unsigned long)(exponent - layout->least);
    unsigned long top = biased >> layout->continuation_bits;
    integer_append(image,
                   first < LARGE_DIGIT ? top << 3 | first
                                       : COMBINATION_LARGE_DIGIT | top << 1 | (first & 1),
                   COMBINATION_BITS);
    integer_append(image, biased - (top << layout->continuation_bits), layout->continuation_bits);
    while (count > 0)
        integer_append(image, declets[--count], DECLET_BITS);
}

static void append_infinity_or_nan(mpz_t image, const Conversion *conversion, Special special) {
    integer_append(image, special == SPECIAL_INF ? COMBINATION_INFINITY : COMBINATION_NAN,
                   COMBINATION_BITS);
    integer_append(image, special == SPECIAL_SNAN, 1);
    integer_append(image, 0, conversion->bits - COMBINATION_BITS - 2);
}

/* These two return the exponent. */
static long set_extreme(mpz_t coefficient, const Layout *layout, Special special) {
    if (special == SPECIAL_MAX) {
        mpz_ui_pow_ui(coefficient, 10, layout->digits);
        mpz_sub_ui(coefficient, coefficient, 1);
        return layout->most;
    }
    mpz_ui_pow_ui(coefficient, 10, special == SPECIAL_MIN ? layout->digits - 1 : 0);
    return layout->least;
}

static long set_rounded(mpz_t coefficient, const Layout *layout, const Conversion *conversion,
                        const Number *number) {
    long written = number_power(number);
    long excess = (long)number->significant_digits - (long)layout->digits;
    long exponent = written + (excess > 0 ? excess : 0);
    if (exponent < layout->least)
        exponent = layout->least;
    /* Zeros on the right may bring a large exponent into range. */
    if (exponent > layout->most &&
        (written + excess <= layout->most || number->significant_digits == 0))
        exponent = layout->most;

    Ratio ratio;
    ratio_init(&ratio, conversion, number, written - exponent);
    ratio_round(coefficient, &ratio, 0);
    ratio_free(&ratio);

    mpz_t limit;
    mpz_init(limit);
    mpz_ui_pow_ui(limit, 10, layout->digits);
    if (mpz_cmp(coefficient, limit) == 0) {
        mpz_fdiv_q_ui(coefficient, coefficient, 10);
        exponent++;
    }
    mpz_clear(limit);
    return exponent;
}

static bool append_number(mpz_t image, Conversion *conversion, const Number *number) {
    const Layout *layout = layout_of(conversion);
    mpz_t coefficient;
    mpz_init(coefficient);
    long exponent = number->special ? set_extreme(coefficient, layout, number->special)
                                    : set_rounded(coefficient, layout, conversion, number);
    bool fits = exponent <= layout->most && (mpz_sgn(coefficient) || !number->significant_digits);
    if (fits)
        append_finite(image, layout, coefficient, exponent);
    mpz_clear(coefficient);
    return fits || conversion_fail_range(conversion, exponent > layout->most);
}

bool constant_convert_decimal_float(Conversion *conversion) {
    Number number;
    if (!number_parse(&number, conversion) || !conversion_open_field(conversion, 0))
        return false;
    mpz_t image;
    mpz_init_set_ui(image, number.is_negative);
    bool is_valid = true;
    if (number.special >= SPECIAL_INF)
        append_infinity_or_nan(image, conversion, number.special);
    else
        is_valid = append_number(image, conversion, &number);
    integer_store(image, conversion);
    mpz_clear(image);
    return is_valid;
}
