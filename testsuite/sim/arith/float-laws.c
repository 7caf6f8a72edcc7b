/* Each floating-point result is GMP's exact one, normalized and truncated. For a sum, the operands
 * are first cut off after the guard digit. */
#include "sim/arith/hfp_extended.h"
#include "sim/arith/hfp_usual.h"
#include "testsuite/sim/support/exact.h"

/* fraction * 16^exponent */
typedef struct {
    mpz_t fraction;
    int exponent;
} Exact;

typedef struct {
    HfpPrecision precision;
    HfpExtended a, b;
    Exact x, y;
} Operands;

static int characteristic(HfpExtended value) {
    return (int)(value.high >> 56 & 127);
}

static void read_exact(Exact *exact, HfpExtended value) {
    Wide digits = (Wide)(value.high & HFP_FRACTION) << 56 | (value.low & HFP_FRACTION);
    exact_init(exact->fraction, digits, 16, value.high >> 63);
    exact->exponent = characteristic(value) - 64 - 28;
}

static HfpExtended any_number(Random *random, HfpPrecision precision, uint64_t theme) {
    uint64_t high = value_float(random, theme), low = value_float(random, theme);
    return (HfpExtended){precision == HFP_SHORT ? high >> 32 << 32 : high,
                         precision == HFP_EXTENDED ? low : 0};
}

static void draw(Random *random, Operands *operands) {
    static const HfpPrecision precisions[] = {HFP_SHORT, HFP_LONG, HFP_EXTENDED};
    uint64_t theme = value_float(random, random_next(random));
    operands->precision = RANDOM_PICK(random, precisions);
    operands->a = any_number(random, operands->precision, theme);
    operands->b = any_number(random, operands->precision, theme);
    read_exact(&operands->x, operands->a);
    read_exact(&operands->y, operands->b);
}

/* Releases the operands and passes on the verdict. */
static bool finish(Operands *operands, bool verdict) {
    mpz_clears(operands->x.fraction, operands->y.fraction, NULL);
    return verdict;
}

/* Digits that fall off are lost. */
static void rescale(Exact *exact, int exponent) {
    mp_bitcnt_t bits = 4 * (mp_bitcnt_t)abs(exponent - exact->exponent);
    (exponent > exact->exponent ? mpz_tdiv_q_2exp : mpz_mul_2exp)(exact->fraction, exact->fraction,
                                                                  bits);
    exact->exponent = exponent;
}

static bool is_truncation(HfpExtendedResult result, Exact *exact, HfpPrecision precision) {
    if (mpz_sgn(exact->fraction) == 0)
        return result.value.high == 0 && result.value.low == 0 && result.exception == HFP_OK;
    int magnitude = exact->exponent + (int)mpz_sizeinbase(exact->fraction, 16);
    rescale(exact, magnitude - (int)precision);
    rescale(exact, magnitude - 28);
    Exact found;
    read_exact(&found, result.value);
    int wrap = result.exception == HFP_OVERFLOW    ? 128
               : result.exception == HFP_UNDERFLOW ? -128
                                                   : 0;
    bool right =
        found.exponent + wrap == exact->exponent && mpz_cmp(found.fraction, exact->fraction) == 0;
    mpz_clear(found.fraction);
    return right;
}

static HfpExtendedResult widen(HfpResult result) {
    return (HfpExtendedResult){{result.value, 0}, result.exception};
}

static bool addition(Random *random) {
    Operands in;
    draw(random, &in);
    int guard = (in.x.exponent > in.y.exponent ? in.x.exponent : in.y.exponent) + 28 -
                (int)in.precision - 1;
    rescale(&in.x, guard);
    rescale(&in.y, guard);
    mpz_add(in.x.fraction, in.x.fraction, in.y.fraction);
    HfpExtendedResult sum =
        in.precision == HFP_EXTENDED
            ? hfp_extended_add(in.a, in.b)
            : widen(hfp_add(in.a.high, in.b.high, in.precision, HFP_NORMALIZED));
    if (mpz_sgn(in.x.fraction) == 0)
        return finish(&in, sum.exception == HFP_SIGNIFICANCE);
    return finish(&in, is_truncation(sum, &in.x, in.precision));
}

static bool multiplication(Random *random) {
    Operands in;
    draw(random, &in);
    mpz_mul(in.x.fraction, in.x.fraction, in.y.fraction);
    in.x.exponent += in.y.exponent;
    if (in.precision == HFP_EXTENDED)
        return finish(&in, is_truncation(hfp_extended_multiply(in.a, in.b), &in.x, HFP_EXTENDED));
    return finish(&in, is_truncation(widen(hfp_multiply(in.a.high, in.b.high)), &in.x, HFP_LONG));
}

static bool division(Random *random) {
    Operands in;
    for (draw(random, &in); mpz_sgn(in.y.fraction) == 0; draw(random, &in))
        finish(&in, true);
    rescale(&in.x, in.x.exponent - 2 * HFP_EXTENDED);
    mpz_tdiv_q(in.x.fraction, in.x.fraction, in.y.fraction);
    in.x.exponent -= in.y.exponent;
    HfpExtendedResult quotient = in.precision == HFP_EXTENDED
                                     ? hfp_extended_divide(in.a, in.b)
                                     : widen(hfp_divide(in.a.high, in.b.high, in.precision));
    return finish(&in, is_truncation(quotient, &in.x, in.precision));
}

static bool halving(Random *random) {
    HfpPrecision precision = random_one_in(random, 2) ? HFP_SHORT : HFP_LONG;
    HfpExtended value = any_number(random, precision, random_next(random));
    Exact half;
    read_exact(&half, value);
    mpz_tdiv_q_2exp(half.fraction, half.fraction, 1);
    bool right = is_truncation(widen(hfp_halve(value.high, precision)), &half, precision);
    mpz_clear(half.fraction);
    return right;
}

static bool is_usual_or(uint64_t quick, HfpResult general) {
    return quick == HFP_UNUSUAL || (general.exception == HFP_OK && quick == general.value);
}

static bool short_cuts(Random *random) {
    HfpPrecision precision = random_one_in(random, 2) ? HFP_SHORT : HFP_LONG;
    uint64_t a = any_number(random, precision, random_next(random)).high;
    uint64_t b = any_number(random, precision, a).high;
    int64_t quick = hfp_usual_comparison(a, b), general = hfp_compare(a, b, precision);
    return is_usual_or(hfp_usual_sum(a, b, precision), hfp_add(a, b, precision, HFP_NORMALIZED)) &&
           is_usual_or(hfp_usual_product(a, b), hfp_multiply(a, b)) &&
           (quick == HFP_UNUSUAL || (quick < 0 ? general < 0 : general > 0));
}

int main(void) {
    exact_check_law("sums", addition);
    exact_check_law("products", multiplication);
    exact_check_law("quotients", division);
    exact_check_law("halves", halving);
    exact_check_law("the short cuts agree with the general case", short_cuts);
    return 0;
}
