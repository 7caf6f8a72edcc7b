/* Packed arithmetic on whole words agrees with GMP, at every length. */
#include "sim/arith/packed.h"
#include "testsuite/sim/support/exact.h"

static unsigned any_size(Random *random, unsigned most) {
    return 1 + random_below(random, most);
}

static Wide any_field(Random *random, unsigned size) {
    uint8_t bytes[PACKED_MAX_SIZE] = {0};
    value_packed(random, bytes + PACKED_MAX_SIZE - size, size, packed_digit_count(size));
    return wide_make(be_get64(bytes), be_get64(bytes + 8));
}

static Packed any_number(Random *random, unsigned size, mpz_t exact) {
    Packed value = packed_split(any_field(random, size));
    exact_init(exact, value.digits, 10, value.negative);
    return value;
}

static bool equals(Packed value, const mpz_t wanted) {
    mpz_t found;
    exact_init(found, value.digits, 10, value.negative);
    bool equal = mpz_cmp(found, wanted) == 0;
    mpz_clear(found);
    return equal;
}

static bool has_at_most(const mpz_t number, unsigned digits) {
    mpz_t limit;
    mpz_init(limit);
    mpz_ui_pow_ui(limit, 10, digits);
    bool fits = mpz_cmpabs(number, limit) < 0;
    mpz_clear(limit);
    return fits;
}

/* Whether `result` is what a field of `size` bytes keeps of a number. */
static bool is_cut_from(PackedResult result, const mpz_t whole, unsigned size) {
    mpz_t kept;
    mpz_init(kept);
    mpz_ui_pow_ui(kept, 10, packed_digit_count(size));
    mpz_tdiv_r(kept, whole, kept);
    bool right = equals(result.value, kept) && result.value.negative == (mpz_sgn(whole) < 0) &&
                 result.overflow == (mpz_cmp(kept, whole) != 0);
    mpz_clear(kept);
    return right;
}

static bool addition(Random *random) {
    mpz_t x, y;
    unsigned size = any_size(random, PACKED_MAX_SIZE);
    Packed a = any_number(random, size, x);
    Packed b = any_number(random, any_size(random, PACKED_MAX_SIZE), y);
    int order = mpz_cmp(x, y);
    mpz_add(x, x, y);
    bool right = is_cut_from(packed_fit(packed_add(a, b), size), x, size) &&
                 packed_compare(a, b) == (order == 0  ? 0u
                                          : order < 0 ? 1u
                                                      : 2u);
    mpz_clears(x, y, NULL);
    return right;
}

static bool multiplication(Random *random) {
    mpz_t x, y;
    unsigned size = any_size(random, PACKED_MAX_FACTOR_SIZE);
    Packed a = any_number(random, PACKED_MAX_SIZE - size, x);
    Packed b = any_number(random, size, y);
    mpz_mul(x, x, y);
    bool right = equals(packed_multiply(a, b), x);
    mpz_clears(x, y, NULL);
    return right;
}

static bool division(Random *random) {
    mpz_t x, y;
    unsigned size = any_size(random, PACKED_MAX_FACTOR_SIZE);
    unsigned room = any_size(random, PACKED_MAX_SIZE - size);
    Packed a = any_number(random, room + size, x);
    Packed b = any_number(random, size, y);
    bool possible = mpz_sgn(y) != 0;
    if (possible) {
        mpz_tdiv_qr(x, y, x, y);
        possible = has_at_most(x, packed_digit_count(room));
    }
    bool right = packed_can_divide(a, b, room) == possible;
    if (possible) {
        PackedDivision result = packed_divide(a, b);
        right = right && equals(result.quotient, x) && equals(result.remainder, y);
    }
    mpz_clears(x, y, NULL);
    return right;
}

static bool left_shift(Random *random) {
    mpz_t x;
    unsigned size = any_size(random, PACKED_MAX_SIZE), places = random_below(random, 32);
    Packed a = any_number(random, size, x);
    for (unsigned i = 0; i < places; i++)
        mpz_mul_ui(x, x, 10);
    bool right = is_cut_from(packed_shift_left(a, places, size), x, size);
    mpz_clear(x);
    return right;
}

static bool right_shift(Random *random) {
    mpz_t x;
    unsigned places = any_size(random, 32), rounding = random_below(random, 10);
    Packed a = any_number(random, PACKED_MAX_SIZE, x);
    for (unsigned i = 1; i < places; i++)
        mpz_tdiv_q_ui(x, x, 10);
    (a.negative ? mpz_sub_ui : mpz_add_ui)(x, x, rounding);
    mpz_tdiv_q_ui(x, x, 10);
    bool right = equals(packed_shift_right(a, places, rounding), x);
    mpz_clear(x);
    return right;
}

static bool conversion(Random *random) {
    mpz_t x;
    int32_t value = (int32_t)value_word(random, 1000000000);
    mpz_init_set_si(x, value);
    Packed packed = packed_from_binary(value);
    bool right = equals(packed, x) && packed_to_binary(packed) == value;
    mpz_clear(x);
    return right;
}

static bool validity(Random *random) {
    unsigned place = random_below(random, 32), code = random_below(random, 16);
    Wide field = any_field(random, PACKED_MAX_SIZE) & ~((Wide)15 << 4 * place);
    return packed_is_valid(field | (Wide)code << 4 * place) == (place == 0 ? code > 9 : code <= 9);
}

int main(void) {
    exact_check_law("sums and comparisons", addition);
    exact_check_law("products", multiplication);
    exact_check_law("quotients, remainders and the divide exception", division);
    exact_check_law("left shifts", left_shift);
    exact_check_law("rounded right shifts", right_shift);
    exact_check_law("conversion from binary and back", conversion);
    exact_check_law("a bad code in any place is found", validity);
    return 0;
}
