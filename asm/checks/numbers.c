/* Numbers in constants and literals that are written as on paper, and so mean something else. */
#include "asm/checks/rules.h"
#include "asm/operations/operations.h"

#include <string.h>

enum { GROUP_DIGITS = 3 };

static size_t count_digits(const char *text, size_t length) {
    size_t count = 0;
    while (count < length && name_is_digit(text[count]))
        count++;
    return count;
}

/* As in 1,000 and 12,050,000; but 100,200 and 001,002 are likelier to be lists. */
static bool has_grouped_digits(const char *text, size_t length) {
    size_t lead = count_digits(text, length);
    if (lead == 0 || lead > GROUP_DIGITS || lead == length || text[0] == '0')
        return false;
    for (size_t at = lead; at < length; at += GROUP_DIGITS + 1)
        if (text[at] != ',' || count_digits(text + at + 1, length - at - 1) != GROUP_DIGITS)
            return false;
    const char *group = text + lead + 1;
    return lead < GROUP_DIGITS ? group[0] == '0' : strncmp(group, "000", GROUP_DIGITS) == 0;
}

static bool has_fraction(const char *text, size_t length) {
    size_t point = count_digits(text, length);
    if (point == length || text[point] != '.')
        return false;
    size_t digits = count_digits(text + point + 1, length - point - 1);
    return point + 1 + digits == length && strspn(text + point + 1, "0") < digits;
}

static void check_value(Assembler *as, char type, uint32_t at, size_t length) {
    const char *text = as->statement->operands + at;
    if (has_grouped_digits(text, length))
        report_warning(as, "number-form", at,
                       "a comma separates values, so %.*s is several numbers; write it without",
                       (int)length, text);
    else if (type != 'P' && has_fraction(text, length))
        report_warning(
            as, "number-form", at,
            "type %c holds whole numbers, so %.*s is rounded; count in smaller units, or "
            "use type P, E or D",
            type, (int)length, text);
}

/* Only plain types are looked at: one with a scale modifier is meant to hold a fraction. */
void check_numbers(Assembler *as) {
    const Statement *statement = as->statement;
    const char *text = statement->operands;
    size_t length = statement->operands_length;
    const char *quote = memchr(text, '\'', length);
    if (!quote || quote == text || quote == text + length - 1 || text[length - 1] != '\'')
        return;
    char type = name_upper(quote[-1]);
    uint32_t at = (uint32_t)(quote - text) + 1;
    bool is_constant =
        at == 2 ? statement_is(statement, "DC") : quote[-2] == '=' && statement->operation->opcode;
    if (is_constant && strchr("FHP", type))
        check_value(as, type, at, length - at - 1);
}
