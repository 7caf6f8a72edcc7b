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

/* Makes `sum` the exact sum of the product and the addend, and returns the product's exponent. */
static int exact_multiply_and_add(Exact *sum, uint64_t left, uint64_t right, uint64_t addend) {
    Exact factor, other;
    read_exact(sum, (HfpExtended){left, 0});
    read_exact(&factor, (HfpExtended){right, 0});
    read_exact(&other, (HfpExtended){addend, 0});
    mpz_mul(sum->fraction, sum->fraction, factor.fraction);
    int exponent = sum->exponent += factor.exponent;
    int least = exponent < other.exponent ? exponent : other.exponent;
    rescale(sum, least);
    rescale(&other, least);
    mpz_add(sum->fraction, sum->fraction, other.fraction);
    mpz_clears(factor.fraction, other.fraction, NULL);
    return exponent;
}

/* The addend is often near the product, so that they cancel. */
static void draw_three(Random *random, uint64_t numbers[3]) {
    numbers[0] = value_float(random, random_next(random));
    numbers[1] = value_float(random, random_next(random));
    numbers[2] = value_float(random, hfp_multiply(numbers[0], numbers[1]).value);
}

static bool multiplication_and_addition(Random *random) {
    uint64_t n[3];
    Exact sum;
    draw_three(random, n);
    exact_multiply_and_add(&sum, n[0], n[1], n[2]);
    bool right = is_truncation(widen(hfp_multiply_and_add(n[0], n[1], n[2])), &sum, HFP_LONG);
    mpz_clear(sum.fraction);
    return right;
}

static bool unnormalized_sum(Random *random) {
    uint64_t n[3];
    Exact sum, found;
    draw_three(random, n);
    int last_place = exact_multiply_and_add(&sum, n[0], n[1], n[2]) + HFP_EXTENDED;
    HfpExtended result = hfp_multiply_and_add_unnormalized(n[0], n[1], n[2]);
    bool right = result.high >> 63 == (mpz_sgn(sum.fraction) < 0);
    rescale(&sum, last_place);
    mpz_tdiv_r_2exp(sum.fraction, sum.fraction, (mp_bitcnt_t)DIGIT_BITS * HFP_EXTENDED);
    read_exact(&found, result);
    right &= (found.exponent - last_place) % 128 == 0 && mpz_cmp(found.fraction, sum.fraction) == 0;
    mpz_clears(sum.fraction, found.fraction, NULL);
    return right;
}

static bool square_root(Random *random) {
    Operands in;
    draw(random, &in);
    in.a.high &= ~HFP_SIGN;
    mpz_abs(in.x.fraction, in.x.fraction);
    rescale(&in.x, in.x.exponent - 4 * HFP_EXTENDED - (in.x.exponent & 1));
    mpz_sqrt(in.x.fraction, in.x.fraction);
    in.x.exponent /= 2;
    if (mpz_sgn(in.x.fraction)) {
        rescale(&in.x,
                in.x.exponent + (int)mpz_sizeinbase(in.x.fraction, 16) - (int)in.precision - 1);
        mpz_add_ui(in.x.fraction, in.x.fraction, HALF_DIGIT);
    }
    HfpExtended root = hfp_square_root(in.a, in.precision);
    return finish(&in, is_truncation((HfpExtendedResult){root, HFP_OK}, &in.x, in.precision));
}

static bool saturates_when_rounded_up(void) {
    HfpExtended below_2_to_64 = {UINT64_C(0x50FFFFFFFFFFFFFF), UINT64_C(0x42FFFFFFFFFFFFFF)};
    HfpFixed result = hfp_to_fixed(below_2_to_64, HFP_UPWARD, 64);
    return !result.fits && result.value == INT64_MAX;
}

/* X'10000000000.00B1', and minus X'B3000.00000000000000000000006'. */
static bool rounds_small_fractions_away(void) {
    HfpExtended above = {UINT64_C(0x4B1000000000000B), UINT64_C(0x3D10000000000000)};
    HfpExtended below = {UINT64_C(0xC5B3000000000000), UINT64_C(0xB700000000000006)};
    return hfp_to_fixed(above, HFP_UPWARD, 64).value == INT64_C(0x10000000001) &&
           hfp_to_fixed(above, HFP_DOWNWARD, 64).value == INT64_C(0x10000000000) &&
           hfp_to_fixed(below, HFP_DOWNWARD, 64).value == -INT64_C(0xB3001) &&
           hfp_to_fixed(below, HFP_UPWARD, 64).value == -INT64_C(0xB3000);
}

static bool is_general(uint64_t quick, HfpResult general) {
    return general.exception == HFP_OK && quick == general.value;
}

static int sign_of(int64_t order) {
    return (order > 0) - (order < 0);
}

static bool short_cuts(Random *random) {
    HfpPrecision precision = random_one_in(random, 2) ? HFP_SHORT : HFP_LONG;
    uint64_t a = any_number(random, precision, random_next(random)).high;
    uint64_t b = any_number(random, precision, a).high;
    uint64_t sum = 0, product = 0;
    int64_t order = 0;
    return (!hfp_usual_sum(a, b, precision, &sum) ||
            is_general(hfp_truncate(sum, precision), hfp_add(a, b, precision, HFP_NORMALIZED))) &&
           (!hfp_usual_product(a, b, &product) || is_general(product, hfp_multiply(a, b))) &&
           (!hfp_usual_comparison(a, b, &order) ||
            sign_of(order) == sign_of(hfp_compare(a, b, precision)));
}

int main(void) {
    exact_check_law("sums", addition);
    exact_check_law("products", multiplication);
    exact_check_law("quotients", division);
    exact_check_law("halves", halving);
    exact_check_law("multiply and add", multiplication_and_addition);
    exact_check_law("multiply and add unnormalized", unnormalized_sum);
    exact_check_law("square roots, which are rounded", square_root);
    exact_check_law("the short cuts agree with the general case", short_cuts);
    CHECK(saturates_when_rounded_up());
    CHECK(rounds_small_fractions_away());
    return 0;
}
