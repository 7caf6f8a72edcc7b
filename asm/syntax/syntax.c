/* Builds the parsed form of an operand field, and words its syntax errors. */
#include "asm/syntax/actions.h"
#include "asm/syntax/parser.h"
#include "asm/syntax/recent.h"

#include <stdio.h>

enum { SHOWN_TOKEN_LENGTH = 40, ALWAYS_FITTING_DIGITS = 9 };
enum { FEW_PARSES = 100 }; /* too few to repay the memory for remembering any */

static void begin_field(Syntax *syntax, const char *text) {
    syntax->text = text;
    syntax->nodes.count = syntax->operands.count = syntax->constants.count = 0;
    syntax->limits.count = 0;
    syntax->has_long_number = false;
    syntax->error[0] = '\0';
}

bool syntax_parse(Syntax *syntax, FieldKind field, const char *text, Span span) {
    begin_field(syntax, text);
    RecentParse *recent = ++syntax->parses > FEW_PARSES ? recent_find(syntax, field, span) : NULL;
    if (recent && recent_recall(recent, syntax))
        return true;
    scanner_start(syntax, field, span);
    bool ok = operand_parse(syntax, syntax->scanner.flex) == 0 && !syntax->error[0];
    if (ok && recent)
        recent_keep(recent, syntax);
    return ok;
}

void syntax_free(Syntax *syntax) {
    scanner_free(&syntax->scanner);
    vec_free(&syntax->nodes);
    vec_free(&syntax->operands);
    vec_free(&syntax->constants);
    vec_free(&syntax->limits);
    free(syntax->recent);
}

Expr syntax_number(Syntax *syntax, Span span) {
    int64_t number = syntax_number_at(syntax, span);
    syntax->has_long_number |= span.end - span.start > ALWAYS_FITTING_DIGITS;
    Expr expr = syntax_term(syntax, NODE_NUMBER, span);
    if (number <= INT32_MAX) {
        vec_last(&syntax->nodes)->number = (int32_t)number;
    } else if (!syntax->error[0]) {
        syntax_fail(syntax, "this number is too large: a term can be at most %d", INT32_MAX);
        syntax->error_at = span.start;
    }
    return expr;
}

Expr syntax_absent(const Syntax *syntax) {
    uint32_t at = syntax->scanner.token.start;
    return (Expr){.span = {at, at}};
}

Expr syntax_signed(Syntax *syntax, Span sign, Expr operand) {
    if (syntax->text[sign.start] == '-')
        operand.end = syntax_term(syntax, NODE_NEGATE, sign).end;
    operand.span.start = sign.start;
    operand.parenthesized = false;
    return operand;
}

Expr syntax_binary(Syntax *syntax, NodeKind kind, Expr left, Span sign, Expr right) {
    Expr whole = syntax_term(syntax, kind, sign);
    whole.first = left.first;
    whole.span = (Span){left.span.start, right.span.end};
    return whole;
}

Expr syntax_group(Span open, Expr inner, Span close) {
    inner.span = (Span){open.start, close.end};
    inner.parenthesized = true;
    return inner;
}

void syntax_add_string(Syntax *syntax, Span span) {
    vec_push(&syntax->operands, (Operand){.value.span = span, .is_string = true});
}

void syntax_begin_constant(Syntax *syntax, Expr duplication, TypeToken type) {
    syntax->constant = (Constant){
        .type = type.type,
        .type_span = type.span,
        .duplication = duplication,
        .first_address = (uint32_t)syntax->operands.count,
    };
}

void syntax_end_addresses(Syntax *syntax) {
    Constant *constant = &syntax->constant;
    constant->address_count = (uint32_t)syntax->operands.count - constant->first_address;
}

LiteralMark syntax_begin_literal(const Syntax *syntax, Span equals) {
    return (LiteralMark){(uint32_t)syntax->nodes.count, (uint32_t)syntax->operands.count,
                         equals.start};
}

Expr syntax_end_literal(Syntax *syntax, LiteralMark mark, Span last) {
    syntax->nodes.count = mark.nodes;
    syntax->operands.count = mark.operands;
    return syntax_term(syntax, NODE_LITERAL, (Span){mark.start, last.end});
}

void syntax_fail(Syntax *syntax, const char *format, ...) {
    if (syntax->error[0])
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(syntax->error, sizeof syntax->error, format, arguments);
    va_end(arguments);
    syntax->error_at = syntax->scanner.token.start;
}

static const char *modifier_before(const Syntax *syntax) {
    switch (syntax->text[syntax->scanner.token.start - 1]) {
    case 'L':
    case 'l':
    case '.':
        return "the length is missing: L needs a number after it, or an expression in parentheses";
    default:
        return "the modifier needs a number here, or an expression in parentheses";
    }
}

static void fail_at_end(Syntax *syntax, Expected expected) {
    if (expected.term)
        syntax_fail(syntax, "the expression is unfinished; note that a blank ends the operands");
    else if (expected.close)
        syntax_fail(syntax, "a closing parenthesis is missing");
    else
        syntax_fail(syntax, "a literal needs a value, as in =F'1' or =A(NAME)");
}

static void fail_at_token(Syntax *syntax, Expected expected) {
    Span token = syntax->scanner.token;
    const char *text = syntax->text + token.start;
    uint32_t length = token.end - token.start;
    int shown = length < SHOWN_TOKEN_LENGTH ? (int)length : SHOWN_TOKEN_LENGTH;
    if (*text == '"')
        syntax_fail(syntax, "strings go in single quotes, as in C'TEXT'");
    else if (expected.term)
        syntax_fail(syntax, "expected a name, a number or * here, but found %.*s", shown, text);
    else if (*text == ')' && !expected.close)
        syntax_fail(syntax, "this closing parenthesis has no opening one");
    else if (expected.value)
        syntax_fail(syntax, "expected a value in quotes or parentheses, but found %.*s", shown,
                    text);
    else if (expected.close)
        syntax_fail(syntax, "expected a closing parenthesis, but found %.*s", shown, text);
    else
        syntax_fail(syntax, "unexpected %.*s after the operand; a comma or a blank must come next",
                    shown, text);
}

void syntax_fail_unexpected(Syntax *syntax, Expected expected) {
    if (expected.type && syntax->scanner.token.start < syntax->scanner.token.end &&
        syntax->text[syntax->scanner.token.start] == '-')
        syntax_fail(syntax, "a duplication factor cannot be negative");
    else if (expected.type)
        syntax_fail(syntax, "expected a type of constant here, as in F'1' or CL8'TEXT'");
    else if (expected.modifier_value && !expected.term)
        syntax_fail(syntax, "%s", modifier_before(syntax));
    else if (syntax->scanner.token.start == syntax->scanner.token.end)
        fail_at_end(syntax, expected);
    else
        fail_at_token(syntax, expected);
}
