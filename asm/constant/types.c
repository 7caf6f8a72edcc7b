/* The table of constant types, the modifiers that each allows, and their attributes. */
#include "asm/constant/conversion.h"

#include "asm/source/names.h"

#include <inttypes.h>

/* The commonest come first, and each letter is followed by its extensions. */
/* clang-format off */
static const ConstantType types[] = {
    /*                                implicit     lengths allowed   bit   T' with
     name kind                        length align min  DC     DS  length  length */
    {"F",  CONSTANT_FIXED,              4,    4,   1,   8,     8,  true,  'G'},
    {"FD", CONSTANT_FIXED,              8,    8,   1,   8,     8,  true,  'G'},
    {"C",  CONSTANT_CHARACTER,          0,    1,   1, 256, 65535,  true,  'C'},
    {"CA", CONSTANT_CHARACTER,          0,    1,   1, 256, 65535,  true,  'C'},
    {"CE", CONSTANT_CHARACTER,          0,    1,   1, 256, 65535,  true,  'C'},
    {"CU", CONSTANT_CHARACTER,          0,    1,   2, 256, 65534,  false, 'C'},
    {"X",  CONSTANT_HEX,                0,    1,   1, 256, 65535,  true,  'X'},
    {"A",  CONSTANT_ADDRESS,            4,    4,   1,   8,     8,  true,  'R'},
    {"AD", CONSTANT_ADDRESS,            8,    8,   1,   8,     8,  true,  'R'},
    {"H",  CONSTANT_FIXED,              2,    2,   1,   8,     8,  true,  'G'},
    {"P",  CONSTANT_PACKED,             0,    1,   1,  16,    16,  true,  'P'},
    {"D",  CONSTANT_FLOAT,              8,    8,   1,   8,     8,  true,  'K'},
    {"DH", CONSTANT_FLOAT,              8,    8,   1,   8,     8,  true,  'K'},
    {"DB", CONSTANT_BINARY_FLOAT,       8,    8,   2,   8,     8,  true,  'K'},
    {"DD", CONSTANT_DECIMAL_FLOAT,      8,    8,   8,   8,     8,  false, 'K'},
    {"B",  CONSTANT_BINARY,             0,    1,   1, 256,   256,  true,  'B'},
    {"V",  CONSTANT_EXTERNAL,           4,    4,   3,   4,     4,  false, 'R'},
    {"VD", CONSTANT_EXTERNAL,           8,    8,   3,   8,     8,  false, 'R'},
    {"Y",  CONSTANT_ADDRESS,            2,    2,   1,   2,     2,  true,  'R'},
    {"Z",  CONSTANT_ZONED,              0,    1,   1,  16,    16,  true,  'Z'},
    {"E",  CONSTANT_FLOAT,              4,    4,   1,   8,     8,  true,  'K'},
    {"EH", CONSTANT_FLOAT,              4,    4,   1,   8,     8,  true,  'K'},
    {"EB", CONSTANT_BINARY_FLOAT,       4,    4,   2,   4,     4,  true,  'K'},
    {"ED", CONSTANT_DECIMAL_FLOAT,      4,    4,   4,   4,     4,  false, 'K'},
    {"S",  CONSTANT_BASE_DISPLACEMENT,  2,    2,   2,   2,     2,  false, 'R'},
    {"SY", CONSTANT_BASE_DISPLACEMENT,  3,    2,   3,   3,     3,  false, 'R'},
    {"L",  CONSTANT_FLOAT,             16,    8,   1,  16,    16,  true,  'K'},
    {"LH", CONSTANT_FLOAT,             16,    8,   1,  16,    16,  true,  'K'},
    {"LQ", CONSTANT_FLOAT,             16,   16,   1,  16,    16,  true,  'K'},
    {"LB", CONSTANT_BINARY_FLOAT,      16,    8,   3,  16,    16,  true,  'K'},
    {"LD", CONSTANT_DECIMAL_FLOAT,     16,    8,  16,  16,    16,  false, 'K'},
    {"G",  CONSTANT_CHARACTER,          0,    1,   2, 256, 65534,  false, '@'},
    {"Q",  CONSTANT_DUMMY_OFFSET,       4,    4,   1,   4,     4,  false, 'R'},
    {"QD", CONSTANT_DUMMY_OFFSET,       8,    8,   1,   8,     8,  false, 'R'},
    {"QY", CONSTANT_GOFF_ONLY,          3,    2,   3,   3,     3,  false, 'R'},
    {"J",  CONSTANT_DUMMY_LENGTH,       4,    4,   2,   4,     4,  false, 'R'},
    {"JD", CONSTANT_DUMMY_LENGTH,       8,    8,   2,   8,     8,  false, 'R'},
    {"R",  CONSTANT_GOFF_ONLY,          4,    4,   3,   4,     4,  false, 'R'},
    {"RD", CONSTANT_GOFF_ONLY,          8,    8,   3,   8,     8,  false, 'R'},
};
/* clang-format on */

enum { MIN_FIXED_SCALE = -187, MAX_FIXED_SCALE = 346 };

const ConstantType *constant_type_at(const char *text) {
    const ConstantType *type = types, *end = types + COUNT_OF(types);
    char letter = name_upper(text[0]);
    while (type < end && type->name[0] != letter)
        type++;
    if (type == end)
        return NULL;
    for (const ConstantType *longer = type + 1; longer < end && longer->name[1]; longer++)
        if (longer->name[1] == name_upper(text[1]))
            return longer;
    return type;
}

/* Each half of an extended number gives a byte to its characteristic. */
static int32_t fraction_digits(uint32_t length) {
    return 2 * ((int32_t)length - (length > LONG_FLOAT_BYTES ? 2 : 1));
}

static bool check_range(const ConstantType *type, const char *what, int64_t value, int low,
                        int high, ConstantProblem *problem) {
    if (value >= low && value <= high)
        return true;
    if (low == high)
        return constant_fail(problem, 0, "the %s of type %s can only be %d, not %" PRId64, what,
                             type->name, low, value);
    return constant_fail(problem, 0, "the %s of type %s must be from %d to %d, not %" PRId64, what,
                         type->name, low, high, value);
}

static bool set_length(ConstantFormat *format, int64_t length, ConstantProblem *problem) {
    const ConstantType *type = format->type;
    if (length > constant_max_length(format) && length <= type->max_storage_length)
        return constant_fail(problem, 0,
                             "a constant of type %s is at most %u bytes long, not %" PRId64
                             "; repeat a shorter one with a duplication factor, or use DS",
                             type->name, constant_max_length(format), length);
    if (!check_range(type, "length", length, type->min_length, (int)constant_max_length(format),
                     problem))
        return false;
    if (type->kind == CONSTANT_CHARACTER && length % type->min_length != 0)
        return constant_fail(problem, 0,
                             "a character of type %s takes two bytes, so the length must be even",
                             type->name);
    format->bits = (uint32_t)length * BYTE_BITS;
    return true;
}

static bool set_bit_length(ConstantFormat *format, int64_t bits, ConstantProblem *problem) {
    const ConstantType *type = format->type;
    if (!type->takes_bit_length)
        return constant_fail(problem, 0, "type %s cannot have a length in bits", type->name);
    if (!check_range(type, "bit length", bits, 1, (int)constant_max_length(format) * BYTE_BITS,
                     problem))
        return false;
    format->bits = (uint32_t)bits;
    return true;
}

static bool check_is_scalable(const ConstantType *type, const char *what,
                              ConstantProblem *problem) {
    if (constant_takes_exponent(type))
        return true;
    return constant_fail(problem, 0, "type %s takes no %s modifier; only F, H, E, D and L do",
                         type->name, what);
}

static bool set_scale(ConstantFormat *format, int64_t scale, ConstantProblem *problem) {
    const ConstantType *type = format->type;
    bool is_fixed = type->kind == CONSTANT_FIXED;
    int low = is_fixed ? MIN_FIXED_SCALE : 0;
    int high = is_fixed ? MAX_FIXED_SCALE : fraction_digits(type->max_length);
    if (constant_is_ieee(type))
        high = 0;
    if (!check_is_scalable(type, "scale", problem) ||
        !check_range(type, "scale modifier", scale, low, high, problem))
        return false;
    format->scale = (int32_t)scale;
    return true;
}

ExponentRange constant_exponent_range(const ConstantType *type) {
    return constant_is_ieee(type) ? (ExponentRange){-9999, 9999} : (ExponentRange){-85, 75};
}

static bool set_exponent(ConstantFormat *format, int64_t exponent, ConstantProblem *problem) {
    const ConstantType *type = format->type;
    ExponentRange range = constant_exponent_range(type);
    if (!check_is_scalable(type, "exponent", problem) ||
        !check_range(type, "exponent modifier", exponent, range.least, range.most, problem))
        return false;
    format->exponent = (int32_t)exponent;
    return true;
}

bool constant_set_modifier(ConstantFormat *format, ConstantModifier modifier, int64_t value,
                           ConstantProblem *problem) {
    problem->warning = NULL;
    switch (modifier) {
    case MODIFIER_LENGTH:
        return set_length(format, value, problem);
    case MODIFIER_BIT_LENGTH:
        return set_bit_length(format, value, problem);
    case MODIFIER_SCALE:
        return set_scale(format, value, problem);
    case MODIFIER_EXPONENT:
        return set_exponent(format, value, problem);
    }
    return false;
}

static int32_t digits_after_point(const ConstantType *type, const NominalValues *values) {
    int32_t count = 0;
    bool is_after_point = false;
    size_t end = constant_value_end(type, values);
    for (size_t i = values->next; i < end; i++) {
        count += is_after_point && values->text[i] != ' ';
        is_after_point |= values->text[i] == '.';
    }
    return count;
}

bool constant_scale_attribute(const ConstantFormat *format, NominalValues values, int32_t *scale) {
    switch (format->type->kind) {
    case CONSTANT_FIXED:
    case CONSTANT_FLOAT:
        *scale = format->scale;
        return true;
    case CONSTANT_PACKED:
    case CONSTANT_ZONED:
        *scale = values.text ? digits_after_point(format->type, &values) : 0;
        return true;
    default:
        return false;
    }
}

bool constant_integer_attribute(const ConstantType *type, uint32_t length, int32_t scale,
                                int32_t *integer) {
    switch (type->kind) {
    case CONSTANT_FIXED:
        *integer = (int32_t)length * BYTE_BITS - 1 - scale;
        return true;
    case CONSTANT_FLOAT:
        *integer = fraction_digits(length) - scale;
        return true;
    case CONSTANT_PACKED:
        *integer = 2 * (int32_t)length - 1 - scale;
        return true;
    case CONSTANT_ZONED:
        *integer = (int32_t)length - scale;
        return true;
    default:
        return false;
    }
}
