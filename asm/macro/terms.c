/* Converts between numbers and strings, and reports errors at the place being scanned. */
#include "asm/macro/terms.h"

#include "asm/macro/attributes.h"

#include <string.h>

enum { DECIMAL = 10, MAX_DIGITS = 10 };

uint32_t scan_place(const Scan *scan) {
    return scan->place >= AT_NAME ? scan->place : scan->place + (uint32_t)scan->at;
}

void scan_fail(Scan *scan, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *message = mem_vformat(format, arguments);
    va_end(arguments);
    expander_fail(scan->ex, scan_place(scan), "%s", message);
    free(message);
    scan->at = scan->field.length;
}

void scan_expect(Scan *scan, char c) {
    scan_skip_blanks(scan);
    if (scan_accept(scan, c))
        return;
    if (scan->at == scan->field.length)
        scan_fail(scan, "a %c is missing at the end", c);
    else
        scan_fail(scan, "expected %c here, but found %.*s", c,
                  CHARS_SHOWN(chars_from(scan->field, scan->at)));
}

void scan_expect_end(Scan *scan) {
    if (scan->at < scan->field.length)
        scan_fail(scan, "unexpected %.*s after the operand",
                  CHARS_SHOWN(chars_from(scan->field, scan->at)));
}

bool scan_descend(Scan *scan) {
    if (scan->depth == SYNTAX_MAX_NESTING) {
        scan_fail(scan, "this expression is nested more than %d deep", SYNTAX_MAX_NESTING);
        return false;
    }
    scan->depth++;
    return true;
}

Term term_of_number(const Scan *scan, int32_t number) {
    return (Term){TERM_NUMBER, number, number != 0, scan->ex->strings.size, 0};
}

Term term_of_truth(const Scan *scan, bool truth) {
    return (Term){TERM_BINARY, truth, truth, scan->ex->strings.size, 0};
}

Term term_since(Scan *scan, size_t start) {
    Buffer *strings = &scan->ex->strings;
    if (strings->size - start > MAX_STRING_LENGTH) {
        scan_fail(scan, "a character value can be at most %d characters long", MAX_STRING_LENGTH);
        strings->size = start;
    }
    return (Term){.kind = TERM_STRING, .start = start, .length = strings->size - start};
}

Term term_of_text(Scan *scan, Chars text) {
    Term term = {.kind = TERM_STRING, .start = scan->ex->strings.size, .length = text.length};
    buffer_add(&scan->ex->strings, text.text, text.length);
    expander_charge_work(scan->ex, text.length);
    return term;
}

static bool is_decimal(Chars text, int32_t *number) {
    int64_t value = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!name_is_digit(text.text[i]))
            return false;
        value = DECIMAL * value + (text.text[i] - '0');
        if (value > INT32_MAX)
            return false;
    }
    *number = (int32_t)value;
    return text.length > 0;
}

bool term_is_self_defining(const Expander *ex, Chars text, int32_t *number) {
    size_t quote = name_length(text.text, text.length);
    if (quote == 0)
        return is_decimal(text, number);
    if (quote + 2 > text.length || text.text[quote] != '\'' || text.text[text.length - 1] != '\'')
        return false;
    const ConstantType *type = constant_type_at(text.text);
    ConstantProblem problem;
    return type && strlen(type->name) == quote &&
           constant_self_defining(type, text.text + quote + 1, text.length - quote - 2,
                                  ex->as->options.page, number, &problem);
}

/* ASSIST passes over a macro's condition or SET that has such a fault, and runs the program. */
static void fail_conversion(Scan *scan, Chars text) {
    Expander *ex = scan->ex;
    const Operation *operation = ex->statement->operation;
    if (text.length == 0)
        text = (Chars){"empty", strlen("empty")};
    if (ex->as->options.assist && expander_in_macro(ex) && operation && operation->interpret) {
        expander_warn(ex, "macro-number", scan_place(scan),
                      "a number is needed, but the value is %.*s, so this %s is ignored",
                      CHARS_SHOWN(text), operation->name);
        ex->has_failed = true;
    }
    scan_fail(scan, "a number is needed here, but the value is %.*s", CHARS_SHOWN(text));
}

Term term_as_number(Scan *scan, Term term) {
    if (!term_has_text(term))
        return term;
    Chars text = term_text(scan, term);
    int32_t number = 0;
    bool is_zero = text.length == 0 && !scan->ex->as->options.assist;
    if (!is_zero && !term_is_self_defining(scan->ex, text, &number) &&
        !attributes_absolute_value(scan->ex, text, &number))
        fail_conversion(scan, text);
    scan->ex->strings.size = term.start;
    return term_of_number(scan, number);
}

Term term_as_string(Scan *scan, Term term) {
    if (term_has_text(term)) {
        term.kind = TERM_STRING;
        return term;
    }
    char digits[MAX_DIGITS];
    size_t first = sizeof digits;
    uint32_t rest = term.number < 0 ? 0U - (uint32_t)term.number : (uint32_t)term.number;
    do {
        digits[--first] = (char)('0' + rest % DECIMAL);
        rest /= DECIMAL;
    } while (rest > 0);
    return term_of_text(scan, (Chars){digits + first, sizeof digits - first});
}
