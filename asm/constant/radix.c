/* Decimal numbers to binary fixed point and to hexadecimal floating point.
 *
 * The value is held exactly, as a ratio, and rounded once. IBM's assemblers add one at the first
 * bit that is lost, so a half goes away from zero. */
#include "asm/constant/number.h"

#include <gmp.h>
#include <inttypes.h>
#include <stdlib.h>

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

typedef struct {
    mpz_t numerator, denominator;
} Ratio;

static void set_digits(mpz_t integer, const Conversion *conversion, const Number *number) {
    char *digits = mem_alloc(number->digits + 1);
    size_t count = 0;
    for (size_t at = number->start; at < number->end; at++)
        if (number_is_digit(conversion->text[at]))
            digits[count++] = conversion->text[at];
    mpz_set_str(integer, digits, 10);
    free(digits);
}

/* The number's magnitude. */
static void ratio_init(Ratio *ratio, const Conversion *conversion, const Number *number) {
    long power = number->exponent - (long)number->fraction_digits;
    mpz_inits(ratio->numerator, ratio->denominator, NULL);
    set_digits(ratio->numerator, conversion, number);
    mpz_ui_pow_ui(ratio->denominator, 10, (unsigned long)labs(power));
    if (power > 0) {
        mpz_mul(ratio->numerator, ratio->numerator, ratio->denominator);
        mpz_set_ui(ratio->denominator, 1);
    }
}

static void ratio_free(Ratio *ratio) {
    mpz_clears(ratio->numerator, ratio->denominator, NULL);
}

/* The whole part of the ratio times 2 to the `power`. */
static void ratio_floor(mpz_t result, const Ratio *ratio, long power) {
    if (power >= 0)
        mpz_mul_2exp(result, ratio->numerator, (mp_bitcnt_t)power);
    else
        mpz_fdiv_q_2exp(result, ratio->numerator, (mp_bitcnt_t)-power);
    mpz_fdiv_q(result, result, ratio->denominator);
}

static void ratio_round(mpz_t result, const Ratio *ratio, long power) {
    ratio_floor(result, ratio, power + 1);
    mpz_add_ui(result, result, 1);
    mpz_fdiv_q_2exp(result, result, 1);
}

static long bit_count(const mpz_t integer) {
    return mpz_sgn(integer) ? (long)mpz_sizeinbase(integer, 2) : 0;
}

/* `count` bits, at most 64, above the lowest `skipped`. */
static uint64_t bit_field(const mpz_t integer, unsigned skipped, unsigned count) {
    uint64_t field = 0;
    while (count-- > 0)
        field = field << 1 | (uint64_t)mpz_tstbit(integer, skipped + count);
    return field;
}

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
    ratio_init(&ratio, conversion, number);
    mpz_init(rounded);
    ratio_round(rounded, &ratio, conversion->format->scale);
    *magnitude = bit_field(rounded, 0, LONG_BITS);
    bool is_whole = bit_count(rounded) <= LONG_BITS;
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

    uint64_t largest = (UINT64_C(1) << (conversion->bits - 1)) - 1;
    if (!is_whole || magnitude > largest + number.is_negative)
        constant_warn(conversion->problem, "truncation", conversion->start,
                      "this value%s is outside -%" PRIu64 " to %" PRIu64 ", the range of %" PRIu32
                      " bits with a sign; only its rightmost bits are kept",
                      conversion->format->scale ? ", once scaled," : "", largest + 1, largest,
                      conversion->bits);
    return true;
}

/* The power of 16 that makes the ratio a fraction whose first digit is not 0. */
static long hex_exponent(const Ratio *ratio) {
    long digits_added = bit_count(ratio->denominator) / HEX_DIGIT_BITS + 1;
    mpz_t whole;
    mpz_init(whole);
    ratio_floor(whole, ratio, digits_added * HEX_DIGIT_BITS);
    long digits = (long)mpz_sizeinbase(whole, 16);
    mpz_clear(whole);
    return digits - digits_added;
}

/* Rounds a number that is not 0 to `precision` bits of fraction, and returns its power of 16. */
static long round_fraction(mpz_t fraction, const Conversion *conversion, const Number *number,
                           long precision) {
    Ratio ratio;
    ratio_init(&ratio, conversion, number);
    long exponent = hex_exponent(&ratio);
    ratio_round(fraction, &ratio, precision - exponent * HEX_DIGIT_BITS);
    ratio_free(&ratio);
    if (bit_count(fraction) <= precision)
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
            bit_field(fraction, LONG_FRACTION_BITS, LONG_FRACTION_BITS),
        (uint64_t)second_byte << LONG_FRACTION_BITS | bit_field(fraction, 0, LONG_FRACTION_BITS),
    };
    mpz_t image;
    mpz_init(image);
    mpz_import(image, COUNT_OF(halves), 1, sizeof halves[0], 0, 0, halves);
    mpz_fdiv_q_2exp(image, image, 2U * LONG_BITS - conversion->bits);
    for (unsigned i = 0; i < conversion->size; i++)
        conversion->field[conversion->size - 1 - i] =
            (uint8_t)bit_field(image, i * BYTE_BITS, BYTE_BITS);
    mpz_clear(image);
}

static bool convert_nonzero(Conversion *conversion, const Number *number, mpz_t fraction) {
    long scale = conversion->format->scale;
    long precision = fraction_bits(conversion->bits) - scale * HEX_DIGIT_BITS;
    if (precision < HEX_DIGIT_BITS)
        return constant_fail(conversion->problem, conversion->start,
                             "%s leaves no room for a digit of the fraction",
                             scale ? "the scale modifier" : "this length");

    long characteristic =
        round_fraction(fraction, conversion, number, precision) + scale + CHARACTERISTIC_BIAS;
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
    if (number.significant_digits == 0 && !number.is_negative)
        return true;

    mpz_t fraction;
    mpz_init(fraction);
    bool is_valid = true;
    if (number.significant_digits == 0)
        store_float(conversion, SIGN_BIT, SIGN_BIT, fraction);
    else
        is_valid = convert_nonzero(conversion, &number, fraction);
    mpz_clear(fraction);
    return is_valid;
}
