#include "asm/constant/ratio.h"

#include "asm/source/names.h"

#include <stdlib.h>

static void set_digits(mpz_t integer, const Conversion *conversion, const Number *number) {
    char *digits = mem_alloc(number->digits + 1);
    size_t count = 0;
    for (size_t at = number->start; at < number->end; at++)
        if (name_is_digit(conversion->text[at]))
            digits[count++] = conversion->text[at];
    mpz_set_str(integer, digits, 10);
    free(digits);
}

void ratio_init(Ratio *ratio, const Conversion *conversion, const Number *number, long power) {
    ratio->is_negative = number->is_negative;
    ratio->rounding = number->rounding;
    mpz_inits(ratio->numerator, ratio->denominator, NULL);
    set_digits(ratio->numerator, conversion, number);
    mpz_ui_pow_ui(ratio->denominator, 10, (unsigned long)labs(power));
    if (power > 0) {
        mpz_mul(ratio->numerator, ratio->numerator, ratio->denominator);
        mpz_set_ui(ratio->denominator, 1);
    }
}

void ratio_free(Ratio *ratio) {
    mpz_clears(ratio->numerator, ratio->denominator, NULL);
}

/* For a quotient that is not exact. `half` has the sign of what was lost, less one half. */
static bool rounds_up(const Ratio *ratio, const mpz_t quotient, int half) {
    switch (ratio->rounding) {
    case ROUND_HALF_AWAY:
        return half >= 0;
    case ROUND_HALF_EVEN:
        return half > 0 || (half == 0 && mpz_odd_p(quotient));
    case ROUND_HALF_TO_ZERO:
        return half > 0;
    case ROUND_TO_PLUS:
        return !ratio->is_negative;
    case ROUND_TO_MINUS:
        return ratio->is_negative;
    case ROUND_AWAY:
        return true;
    case ROUND_FOR_SHORTER:
        return mpz_divisible_ui_p(quotient, 5);
    default:
        return false;
    }
}

static void scale(mpz_t dividend, mpz_t divisor, const Ratio *ratio, long power) {
    mpz_mul_2exp(dividend, ratio->numerator, (mp_bitcnt_t)(power > 0 ? power : 0));
    mpz_mul_2exp(divisor, ratio->denominator, (mp_bitcnt_t)(power < 0 ? -power : 0));
}

void ratio_round(mpz_t result, const Ratio *ratio, long power) {
    mpz_t rest, divisor;
    mpz_inits(rest, divisor, NULL);
    scale(rest, divisor, ratio, power);
    mpz_fdiv_qr(result, rest, rest, divisor);
    mpz_mul_2exp(rest, rest, 1);
    if (mpz_sgn(rest) && rounds_up(ratio, result, mpz_cmp(rest, divisor)))
        mpz_add_ui(result, result, 1);
    mpz_clears(rest, divisor, NULL);
}

long ratio_binary_exponent(const Ratio *ratio) {
    long exponent = integer_bit_count(ratio->numerator) - integer_bit_count(ratio->denominator);
    mpz_t dividend, divisor;
    mpz_inits(dividend, divisor, NULL);
    scale(dividend, divisor, ratio, -exponent);
    exponent += mpz_cmp(dividend, divisor) >= 0;
    mpz_clears(dividend, divisor, NULL);
    return exponent;
}

uint64_t integer_bits(const mpz_t integer, unsigned skipped, unsigned count) {
    uint64_t field = 0;
    while (count-- > 0)
        field = field << 1 | (uint64_t)mpz_tstbit(integer, skipped + count);
    return field;
}

void integer_append(mpz_t integer, unsigned long bits, unsigned count) {
    mpz_mul_2exp(integer, integer, count);
    mpz_add_ui(integer, integer, bits);
}

void integer_set_ones(mpz_t integer, long count) {
    mpz_ui_pow_ui(integer, 2, (unsigned long)count);
    mpz_sub_ui(integer, integer, 1);
}

void integer_store(const mpz_t integer, Conversion *conversion) {
    for (unsigned i = 0; i < conversion->size; i++)
        conversion->field[conversion->size - 1 - i] =
            (uint8_t)integer_bits(integer, i * BYTE_BITS, BYTE_BITS);
}
