/* Character, hexadecimal and binary values, in constants and in self-defining terms. */
#include "asm/constant/conversion.h"

enum { TERM_BITS = 32 };

/* How many characters of the source make the one at `at`: 2 for '' and &&. */
static size_t character_width(const char *text, size_t at, size_t end) {
    bool may_be_doubled = text[at] == '\'' || text[at] == '&';
    return may_be_doubled && at + 1 < end && text[at + 1] == text[at] ? 2 : 1;
}

static size_t count_characters(const char *text, size_t start, size_t end,
                               ConstantProblem *problem) {
    size_t count = 0;
    for (size_t at = start; at < end; count++) {
        size_t width = character_width(text, at, end);
        if (text[at] == '&' && width == 1 && !problem->warning)
            constant_warn(problem, "ampersand", at,
                          "a single & is taken as itself, but IBM's assemblers require &&");
        at += width;
    }
    return count;
}

static void shift_right(uint8_t *field, size_t size, size_t bits) {
    for (size_t i = size - 1; i > 0; i--)
        field[i] = (uint8_t)(be_get16(field + i - 1) >> bits);
    field[0] = (uint8_t)(field[0] >> bits);
}

/* Each character of the source gives two bytes in type CU, and one in the rest. */
static size_t code_size(const ConstantType *type) {
    return type->name[1] == 'U' ? 2 : 1;
}

/* The source is Latin-1, which is the start of Unicode and holds ASCII. */
static uint8_t character_code(const ConstantType *type, const CodePage *page, char character) {
    bool is_ebcdic = type->name[1] != 'A' && type->name[1] != 'U';
    return is_ebcdic ? page->to_ebcdic[(uint8_t)character] : (uint8_t)character;
}

static bool strip_shifts(Conversion *conversion) {
    enum { SHIFT_OUT = 0x0E, SHIFT_IN = 0x0F };
    size_t length = conversion->end - conversion->start;
    if (length < 2 || length % 2 != 0 || conversion->text[conversion->start] != SHIFT_OUT ||
        conversion->text[conversion->end - 1] != SHIFT_IN)
        return constant_fail(conversion->problem, conversion->start,
                             "type G takes pairs of bytes between a shift-out and a shift-in "
                             "character; for Unicode, use type CU");
    conversion->start++;
    conversion->end--;
    return true;
}

/* Characters alone are padded and cut on the right. */
bool constant_convert_characters(Conversion *conversion) {
    const ConstantFormat *format = conversion->format;
    if (format->type->name[0] == 'G' && !strip_shifts(conversion))
        return false;
    const char *text = conversion->text;
    size_t at = conversion->start;
    size_t end = conversion->end;
    size_t step = code_size(format->type);
    if (at == end && !format->bits)
        return constant_fail(conversion->problem, at,
                             "there are no characters between the quotes; a blank is C' ', and a "
                             "quote is C''''");
    if (!conversion_open_field(conversion,
                               step * count_characters(text, at, end, conversion->problem)))
        return false;

    size_t i = step - 1;
    for (; i < conversion->size && at < end; i += step, at += character_width(text, at, end))
        conversion->field[i] = character_code(format->type, format->page, text[at]);
    for (uint8_t blank = character_code(format->type, format->page, ' '); i < conversion->size;
         i += step)
        conversion->field[i] = blank;
    if (conversion->bits % BYTE_BITS)
        shift_right(conversion->field, conversion->size, BYTE_BITS - conversion->bits % BYTE_BITS);
    return true;
}

static unsigned digit_width(const ConstantType *type) {
    return type->kind == CONSTANT_HEX ? HEX_DIGIT_BITS : 1;
}

/* Past any base for what is not a digit. */
static unsigned digit_value(char character) {
    if (character >= '0' && character <= '9')
        return (unsigned)(character - '0');
    if (character >= 'A' && character <= 'F')
        return (unsigned)(character - 'A' + 10);
    if (character >= 'a' && character <= 'f')
        return (unsigned)(character - 'a' + 10);
    return UINT8_MAX;
}

static bool check_digit(const char *text, size_t at, unsigned width, ConstantProblem *problem) {
    if (digit_value(text[at]) >> width == 0)
        return true;
    const char *complaint = "is not a hexadecimal digit: type X takes 0 to 9 and A to F";
    if (width == 1)
        complaint = "is not a binary digit: type B takes 0 and 1";
    else if (text[at] == 'O' || text[at] == 'o')
        complaint = "is a letter, not the digit 0: type X takes 0 to 9 and A to F";
    return constant_fail_at_character(problem, text, at, complaint);
}

bool constant_convert_digits(Conversion *conversion) {
    const char *text = conversion->text;
    unsigned width = digit_width(conversion->format->type);
    size_t bits = 0;
    for (size_t at = conversion->start; at < conversion->end; at++) {
        if (text[at] == ' ')
            continue;
        if (!check_digit(text, at, width, conversion->problem))
            return false;
        bits += width;
    }
    if (!conversion_open_field(conversion, (bits + BYTE_BITS - 1) / BYTE_BITS))
        return false;

    size_t bit = 0;
    for (size_t at = conversion->end; at-- > conversion->start && bit < conversion->bits;) {
        if (text[at] == ' ')
            continue;
        conversion->field[conversion->size - 1 - bit / BYTE_BITS] |=
            (uint8_t)(digit_value(text[at]) << bit % BYTE_BITS);
        bit += width;
    }
    return true;
}

static bool character_term(const char *text, size_t length, const ConstantType *type,
                           const CodePage *page, uint32_t *value, ConstantProblem *problem) {
    size_t count = count_characters(text, 0, length, problem);
    size_t bits = code_size(type) * BYTE_BITS;
    if (count > TERM_BITS / bits)
        return constant_fail(problem, 0,
                             "a character term holds at most %zu characters, and this has %zu; for "
                             "text in storage, write a literal: =C'...'",
                             TERM_BITS / bits, count);
    for (size_t at = 0; at < length; at += character_width(text, at, length))
        *value = *value << bits | character_code(type, page, text[at]);
    return true;
}

static bool digit_term(const char *text, size_t length, const ConstantType *type, uint32_t *value,
                       ConstantProblem *problem) {
    unsigned width = digit_width(type);
    for (size_t at = 0; at < length; at++) {
        if (!check_digit(text, at, width, problem))
            return false;
        if (*value >> (TERM_BITS - width))
            return constant_fail(problem, 0,
                                 "this term does not fit in 32 bits; for a longer value in "
                                 "storage, write a literal: =%s'...'",
                                 type->name);
        *value = *value << width | digit_value(text[at]);
    }
    return true;
}

bool constant_self_defining(const ConstantType *type, const char *text, size_t length,
                            const CodePage *page, int32_t *value, ConstantProblem *problem) {
    problem->warning = NULL;
    *value = 0;
    if (!type || type->kind > CONSTANT_BINARY || type->name[0] == 'G')
        return constant_fail(problem, 0, "a self-defining term is of type C, X or B");
    if (length == 0)
        return constant_fail(problem, 0, "a value is missing between the quotes");

    uint32_t bits = 0;
    if (type->kind == CONSTANT_CHARACTER ? !character_term(text, length, type, page, &bits, problem)
                                         : !digit_term(text, length, type, &bits, problem))
        return false;
    *value = (int32_t)bits;
    return true;
}
