/* The built-in functions. The twenty conversions, A2B to X2D, all go by way of a string of bits. */
#include "asm/macro/functions.h"

#include "asm/macro/evaluate.h"

#include <limits.h>
#include <string.h>

enum { WORD_BITS = 32, HEX_BITS = 4, MAX_DECIMAL_DIGITS = 10 };

static const char hex_digits[] = "0123456789ABCDEF";

typedef struct {
    Scan *scan;
    const char *name;
    int32_t number;     /* the argument, if it is a number; then the result, if that is */
    Chars text, second; /* the arguments, if they are strings */
    Buffer result;
} Call;

typedef enum { TAKES_NUMBER, TAKES_STRING, TAKES_TWO_STRINGS } Arguments;

typedef struct {
    const char *name;
    Arguments takes;
    TermKind gives;
    void (*compute)(Call *call);
} Function;

static bool has_only(Chars text, const char *digits, size_t most) {
    return text.length <= most && name_consists_of(text.text, text.length, digits);
}

static void is_binary(Call *call) {
    call->number = has_only(call->text, "01", WORD_BITS);
}

static void is_hex(Call *call) {
    call->number = has_only(call->text, hex_digits, WORD_BITS / HEX_BITS);
}

static void is_decimal(Call *call) {
    int32_t value;
    call->number = has_only(call->text, "0123456789", MAX_DECIMAL_DIGITS) &&
                   term_is_self_defining(call->scan->ex, call->text, &value);
}

static void is_symbol(Call *call) {
    call->number = chars_is_name(call->text);
}

static void find(Call *call) {
    for (size_t i = call->text.length; i > 0; i--)
        if (memchr(call->second.text, call->text.text[i - 1], call->second.length))
            call->number = (int32_t)i;
}

static void index_of(Call *call) {
    size_t length = call->second.length;
    for (size_t i = 0; length > 0 && i + length <= call->text.length && !call->number; i++)
        if (memcmp(call->text.text + i, call->second.text, length) == 0)
            call->number = (int32_t)i + 1;
}

static void upper(Call *call) {
    for (size_t i = 0; i < call->text.length; i++)
        buffer_add_byte(&call->result, (uint8_t)name_upper(call->text.text[i]));
}

static void lower(Call *call) {
    for (size_t i = 0; i < call->text.length; i++) {
        char c = call->text.text[i];
        buffer_add_byte(&call->result, (uint8_t)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c));
    }
}

static bool is_doubled_in_strings(char c) {
    return c == '\'' || c == '&';
}

static void make_double(Call *call) {
    for (size_t i = 0; i < call->text.length; i++) {
        char c = call->text.text[i];
        buffer_fill(&call->result, (uint8_t)c, is_doubled_in_strings(c) ? 2 : 1);
    }
}

static void make_single(Call *call) {
    const char *text = call->text.text;
    for (size_t i = 0; i < call->text.length; i++) {
        buffer_add_byte(&call->result, (uint8_t)text[i]);
        if (is_doubled_in_strings(text[i]) && i + 1 < call->text.length && text[i + 1] == text[i])
            i++;
    }
    call->number = (int32_t)call->result.size;
}

static void dequote(Call *call) {
    Chars text = call->text;
    if (text.length > 0 && text.text[0] == '\'')
        text = chars_from(text, 1);
    if (text.length > 0 && text.text[text.length - 1] == '\'')
        text.length--;
    buffer_add(&call->result, text.text, text.length);
}

static const CodePage *page_of(const Call *call) {
    return call->scan->ex->as->options.page;
}

static void byte_of(Call *call) {
    if (call->number < 0 || call->number > UINT8_MAX)
        scan_fail(call->scan, "BYTE takes a number from 0 to 255, not %d", call->number);
    else
        buffer_add_byte(&call->result, page_of(call)->to_latin1[call->number]);
}

static void with_sign(Call *call) {
    buffer_printf(&call->result, "%d", call->number);
}

static const Definition *defined_as(const Call *call) {
    static const Definition none;
    const Map *symbols = &call->scan->ex->as->symbols;
    const Symbol *symbol = chars_is_name(call->text) ? names_get(symbols, call->text) : NULL;
    return symbol ? &symbol->is : &none;
}

static void assembler_type(Call *call) {
    const Definition *is = defined_as(call);
    buffer_add_text(&call->result, is->assembler_type  ? is->assembler_type
                                   : is->constant_type ? is->constant_type->name
                                                       : "");
}

static void program_type(Call *call) {
    const Definition *is = defined_as(call);
    const CodePage *page = call->scan->ex->as->options.page;
    for (int shift = WORD_BITS - CHAR_BIT; is->has_program_type && shift >= 0; shift -= CHAR_BIT)
        buffer_add_byte(&call->result,
                        page->to_latin1[(uint8_t)((uint32_t)is->program_type >> shift)]);
}

static void add_bits(Buffer *bits, uint32_t value, unsigned count) {
    while (count-- > 0)
        buffer_add_byte(bits, value >> count & 1);
}

/* The bits that one character of a B, X or C string stands for. */
static unsigned digit_width(char form) {
    return form == 'B' ? 1 : form == 'X' ? HEX_BITS : CHAR_BIT;
}

static bool read_signed(Chars text, int32_t *number) {
    bool is_negative = text.text[0] == '-';
    Chars digits = chars_from(text, is_negative || text.text[0] == '+');
    if (!has_only(digits, "0123456789", MAX_DECIMAL_DIGITS))
        return false;
    int64_t value = 0;
    for (size_t i = 0; i < digits.length; i++)
        value = 10 * value + (digits.text[i] - '0');
    value = is_negative ? -value : value;
    *number = (int32_t)value;
    return value >= INT32_MIN && value <= INT32_MAX;
}

static bool decode(Call *call, char form, Buffer *bits) {
    Chars text = call->text;
    if (form != 'A' && text.length == 0)
        return true;
    if (form == 'D' && !read_signed(text, &call->number))
        return false;
    if (form == 'A' || form == 'D') {
        add_bits(bits, (uint32_t)call->number, WORD_BITS);
        return true;
    }
    if (form != 'C' && !has_only(text, form == 'B' ? "01" : hex_digits, SIZE_MAX))
        return false;
    for (size_t i = 0; i < text.length; i++) {
        char c = text.text[i];
        add_bits(bits,
                 form == 'C' ? page_of(call)->to_ebcdic[(uint8_t)c]
                             : (uint32_t)(strchr(hex_digits, name_upper(c)) - hex_digits),
                 digit_width(form));
    }
    return true;
}

static bool encode(Call *call, char form, const Buffer *bits) {
    bool is_number = form == 'A' || form == 'D';
    uint32_t value = 0;
    for (size_t i = 0; i < bits->size; i++) {
        value = value << 1 | bits->data[i];
        if (is_number || (bits->size - 1 - i) % digit_width(form) != 0)
            continue;
        buffer_add_byte(&call->result,
                        form == 'C' ? page_of(call)->to_latin1[value] : (uint8_t)hex_digits[value]);
        value = 0;
    }
    call->number = (int32_t)value;
    if (form == 'D')
        buffer_printf(&call->result, "%+d", call->number);
    return !is_number || bits->size <= WORD_BITS;
}

static void convert(Call *call) {
    Buffer bits = {0};
    if (!decode(call, call->name[0], &bits) || !encode(call, call->name[2], &bits))
        scan_fail(call->scan, "%s cannot convert '%.*s'", call->name, CHARS_SHOWN(call->text));
    expander_charge_work(call->scan->ex, bits.size);
    buffer_free(&bits);
}

static const Function functions[] = {
    {"BYTE", TAKES_NUMBER, TERM_STRING, byte_of},
    {"DCLEN", TAKES_STRING, TERM_NUMBER, make_single},
    {"DCVAL", TAKES_STRING, TERM_STRING, make_single},
    {"DEQUOTE", TAKES_STRING, TERM_STRING, dequote},
    {"DOUBLE", TAKES_STRING, TERM_STRING, make_double},
    {"FIND", TAKES_TWO_STRINGS, TERM_NUMBER, find},
    {"INDEX", TAKES_TWO_STRINGS, TERM_NUMBER, index_of},
    {"ISBIN", TAKES_STRING, TERM_BINARY, is_binary},
    {"ISDEC", TAKES_STRING, TERM_BINARY, is_decimal},
    {"ISHEX", TAKES_STRING, TERM_BINARY, is_hex},
    {"ISSYM", TAKES_STRING, TERM_BINARY, is_symbol},
    {"LOWER", TAKES_STRING, TERM_STRING, lower},
    {"SIGNED", TAKES_NUMBER, TERM_STRING, with_sign},
    {"SYSATTRA", TAKES_STRING, TERM_STRING, assembler_type},
    {"SYSATTRP", TAKES_STRING, TERM_STRING, program_type},
    {"UPPER", TAKES_STRING, TERM_STRING, upper},
};

static bool is_conversion(const char *name) {
    return strlen(name) == 3 && name[1] == '2' && name[0] != name[2] && strchr("ABCDX", name[0]) &&
           strchr("ABCDX", name[2]);
}

/* It has no `compute` if there is none of that name. */
static Function function_named(const char *name) {
    if (is_conversion(name))
        return (Function){name, name[0] == 'A' ? TAKES_NUMBER : TAKES_STRING,
                          name[2] == 'A' ? TERM_NUMBER : TERM_STRING, convert};
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (strcmp(name, functions[i].name) == 0)
            return functions[i];
    return (Function){0};
}

/* The result takes the place of the arguments on the stack. */
static Term run(Scan *scan, Function function, Term first, Term second) {
    Call call = {scan, function.name, first.number, term_text(scan, first), term_text(scan, second),
                 {0}};
    if (function.compute)
        function.compute(&call);
    expander_charge_work(scan->ex, first.length + first.length * second.length / sizeof(Name));
    scan->ex->strings.size = first.start;
    if (function.gives == TERM_STRING)
        buffer_add(&scan->ex->strings, call.result.data, call.result.size);
    buffer_free(&call.result);
    if (function.gives == TERM_STRING)
        return term_since(scan, first.start);
    return function.gives == TERM_BINARY ? term_of_truth(scan, call.number)
                                         : term_of_number(scan, call.number);
}

bool functions_is_call(const Scan *scan) {
    Chars word = scan_peek_name(scan);
    char next = scan_peek(scan, word.length);
    if (word.length == 0 || (next != '(' && next != ' '))
        return false;
    Name name;
    name_fold(name, word.text, word.length);
    Function function = function_named(name);
    return function.compute && (next == '(' || function.takes != TAKES_TWO_STRINGS);
}

Term functions_read_call(Scan *scan) {
    Chars word = scan_peek_name(scan);
    Name name;
    name_fold(name, word.text, word.length);
    Function function = function_named(name);
    scan->at += word.length;
    bool has_parentheses = scan_accept(scan, '(');
    Term first = function.takes == TAKES_NUMBER ? term_of_number(scan, evaluate_number(scan))
                                                : evaluate_string(scan);
    Term second = term_of_number(scan, 0);
    if (function.takes == TAKES_TWO_STRINGS) {
        scan_expect(scan, ',');
        second = evaluate_string(scan);
    }
    if (has_parentheses)
        scan_expect(scan, ')');
    return run(scan, function, first, second);
}

Term functions_apply(Scan *scan, const char *name, Term left, Term right) {
    if (!term_has_text(left) || !term_has_text(right))
        scan_fail(scan, "%s stands between two strings", name);
    return run(scan, function_named(name), left, right);
}
