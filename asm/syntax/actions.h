/* What the scanner and the grammar call to build a Syntax. */
#ifndef S360_ASM_SYNTAX_ACTIONS_H
#define S360_ASM_SYNTAX_ACTIONS_H

#include "asm/syntax/syntax.h"

/* How much had been built when a literal began. */
typedef struct {
    uint32_t nodes, operands, start;
} LiteralMark;

typedef struct {
    Span span;
    const ConstantType *type;
} TypeToken;

Expr syntax_number(Syntax *syntax, Span span);
Expr syntax_absent(const Syntax *syntax);
Expr syntax_signed(Syntax *syntax, Span sign, Expr operand);
Expr syntax_binary(Syntax *syntax, NodeKind kind, Expr left, Span sign, Expr right);
Expr syntax_group(Span open, Expr inner, Span close);

void syntax_add_string(Syntax *syntax, Span span);

void syntax_begin_constant(Syntax *syntax, Expr duplication, TypeToken type);
void syntax_end_addresses(Syntax *syntax);
LiteralMark syntax_begin_literal(const Syntax *syntax, Span equals);
Expr syntax_end_literal(Syntax *syntax, LiteralMark mark, Span last);

/* Records an error at the current token, unless there is one already. */
void syntax_fail(Syntax *syntax, const char *format, ...) PRINTF_LIKE(2, 3);

/* What the grammar would have taken in place of the current token. */
typedef struct {
    bool term, type, value, modifier_value, close;
} Expected;

void syntax_fail_unexpected(Syntax *syntax, Expected expected);

void scanner_start(Syntax *syntax, FieldKind field, Span span);
void scanner_free(Scanner *scanner);

/* These are in line, since nearly every token leads to one. */

/* Above INT32_MAX, it is not exact. */
static inline int64_t syntax_number_at(const Syntax *syntax, Span span) {
    int64_t number = 0;
    for (uint32_t at = span.start; at < span.end && number <= INT32_MAX; at++)
        number = 10 * number + (syntax->text[at] - '0');
    return number;
}

static inline Expr syntax_term(Syntax *syntax, NodeKind kind, Span span) {
    uint32_t first = (uint32_t)syntax->nodes.count;
    vec_push(&syntax->nodes, (Node){.kind = kind, .span = span});
    return (Expr){.first = first, .end = (first + 1) & INT32_MAX, .span = span};
}

static inline void syntax_add_operand(Syntax *syntax, Expr value) {
    vec_push(&syntax->operands, (Operand){.value = value});
}

static inline void syntax_add_inner(Syntax *syntax, Expr inner) {
    Operand *operand = vec_last(&syntax->operands);
    operand->inner[operand->inner_count++] = inner;
}

#endif
