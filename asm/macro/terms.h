/* The values of conditional assembly, and the scan through a field that yields them.
 *
 * What a character of a field means depends on the variables declared when it is reached, and
 * created symbols make even their names vary. So fields are evaluated as they are read. After an
 * error the scan jumps to its end and values are 0 or empty, so callers need not test each step. */
#ifndef S360_ASM_MACRO_TERMS_H
#define S360_ASM_MACRO_TERMS_H

#include "asm/macro/expander.h"

typedef struct {
    Expander *ex;
    Chars field;
    size_t at;
    uint32_t place; /* of the field, in the current statement */
    unsigned depth;
} Scan;

typedef enum {
    TERM_NUMBER,
    TERM_BINARY,
    TERM_STRING,
    TERM_UNQUOTED /* a parameter or SETC symbol, which is a number if it is used as one */
} TermKind;

/* Characters lie on the expander's stack of strings, and the newest term's are on top. */
typedef struct {
    TermKind kind;
    int32_t number;
    bool truth; /* apart from `number`, since 1 AND 2 is true in AIF but 0 in SETA */
    size_t start, length;
} Term;

static inline Scan scan_operands(Expander *ex) {
    return (Scan){.ex = ex, .field = statement_operand_field(ex->statement)};
}

/* NUL past the end. */
static inline char scan_peek(const Scan *scan, size_t ahead) {
    return (char)(scan->at + ahead < scan->field.length ? scan->field.text[scan->at + ahead] : 0);
}

static inline bool scan_accept(Scan *scan, char c) {
    bool found = scan_peek(scan, 0) == c;
    scan->at += found;
    return found;
}

static inline void scan_skip_blanks(Scan *scan) {
    while (scan_peek(scan, 0) == ' ')
        scan->at++;
}

/* The name that comes next, which may be empty. It is not consumed. */
static inline Chars scan_peek_name(const Scan *scan) {
    Chars rest = chars_from(scan->field, scan->at);
    return (Chars){rest.text, name_length(rest.text, rest.length)};
}

uint32_t scan_place(const Scan *scan);
void scan_fail(Scan *scan, const char *format, ...) PRINTF_LIKE(2, 3);
void scan_expect(Scan *scan, char c);
void scan_expect_end(Scan *scan);

/* Guards a recursion. After true, decrement `depth` on the way out. */
bool scan_descend(Scan *scan);

static inline bool term_has_text(Term term) {
    return term.kind >= TERM_STRING;
}

static inline Chars term_text(const Scan *scan, Term term) {
    return (Chars){(const char *)scan->ex->strings.data + term.start, term.length};
}

Term term_of_number(const Scan *scan, int32_t number);
Term term_of_truth(const Scan *scan, bool truth);
Term term_of_text(Scan *scan, Chars text); /* which must not lie on the stack */

/* The string made of all that has been pushed since `start`. */
Term term_since(Scan *scan, size_t start);

/* Each converts the newest term. A number becomes its magnitude in decimal, as IBM has it. */
Term term_as_number(Scan *scan, Term term);
Term term_as_string(Scan *scan, Term term);

/* Whether the text is a decimal, X, B or C self-defining term. */
bool term_is_self_defining(const Expander *ex, Chars text, int32_t *number);

#endif
