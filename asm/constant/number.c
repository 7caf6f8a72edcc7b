/* Reads a sign, digits with a point, and an exponent. Blanks may stand anywhere among them. */
#include "asm/constant/number.h"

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
    bool is_there = peek(scanner) == wanted;
    scanner->at += is_there;
    return is_there;
}

/* Takes a sign if there is one, and says whether it is a minus. */
static bool take_sign(Scanner *scanner) {
    return !take(scanner, '+') && take(scanner, '-');
}

static size_t take_digits(Scanner *scanner, Number *number) {
    size_t count = 0;
    for (char digit; number_is_digit(digit = peek(scanner)); scanner->at++, count++) {
        number->significant_digits += number->significant_digits > 0 || digit != '0';
        number->small = number->small * 10 + (uint64_t)(digit - '0');
    }
    number->digits += count;
    return count;
}

static bool take_exponent(Scanner *scanner, Number *number) {
    bool is_negative = take_sign(scanner);
    if (!number_is_digit(peek(scanner)))
        return false;
    int32_t exponent = 0;
    for (char digit; number_is_digit(digit = peek(scanner)); scanner->at++)
        if (exponent < EXPONENT_CEILING)
            exponent = exponent * 10 + (digit - '0');
    number->exponent += is_negative ? -exponent : exponent;
    return true;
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

static bool takes_exponent(const ConstantType *type) {
    return type->kind == CONSTANT_FIXED || type->kind == CONSTANT_FLOAT;
}

static bool parse_exponent(Scanner *scanner, Number *number) {
    const Conversion *conversion = scanner->conversion;
    size_t letter = scanner->at;
    if (!take(scanner, 'E') && !take(scanner, 'e'))
        return fail_as_not_decimal(conversion, letter);
    if (!take_exponent(scanner, number))
        return constant_fail(conversion->problem, letter,
                             "E starts an exponent, which needs digits, as in 1E6: type %s is "
                             "written in decimal; for hexadecimal, use type X",
                             conversion->format->type->name);
    if (!at_end(scanner))
        return fail_as_not_decimal(conversion, scanner->at);
    if (number->exponent < MIN_EXPONENT || number->exponent > MAX_EXPONENT)
        return constant_fail(conversion->problem, letter, "the exponent%s must be from %d to %d",
                             conversion->format->exponent ? ", with the exponent modifier," : "",
                             MIN_EXPONENT, MAX_EXPONENT);
    return true;
}

bool number_parse(Number *number, const Conversion *conversion) {
    Scanner scanner = {conversion, conversion->start};
    *number = (Number){.exponent = conversion->format->exponent};
    number->is_negative = take_sign(&scanner);
    number->start = scanner.at;
    take_digits(&scanner, number);
    if (take(&scanner, '.'))
        number->fraction_digits = take_digits(&scanner, number);
    number->end = scanner.at;

    if (at_end(&scanner))
        return number->digits > 0 ||
               constant_fail(conversion->problem, conversion->start, "this number has no digits");
    if (number->digits > 0 && takes_exponent(conversion->format->type))
        return parse_exponent(&scanner, number);
    return fail_as_not_decimal(conversion, scanner.at);
}
