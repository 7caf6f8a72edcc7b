/* Laws that hold for random values: rounding is to the nearest, and no text breaks a converter. */
#include "asm/constant/constant.h"
#include "testsuite/lib/check.h"

#include <gmp.h>
#include <inttypes.h>
#include <string.h>

static bool convert(const ConstantFormat *format, const char *text, Buffer *field) {
    NominalValues values = {text, strlen(text), 0};
    ConstantProblem problem;
    uint32_t bits;
    field->size = 0;
    return constant_convert(format, &values, field, &bits, &problem);
}

static ConstantFormat format_of(const char *type, uint32_t length) {
    return (ConstantFormat){
        .type = constant_type_at(type), .page = codepage_default(), .bits = 8 * length};
}

static void scale_by(mpq_t value, unsigned base, long power) {
    mpq_t factor;
    mpq_init(factor);
    mpz_ui_pow_ui(mpq_numref(factor), base, (unsigned long)labs(power));
    if (power < 0)
        mpq_inv(factor, factor);
    mpq_mul(value, value, factor);
    mpq_clear(factor);
}

/* Whether `stored` is the integer nearest to `exact`, a half going up. Changes `exact`. */
static bool is_nearest(mpq_t exact, const uint8_t *stored, size_t size) {
    mpq_t integer;
    mpq_init(integer);
    mpz_import(mpq_numref(integer), size, 1, 1, 0, 0, stored);
    mpq_sub(exact, exact, integer);
    mpq_clear(integer);
    return mpq_cmp_si(exact, -1, 2) >= 0 && mpq_cmp_si(exact, 1, 2) < 0;
}

/* Sets `exact` to the value of the text, which has up to `most` digits before its exponent. */
static void random_number(Random *random, unsigned most, int exponent, Buffer *text, mpq_t exact) {
    text->size = 0;
    buffer_add_byte(text, (uint8_t)('1' + random_below(random, 9)));
    for (unsigned i = random_below(random, most); i > 0; i--)
        buffer_add_byte(text, (uint8_t) "0123456789000999"[random_below(random, 16)]);
    mpq_set_str(exact, buffer_text(text), 10);
    scale_by(exact, 10, exponent);
    buffer_printf(text, "E%d", exponent);
}

static bool float_is_nearest(Random *random, Buffer *text, Buffer *field, mpq_t exact) {
    uint32_t length = 2 + random_below(random, 15);
    ConstantFormat format = format_of("L", length);
    random_number(random, 40, (int)random_below(random, 110) - 75, text, exact);
    if (!convert(&format, buffer_text(text), field))
        return false;
    uint8_t *fraction = field->data + 1;
    size_t size = length - 1;
    if (length > 8) {
        if (field->data[8] != ((field->data[0] - 14) & 0x7F))
            return false;
        memmove(field->data + 8, field->data + 9, length - 9);
        size--;
    }
    scale_by(exact, 16, 2 * (long)size - (field->data[0] - 64));
    return fraction[0] >= 0x10 && is_nearest(exact, fraction, size);
}

static bool fixed_is_nearest(Random *random, Buffer *text, Buffer *field, mpq_t exact) {
    ConstantFormat format = format_of("F", 8);
    format.scale = (int32_t)random_below(random, 40) - 16;
    random_number(random, 9, 2 - (int)random_below(random, 12), text, exact);
    scale_by(exact, 2, format.scale);
    return convert(&format, buffer_text(text), field) && is_nearest(exact, field->data, 8);
}

/* The first spelling takes the short way, and the second goes through GMP. */
static bool integer_reads_back(Random *random, Buffer *text, Buffer *field, mpq_t exact) {
    (void)exact;
    ConstantFormat format = format_of("F", 8);
    int64_t value = (int64_t)(random_next(random) >> (1 + random_below(random, 63)));
    value = random_below(random, 2) ? -value : value;
    bool holds = true;
    for (int spelling = 0; spelling < 2 && holds; spelling++) {
        text->size = 0;
        buffer_printf(text, "%" PRId64 "%s", value, spelling ? ".0" : "");
        holds =
            convert(&format, buffer_text(text), field) && be_get64(field->data) == (uint64_t)value;
    }
    return holds;
}

static bool any_text_gives_a_field(Random *random, Buffer *text, Buffer *field, mpq_t exact) {
    (void)exact;
    static const char alphabet[] = "0011223459.E+-, '&F";
    ConstantFormat format = format_of(&"C X B F H E D L P Z"[2UL * random_below(random, 10)], 0);
    ConstantProblem problem;
    for (ConstantModifier modifier = MODIFIER_LENGTH; modifier <= MODIFIER_EXPONENT; modifier++)
        if (random_below(random, 2))
            constant_set_modifier(&format, modifier, (int64_t)random_below(random, 150) - 10,
                                  &problem);
    text->size = 0;
    for (unsigned i = random_below(random, 8); i > 0; i--)
        buffer_add_byte(text, (uint8_t)alphabet[random_below(random, sizeof alphabet - 1)]);

    NominalValues values = {buffer_text(text), text->size, 0};
    while (constant_has_more(&values)) {
        uint32_t bits;
        field->size = 0;
        bool is_valid = constant_convert(&format, &values, field, &bits, &problem);
        if (bits == 0 || field->size != (bits + 7) / 8 || (format.bits && bits != format.bits) ||
            field->data[0] >> ((bits - 1) % 8 + 1) || (!is_valid && problem.offset > text->size))
            return false;
    }
    return true;
}

static void check_law(const char *name, bool (*law)(Random *, Buffer *, Buffer *, mpq_t)) {
    Random random = random_start();
    Buffer text = {0};
    Buffer field = {0};
    mpq_t exact;
    mpq_init(exact);
    bool holds = true;
    for (uint64_t left = check_setting("S360_CASES", 20000); left > 0 && holds; left--)
        holds = law(&random, &text, &field, exact);
    if (!check(holds, "%s", name))
        printf("for the value %s\n", buffer_text(&text));
    mpq_clear(exact);
    buffer_free(&text);
    buffer_free(&field);
}

int main(void) {
    check_law("a floating value is normalized and nearest", float_is_nearest);
    check_law("a scaled fixed value is nearest", fixed_is_nearest);
    check_law("an integer reads back", integer_reads_back);
    check_law("any text gives a field of the stated length", any_text_gives_a_field);
    return 0;
}
