/* Arithmetic, logical and character expressions, in one grammar, by precedence climbing. */
#include "asm/macro/evaluate.h"

#include "asm/macro/attributes.h"
#include "asm/macro/functions.h"
#include "asm/macro/references.h"

typedef enum {
    LEVEL_XOR,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_RELATION,
    LEVEL_SEARCH,
    LEVEL_SHIFT,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN
} Level;

enum { LESS = 1, EQUAL = 2, GREATER = 4 };
enum { SHIFT_LEFT = 1, SHIFT_SIGNED = 2, WORD_BITS = 32, SHIFT_MASK = 63 };

typedef struct {
    const char *name;
    Level level;
    unsigned flags; /* the outcomes that satisfy a relation, or the manner of a shift */
} Operator;

static const Operator signs[] = {
    {"+", LEVEL_SUM, 0}, {"-", LEVEL_SUM, 0}, {"*", LEVEL_PRODUCT, 0}, {"/", LEVEL_PRODUCT, 0}};

static const Operator words[] = {
    {"EQ", LEVEL_RELATION, EQUAL},
    {"NE", LEVEL_RELATION, LESS | GREATER},
    {"OR", LEVEL_OR, 0},
    {"AND", LEVEL_AND, 0},
    {"LT", LEVEL_RELATION, LESS},
    {"LE", LEVEL_RELATION, LESS | EQUAL},
    {"GT", LEVEL_RELATION, GREATER},
    {"GE", LEVEL_RELATION, GREATER | EQUAL},
    {"XOR", LEVEL_XOR, 0},
    {"SLA", LEVEL_SHIFT, SHIFT_LEFT | SHIFT_SIGNED},
    {"SLL", LEVEL_SHIFT, SHIFT_LEFT},
    {"SRA", LEVEL_SHIFT, SHIFT_SIGNED},
    {"SRL", LEVEL_SHIFT, 0},
    {"FIND", LEVEL_SEARCH, 0},
    {"INDEX", LEVEL_SEARCH, 0},
};

static Term read_level(Scan *scan, Level level);
static Term read_primary(Scan *scan);

static Term evaluate_expression(Scan *scan) {
    return read_level(scan, LEVEL_XOR);
}

static Term checked(Scan *scan, int64_t number) {
    if (number >= INT32_MIN && number <= INT32_MAX)
        return term_of_number(scan, (int32_t)number);
    scan_fail(scan, "the result, %lld, does not fit in 32 bits", (long long)number);
    return term_of_number(scan, 0);
}

/* Reads (start,length) and cuts the newest term down to that. */
static Term read_substring(Scan *scan, Term whole) {
    int32_t first = evaluate_number(scan);
    scan_expect(scan, ',');
    int32_t wanted = scan_accept(scan, '*') ? INT32_MAX : evaluate_number(scan);
    if (first < 1 && whole.length > 0)
        scan_fail(scan, "a substring starts at character 1 or later, not %d", first);
    scan_expect(scan, ')');
    size_t length = 0;
    if (first >= 1 && (size_t)first <= whole.length && wanted > 0) {
        length = whole.length - (size_t)first + 1;
        length = length < (size_t)wanted ? length : (size_t)wanted;
        uint8_t *text = scan->ex->strings.data + whole.start;
        memmove(text, text + first - 1, length);
    }
    scan->ex->strings.size = whole.start + length;
    return term_since(scan, whole.start);
}

/* Pushes what stands before the closing quote. Two quotes give one, but two ampersands stay two. */
static Term read_quoted(Scan *scan) {
    Buffer *strings = &scan->ex->strings;
    size_t start = strings->size;
    while (scan->at < scan->field.length) {
        char c = scan_peek(scan, 0);
        if (c == '&') {
            references_expand(scan);
            term_since(scan, start);
            continue;
        }
        scan->at++;
        if (c == '\'' && !scan_accept(scan, '\''))
            return term_since(scan, start);
        buffer_add_byte(strings, (uint8_t)c);
    }
    scan_fail(scan, "the closing quote is missing; a quote inside a string is written twice");
    return term_since(scan, start);
}

static Term read_duplicated(Scan *scan, int32_t count) {
    Buffer *strings = &scan->ex->strings;
    if (count < 0)
        scan_fail(scan, "a duplication factor cannot be negative");
    Term once = term_as_string(scan, read_primary(scan));
    if (count <= 0)
        strings->size = once.start;
    for (int32_t i = 1; i < count && once.length > 0; i++) {
        uint8_t *copy = buffer_fill(strings, 0, once.length);
        memcpy(copy, strings->data + once.start, once.length);
        if (strings->size - once.start > MAX_STRING_LENGTH)
            break;
    }
    expander_charge_work(scan->ex, strings->size - once.start);
    return term_since(scan, once.start);
}

static Term read_parenthesized(Scan *scan) {
    Term inner = evaluate_expression(scan);
    scan_expect(scan, ')');
    if (scan_peek(scan, 0) == '\'' || functions_is_call(scan))
        return read_duplicated(scan, term_as_number(scan, inner).number);
    return inner;
}

static Term read_decimal(Scan *scan) {
    Chars digits = {scan->field.text + scan->at, 0};
    while (name_is_digit(scan_peek(scan, digits.length)))
        digits.length++;
    int32_t number = 0;
    if (term_is_self_defining(scan->ex, digits, &number))
        scan->at += digits.length;
    else
        scan_fail(scan, "this number is too large: a term can be at most %d", INT32_MAX);
    return term_of_number(scan, number);
}

/* X'FF' and its kin. Variable symbols in it are replaced first. */
static Term read_self_defining(Scan *scan) {
    Chars rest = chars_from(scan->field, scan->at);
    size_t end = scan_peek_name(scan).length + 1;
    while (end < rest.length && (rest.text[end] != '\'' || scan_peek(scan, ++end) == '\''))
        end++;
    size_t start = scan->ex->strings.size;
    references_substitute(scan->ex, (Chars){rest.text, end}, scan_place(scan));
    Term term = term_as_number(scan, term_since(scan, start));
    if (!scan->ex->has_failed)
        scan->at += end;
    return term;
}

static Term read_named(Scan *scan) {
    Chars name = scan_peek_name(scan);
    if (name.length == 1 && scan_peek(scan, 1) == '\'')
        return strchr("CXB", name_upper(name.text[0])) ? read_self_defining(scan)
                                                       : attributes_read(scan);
    if (name.length == 2 && scan_peek(scan, 2) == '\'' && name_upper(name.text[0]) == 'C')
        return read_self_defining(scan);
    if (functions_is_call(scan))
        return functions_read_call(scan);
    int32_t number = 0;
    if (attributes_absolute_value(scan->ex, name, &number))
        scan->at += name.length;
    else
        scan_fail(scan,
                  "%.*s has no absolute value yet; a variable symbol needs its &, and a string "
                  "its quotes",
                  CHARS_SHOWN(name));
    return term_of_number(scan, number);
}

static Term read_term(Scan *scan) {
    char c = scan_peek(scan, 0);
    if (c == '&')
        return references_read_value(scan);
    if (name_is_digit(c))
        return read_decimal(scan);
    if (name_is_letter(c))
        return read_named(scan);
    if (scan_accept(scan, '('))
        return read_parenthesized(scan);
    if (scan_accept(scan, '\'')) {
        Term string = read_quoted(scan);
        return scan_accept(scan, '(') ? read_substring(scan, string) : string;
    }
    if (c)
        scan_fail(scan, "expected a term here, but found %.*s",
                  CHARS_SHOWN(chars_from(scan->field, scan->at)));
    else
        scan_fail(scan, "the expression is unfinished; a blank outside parentheses ends it");
    return term_of_number(scan, 0);
}

static Term read_primary(Scan *scan) {
    if (!scan_descend(scan))
        return term_of_number(scan, 0);
    Term term = read_term(scan);
    scan->depth--;
    return term;
}

/* The period may be left out after a substring. */
static Term read_concatenation(Scan *scan) {
    Term term = read_primary(scan);
    while (term.kind == TERM_STRING && (scan_accept(scan, '.') || scan_peek(scan, 0) == '\'')) {
        term_as_string(scan, read_primary(scan));
        term = term_since(scan, term.start);
    }
    return term;
}

static Term read_operand_of_prefix(Scan *scan, Level level) {
    if (!scan_descend(scan))
        return term_of_number(scan, 0);
    Term term = term_as_number(scan, read_level(scan, level));
    scan->depth--;
    return term;
}

static Term read_prefixed(Scan *scan) {
    scan_skip_blanks(scan);
    if (scan_accept(scan, '-'))
        return checked(scan, -(int64_t)read_operand_of_prefix(scan, LEVEL_SIGN).number);
    if (scan_accept(scan, '+'))
        return read_operand_of_prefix(scan, LEVEL_SIGN);
    Chars word = scan_peek_name(scan);
    if (!name_equals(word.text, word.length, "NOT"))
        return read_concatenation(scan);
    scan->at += word.length;
    Term term = read_operand_of_prefix(scan, LEVEL_NOT);
    term.number = term.kind == TERM_BINARY ? !term.truth : ~term.number;
    term.truth = !term.truth;
    return term;
}

/* The shorter string is the lesser; those of one length compare in EBCDIC. */
static unsigned compare_strings(const CodePage *page, Chars a, Chars b) {
    if (a.length != b.length)
        return a.length < b.length ? LESS : GREATER;
    for (size_t i = 0; i < a.length; i++)
        if (a.text[i] != b.text[i])
            return page->to_ebcdic[(uint8_t)a.text[i]] < page->to_ebcdic[(uint8_t)b.text[i]]
                       ? LESS
                       : GREATER;
    return EQUAL;
}

static unsigned compare(Scan *scan, Term left, Term right) {
    if (term_has_text(left) && term_has_text(right) &&
        (left.kind == TERM_STRING || right.kind == TERM_STRING)) {
        scan->ex->strings.size = left.start;
        return compare_strings(scan->ex->as->options.page, term_text(scan, left),
                               term_text(scan, right));
    }
    int32_t b = term_as_number(scan, right).number;
    int32_t a = term_as_number(scan, left).number;
    return a < b ? LESS : a == b ? EQUAL : GREATER;
}

static Term combine(Level level, Term left, Term right) {
    Term result = left;
    result.kind = left.kind == right.kind ? left.kind : TERM_NUMBER;
    if (level == LEVEL_AND) {
        result.number &= right.number;
        result.truth &= right.truth;
    } else if (level == LEVEL_OR) {
        result.number |= right.number;
        result.truth |= right.truth;
    } else {
        result.number ^= right.number;
        result.truth ^= right.truth;
    }
    return result;
}

static Term shift(Scan *scan, unsigned manner, int32_t number, int32_t amount) {
    unsigned count = (unsigned)amount & SHIFT_MASK;
    count = count < WORD_BITS ? count : WORD_BITS;
    uint64_t bits = manner & SHIFT_SIGNED ? (uint64_t)(int64_t)number : (uint32_t)number;
    if (manner == (SHIFT_LEFT | SHIFT_SIGNED))
        return checked(scan, (int64_t)(bits << count));
    return term_of_number(scan,
                          (int32_t)(uint32_t)(manner & SHIFT_LEFT ? bits << count : bits >> count));
}

static Term calculate(Scan *scan, char sign, int64_t a, int64_t b) {
    switch (sign) {
    case '+':
        return checked(scan, a + b);
    case '-':
        return checked(scan, a - b);
    case '*':
        return checked(scan, a * b);
    default:
        return checked(scan, b == 0 ? 0 : a / b);
    }
}

static Term apply(Scan *scan, const Operator *op, Term left, Term right) {
    if (op->level == LEVEL_RELATION)
        return term_of_truth(scan, compare(scan, left, right) & op->flags);
    if (op->level == LEVEL_SEARCH)
        return functions_apply(scan, op->name, left, right);
    right = term_as_number(scan, right);
    left = term_as_number(scan, left);
    if (op->level <= LEVEL_AND)
        return combine(op->level, left, right);
    if (op->level == LEVEL_SHIFT)
        return shift(scan, op->flags, left.number, right.number);
    return calculate(scan, op->name[0], left.number, right.number);
}

static const Operator *peek_word_operator(const Scan *scan) {
    Chars word = scan_peek_name(scan);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (name_equals(word.text, word.length, words[i].name))
            return &words[i];
    return NULL;
}

static inline const Operator *peek_operator(Scan *scan) {
    scan_skip_blanks(scan);
    char next = scan_peek(scan, 0);
    if (name_is_letter(next))
        return peek_word_operator(scan);
    for (size_t i = 0; next != ')' && i < COUNT_OF(signs); i++)
        if (next == signs[i].name[0])
            return &signs[i];
    return NULL;
}

static Term read_level(Scan *scan, Level level) {
    Term left = read_prefixed(scan);
    for (const Operator *op = peek_operator(scan); op && op->level >= level;
         op = peek_operator(scan)) {
        scan->at += strlen(op->name);
        left = apply(scan, op, left, read_level(scan, op->level + 1));
    }
    return left;
}

int32_t evaluate_number(Scan *scan) {
    return term_as_number(scan, evaluate_expression(scan)).number;
}

bool evaluate_truth(Scan *scan) {
    return term_as_number(scan, evaluate_expression(scan)).truth;
}

Term evaluate_string(Scan *scan) {
    return term_as_string(scan, evaluate_expression(scan));
}
