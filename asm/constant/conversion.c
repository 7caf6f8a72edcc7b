/* Steps through an operand's nominal values, and gives each to the converter of its type. */
#include "asm/constant/conversion.h"

#include <stdio.h>
#include <string.h>

PRINTF_LIKE(4, 0)
static void describe(ConstantProblem *problem, const char *warning, size_t offset,
                     const char *format, va_list arguments) {
    problem->warning = warning;
    problem->offset = offset;
    (void)vsnprintf(problem->message, sizeof problem->message, format, arguments);
}

bool constant_fail(ConstantProblem *problem, size_t offset, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    describe(problem, NULL, offset, format, arguments);
    va_end(arguments);
    return false;
}

void constant_warn(ConstantProblem *problem, const char *name, size_t offset, const char *format,
                   ...) {
    va_list arguments;
    va_start(arguments, format);
    describe(problem, name, offset, format, arguments);
    va_end(arguments);
}

bool constant_fail_at_character(ConstantProblem *problem, const char *text, size_t offset,
                                const char *complaint) {
    char character = text[offset];
    if (character == ' ')
        return constant_fail(problem, offset, "a blank %s", complaint);
    if (character > ' ' && character <= '~')
        return constant_fail(problem, offset, "'%c' %s", character, complaint);
    return constant_fail(problem, offset, "this character %s", complaint);
}

bool conversion_fail_range(const Conversion *conversion, bool is_too_large) {
    return constant_fail(conversion->problem, conversion->start, "this value is too %s for type %s",
                         is_too_large ? "large" : "small", conversion->format->type->name);
}

static void add_field(Conversion *conversion, size_t needed) {
    const ConstantFormat *format = conversion->format;
    size_t implied = format->type->implicit_length ? format->type->implicit_length : needed;
    conversion->bits = format->bits ? format->bits : (uint32_t)implied * BYTE_BITS;
    conversion->size = (conversion->bits + BYTE_BITS - 1) / BYTE_BITS;
    conversion->field = buffer_fill(conversion->out, 0, conversion->size);
}

bool conversion_open_field(Conversion *conversion, size_t needed) {
    const ConstantFormat *format = conversion->format;
    unsigned limit = constant_max_length(format);
    if (!format->bits && needed > limit)
        return constant_fail(
            conversion->problem, conversion->start,
            "this value needs %zu bytes, and a constant of type %s holds at most %u", needed,
            format->type->name, limit);
    add_field(conversion, needed);
    return true;
}

static bool is_blank(const Conversion *conversion) {
    for (size_t i = conversion->start; i < conversion->end; i++)
        if (conversion->text[i] != ' ')
            return false;
    return true;
}

static bool fail_as_missing(const Conversion *conversion, const NominalValues *values) {
    const char *place = conversion->start > 0              ? "after the comma"
                        : conversion->end < values->length ? "before the comma"
                                                           : "between the quotes";
    return constant_fail(conversion->problem, conversion->start, "a value is missing %s", place);
}

static bool convert(Conversion *conversion) {
    switch (conversion->format->type->kind) {
    case CONSTANT_CHARACTER:
        return constant_convert_characters(conversion);
    case CONSTANT_HEX:
    case CONSTANT_BINARY:
        return constant_convert_digits(conversion);
    case CONSTANT_FIXED:
        return constant_convert_fixed(conversion);
    case CONSTANT_FLOAT:
        return constant_convert_float(conversion);
    case CONSTANT_BINARY_FLOAT:
        return constant_convert_binary_float(conversion);
    case CONSTANT_DECIMAL_FLOAT:
        return constant_convert_decimal_float(conversion);
    case CONSTANT_PACKED:
        return constant_convert_packed(conversion);
    case CONSTANT_ZONED:
        return constant_convert_zoned(conversion);
    default:
        return constant_fail(conversion->problem, conversion->start,
                             "a constant of type %s takes its value in parentheses, not in quotes",
                             conversion->format->type->name);
    }
}

size_t constant_value_end(const ConstantType *type, const NominalValues *values) {
    if (type->kind == CONSTANT_CHARACTER)
        return values->length;
    size_t end = values->next;
    while (end < values->length && values->text[end] != ',')
        end++;
    return end;
}

bool constant_convert(const ConstantFormat *format, NominalValues *values, Buffer *out,
                      uint32_t *bits, ConstantProblem *problem) {
    Conversion conversion = {.format = format,
                             .text = values->text,
                             .start = values->next,
                             .end = constant_value_end(format->type, values),
                             .problem = problem,
                             .out = out};
    values->next = conversion.end + 1;
    problem->warning = NULL;

    bool is_missing = format->type->kind != CONSTANT_CHARACTER && is_blank(&conversion);
    bool is_valid = is_missing ? fail_as_missing(&conversion, values) : convert(&conversion);
    if (!conversion.field)
        add_field(&conversion, format->type->min_length);
    if (!is_valid)
        memset(conversion.field, 0, conversion.size);

    size_t unused_bits = conversion.size * BYTE_BITS - conversion.bits;
    conversion.field[0] &= (uint8_t)(UINT8_MAX >> unused_bits);
    *bits = conversion.bits;
    return is_valid;
}
