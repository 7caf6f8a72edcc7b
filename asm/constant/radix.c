/* Decimal numbers to binary fixed point and to hexadecimal floating point. */
#include "asm/constant/ratio.h"

#include <inttypes.h>

/*  0 1              7 8              63   64             71 72             127
 * |S| characteristic |    fraction     | |S| the same - 14 |  more fraction   |  */
enum {
    SIGN_BIT = 0x80,
    CHARACTERISTIC_BIAS = 64,
    MAX_CHARACTERISTIC = 0x7F,
    LONG_BITS = 64,
    LONG_FRACTION_BITS = LONG_BITS - BYTE_BITS,
    LONG_FRACTION_DIGITS = LONG_FRACTION_BITS / HEX_DIGIT_BITS,
};

/* The low 64 bits of a fixed-point magnitude. Returns whether there are no more. */
static bool fixed_magnitude(const Conversion *conversion, const Number *number,
                            uint64_t *magnitude) {
    if (number->significant_digits <= NUMBER_SMALL_DIGITS && number->fraction_digits == 0 &&
        number->exponent == 0 && conversion->format->scale == 0) {
        *magnitude = number->small;
        return true;
    }
    Ratio ratio;
    mpz_t rounded;
    ratio_init(&ratio, conversion, number, number_power(number));
    mpz_init(rounded);
    ratio_round(rounded, &ratio, conversion->format->scale);
    *magnitude = integer_bits(rounded, 0, LONG_BITS);
    bool is_whole = integer_bit_count(rounded) <= LONG_BITS;
    mpz_clear(rounded);
    ratio_free(&ratio);
    return is_whole;
}

bool constant_convert_fixed(Conversion *conversion) {
    Number number;
    if (!number_parse(&number, conversion) || !conversion_open_field(conversion, 0))
        return false;
    uint64_t magnitude;
    bool is_whole = fixed_magnitude(conversion, &number, &magnitude);
    be_put(conversion->field, conversion->size, number.is_negative ? -magnitude : magnitude);

    uint64_t largest = UINT64_MAX >> (LONG_BITS - conversion->bits) >> !number.is_unsigned;
    if (is_whole && magnitude <= largest + number.is_negative)
        return true;
    constant_warn(conversion->problem, "truncation", conversion->start,
                  "this value%s is outside %" PRId64 " to %" PRIu64 ", the range of %" PRIu32
                  " bits %s a sign; only its rightmost bits are kept",
                  conversion->format->scale ? ", once scaled," : "",
                  number.is_unsigned ? 0 : -(int64_t)largest - 1, largest, conversion->bits,
                  number.is_unsigned ? "without" : "with");
    return true;
}

/* The power of 16 that makes the ratio a fraction whose first digit is not 0. */
static long hex_exponent(const Ratio *ratio) {
    long bits = ratio_binary_exponent(ratio);
    return (bits > 0 ? bits + HEX_DIGIT_BITS - 1 : bits) / HEX_DIGIT_BITS;
}

/* Rounds a number that is not 0 to `precision` bits of fraction, and returns its power of 16. */
static long round_fraction(mpz_t fraction, const Conversion *conversion, const Number *number,
                           long precision) {
    Ratio ratio;
    ratio_init(&ratio, conversion, number, number_power(number));
    long exponent = hex_exponent(&ratio);
    ratio_round(fraction, &ratio, precision - exponent * HEX_DIGIT_BITS);
    ratio_free(&ratio);
    if (integer_bit_count(fraction) <= precision)
        return exponent;
    mpz_fdiv_q_2exp(fraction, fraction, HEX_DIGIT_BITS);
    return exponent + 1;
}

static long fraction_bits(uint32_t bits) {
    if (bits > LONG_BITS + BYTE_BITS)
        return (long)bits - 2L * BYTE_BITS;
    return bits > LONG_BITS ? LONG_FRACTION_BITS : (long)bits - BYTE_BITS;
}

/* Lays out an extended number, and keeps as much of its left end as the field holds. */
static void store_float(Conversion *conversion, uint8_t first_byte, uint8_t second_byte,
                        mpz_t fraction) {
    mpz_mul_2exp(fraction, fraction,
                 (mp_bitcnt_t)(2L * LONG_FRACTION_BITS - fraction_bits(conversion->bits)));
    uint64_t halves[] = {
        (uint64_t)first_byte << LONG_FRACTION_BITS |
            integer_bits(fraction, LONG_FRACTION_BITS, LONG_FRACTION_BITS),
        (uint64_t)second_byte << LONG_FRACTION_BITS | integer_bits(fraction, 0, LONG_FRACTION_BITS),
    };
    mpz_t image;
    mpz_init(image);
    mpz_import(image, COUNT_OF(halves), 1, sizeof halves[0], 0, 0, halves);
    mpz_fdiv_q_2exp(image, image, 2U * LONG_BITS - conversion->bits);
    integer_store(image, conversion);
    mpz_clear(image);
}

/* Returns the characteristic. */
static long set_extreme(mpz_t fraction, Special special, long precision) {
    if (special == SPECIAL_MAX) {
        integer_set_ones(fraction, precision);
        return MAX_CHARACTERISTIC;
    }
    mpz_setbit(fraction, special == SPECIAL_MIN ? (mp_bitcnt_t)(precision - HEX_DIGIT_BITS) : 0);
    return 0;
}

static bool convert_nonzero(Conversion *conversion, const Number *number, mpz_t fraction) {
    long scale = conversion->format->scale;
    long precision = fraction_bits(conversion->bits) - scale * HEX_DIGIT_BITS;
    if (precision < HEX_DIGIT_BITS)
        return constant_fail(conversion->problem, conversion->start,
                             "%s leaves no room for a digit of the fraction",
                             scale ? "the scale modifier" : "this length");

    long characteristic =
        number->special
            ? set_extreme(fraction, number->special, precision)
            : round_fraction(fraction, conversion, number, precision) + scale + CHARACTERISTIC_BIAS;
    if (characteristic < 0 || characteristic > MAX_CHARACTERISTIC)
        return constant_fail(conversion->problem, conversion->start,
                             "this value%s is too %s for floating point, whose magnitudes run "
                             "from about 5.4E-79 to 7.2E75",
                             scale ? ", once scaled," : "", characteristic < 0 ? "small" : "large");

    unsigned sign = number->is_negative ? SIGN_BIT : 0;
    unsigned second = (unsigned)(characteristic - LONG_FRACTION_DIGITS) & MAX_CHARACTERISTIC;
    store_float(conversion, (uint8_t)(sign | (unsigned)characteristic), (uint8_t)(sign | second),
                fraction);
    return true;
}

bool constant_convert_float(Conversion *conversion) {
    Number number;
    if (!number_parse(&number, conversion) || !conversion_open_field(conversion, 0))
        return false;
    bool is_zero = number.significant_digits == 0 && !number.special;
    if (is_zero && !number.is_negative)
        return true;

    mpz_t fraction;
    mpz_init(fraction);
    bool is_valid = true;
    if (is_zero)
        store_float(conversion, SIGN_BIT, SIGN_BIT, fraction);
    else
        is_valid = convert_nonzero(conversion, &number, fraction);
    mpz_clear(fraction);
    return is_valid;
}
