/* Reads a sign, digits with a point, an exponent and a rounding mode. Blanks may stand anywhere. */
#include "asm/constant/number.h"

#include "asm/source/names.h"

#include <stdio.h>
#include <string.h>

/* An exponent stops growing here, far outside the range that any modifier could bring it into. */
enum { EXPONENT_CEILING = 100000 };

typedef struct {
    const Conversion *conversion;
    size_t at;
} Scanner;

static bool at_end(Scanner *scanner) {
    while (scanner->at < scanner->conversion->end && scanner->conversion->text[scanner->at] == ' ')
        scanner->at++;
    return scanner->at == scanner->conversion->end;
}

static char peek(Scanner *scanner) {
    if (at_end(scanner))
        return '\0';
    return scanner->conversion->text[scanner->at];
}

static bool take(Scanner *scanner, char wanted) {
    bool is_there = name_upper(peek(scanner)) == wanted;
    scanner->at += is_there;
    return is_there;
}

/* Takes a sign if there is one, and says whether it is a minus. */
static bool take_sign(Scanner *scanner) {
    return !take(scanner, '+') && take(scanner, '-');
}

static size_t take_digits(Scanner *scanner, Number *number) {
    size_t count = 0;
    for (char digit; name_is_digit(digit = peek(scanner)); scanner->at++, count++) {
        number->significant_digits += number->significant_digits > 0 || digit != '0';
        number->small = number->small * 10 + (uint64_t)(digit - '0');
    }
    number->digits += count;
    return count;
}

static bool take_integer(Scanner *scanner, int32_t *integer) {
    bool is_there = name_is_digit(peek(scanner));
    *integer = 0;
    for (char digit; name_is_digit(digit = peek(scanner)); scanner->at++)
        if (*integer < EXPONENT_CEILING)
            *integer = *integer * 10 + (digit - '0');
    return is_there;
}

static bool fail_as_not_decimal(const Conversion *conversion, size_t at) {
    const char *name = conversion->format->type->name;
    const char *text = conversion->text;
    char complaint[CONSTANT_MESSAGE_SIZE];
    const char *advice = "";
    if (text[at] == '.')
        return constant_fail(conversion->problem, at,
                             "a number has at most one decimal point, and none in its exponent");
    if (text[at] == '+' || text[at] == '-')
        return constant_fail(conversion->problem, at, "a sign goes once, before the digits%s",
                             conversion->format->type->kind == CONSTANT_FIXED
                                 ? "; for an expression, use type A: A(...)"
                                 : "");
    if (text[at] && strchr("ABCDEFabcdefXx", text[at]))
        advice = "; for hexadecimal, use type X";
    else if (conversion->format->type->kind == CONSTANT_FIXED)
        advice = "; for a symbol or an expression, use type A: A(...)";
    (void)snprintf(complaint, sizeof complaint,
                   "is not a decimal digit: type %s is written in decimal%s", name, advice);
    return constant_fail_at_character(conversion->problem, text, at, complaint);
}

static bool parse_exponent(Scanner *scanner, Number *number) {
    const Conversion *conversion = scanner->conversion;
    size_t letter = scanner->at;
    if (!take(scanner, 'E'))
        return true;
    bool is_negative = take_sign(scanner);
    int32_t exponent;
    if (!take_integer(scanner, &exponent))
        return constant_fail(conversion->problem, letter,
                             "E starts an exponent, which needs digits, as in 1E6: type %s is "
                             "written in decimal; for hexadecimal, use type X",
                             conversion->format->type->name);
    number->exponent += is_negative ? -exponent : exponent;
    ExponentRange range = constant_exponent_range(conversion->format->type);
    if (at_end(scanner) || name_upper(peek(scanner)) == 'R')
        if (number->exponent < range.least || number->exponent > range.most)
            return constant_fail(
                conversion->problem, letter, "the exponent%s must be from %d to %d",
                conversion->format->exponent ? ", with the exponent modifier," : "", range.least,
                range.most);
    return true;
}

static bool parse_rounding(Scanner *scanner, Number *number) {
    static const struct {
        uint8_t code;
        bool is_decimal;
        Rounding rounding;
    } modes[] = {
        {1, false, ROUND_HALF_AWAY},   {4, false, ROUND_HALF_EVEN},    {5, false, ROUND_TO_ZERO},
        {6, false, ROUND_TO_PLUS},     {7, false, ROUND_TO_MINUS},     {8, true, ROUND_HALF_EVEN},
        {9, true, ROUND_TO_ZERO},      {10, true, ROUND_TO_PLUS},      {11, true, ROUND_TO_MINUS},
        {12, true, ROUND_HALF_AWAY},   {13, true, ROUND_HALF_TO_ZERO}, {14, true, ROUND_AWAY},
        {15, true, ROUND_FOR_SHORTER},
    };
    const ConstantType *type = scanner->conversion->format->type;
    bool is_decimal = type->kind == CONSTANT_DECIMAL_FLOAT;
    size_t letter = scanner->at;
    int32_t code;
    if (!take(scanner, 'R'))
        return true;
    take_integer(scanner, &code);
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        if (modes[i].code == code && modes[i].is_decimal == is_decimal) {
            number->rounding = modes[i].rounding;
            return true;
        }
    }
    return constant_fail(scanner->conversion->problem, letter,
                         "the rounding modes of type %s are %s", type->name,
                         is_decimal ? "R8 to R15" : "R1 and R4 to R7");
}

static bool take_word(Scanner *scanner, const char *word) {
    Scanner ahead = *scanner;
    while (*word && take(&ahead, *word))
        word++;
    if (!*word)
        *scanner = ahead;
    return !*word;
}

static bool parse_special(Scanner *scanner, Number *number) {
    static const char *const words[] = {
        [SPECIAL_MAX] = "(MAX)",  [SPECIAL_MIN] = "(MIN)", [SPECIAL_DMIN] = "(DMIN)",
        [SPECIAL_INF] = "(INF)",  [SPECIAL_NAN] = "(NAN)", [SPECIAL_QNAN] = "(QNAN)",
        [SPECIAL_SNAN] = "(SNAN)"};
    const ConstantType *type = scanner->conversion->format->type;
    bool is_ieee = constant_is_ieee(type);
    size_t start = scanner->at;
    size_t end = is_ieee ? COUNT_OF(words) : SPECIAL_INF;
    for (size_t i = SPECIAL_MAX; i < end && !number->special; i++)
        if (take_word(scanner, words[i]))
            number->special = (Special)i;
    return (number->special && at_end(scanner)) ||
           constant_fail(scanner->conversion->problem, start,
                         "the special values of type %s are %s(MAX), (MIN) and (DMIN)", type->name,
                         is_ieee ? "(INF), (NAN), (QNAN), (SNAN), " : "");
}

bool number_parse(Number *number, const Conversion *conversion) {
    const ConstantType *type = conversion->format->type;
    Scanner scanner = {conversion, conversion->start};
    *number = (Number){.exponent = conversion->format->exponent,
                       .rounding = constant_is_ieee(type) ? ROUND_HALF_EVEN : ROUND_HALF_AWAY};
    number->is_unsigned = type->kind == CONSTANT_FIXED && take(&scanner, 'U');
    number->is_negative = !number->is_unsigned && take_sign(&scanner);
    if (constant_is_float(type) && peek(&scanner) == '(')
        return parse_special(&scanner, number);
    number->start = scanner.at;
    take_digits(&scanner, number);
    if (take(&scanner, '.'))
        number->fraction_digits = take_digits(&scanner, number);
    number->end = scanner.at;

    if (number->digits == 0 && at_end(&scanner))
        return constant_fail(conversion->problem, conversion->start, "this number has no digits");
    if (number->digits > 0 && constant_takes_exponent(type) && !parse_exponent(&scanner, number))
        return false;
    if (number->digits > 0 && constant_is_float(type) && !parse_rounding(&scanner, number))
        return false;
    return at_end(&scanner) || fail_as_not_decimal(conversion, scanner.at);
}
