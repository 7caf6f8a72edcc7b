/* A parser that has met fields of the same pattern gives what a fresh one does. */
#include "asm/syntax/syntax.h"
#include "testsuite/lib/check.h"

#include <string.h>

enum { LONGEST = 64, VARIATIONS = 8, TIMES_TO_BE_KEPT = 2 };

static const char *const pieces[] = {
    "1",     "12",  "2147483647", "0000000001", "R1",  "SAVE", "a.B",  "$#@_", "*",    ",", ",",
    "+",     "-",   "(",          ")",          "(3)", "C'A'", "X'1'", "L'A",  "'1'",  "=", "=F'1'",
    "=A(B)", "CL8", "2F",         "PL4'-1'",    "FS2", "A",    "AD",   "\xC1", "\xB1", ":", "`",
};

static bool same_span(Span a, Span b) {
    return a.start == b.start && a.end == b.end;
}

static bool same_expr(Expr a, Expr b) {
    return a.first == b.first && a.end == b.end && a.parenthesized == b.parenthesized &&
           same_span(a.span, b.span);
}

static bool same_node(const Node *a, const Node *b) {
    return a->kind == b->kind && same_span(a->span, b->span) && a->number == b->number;
}

static bool same_operand(const Operand *a, const Operand *b) {
    return same_expr(a->value, b->value) && same_expr(a->inner[0], b->inner[0]) &&
           same_expr(a->inner[1], b->inner[1]) && a->inner_count == b->inner_count &&
           a->is_string == b->is_string;
}

static bool same_constant(const Constant *a, const Constant *b) {
    bool same = a->type == b->type && same_expr(a->duplication, b->duplication) &&
                same_span(a->quoted, b->quoted) && a->address_count == b->address_count;
    for (size_t i = 0; i < MODIFIER_COUNT; i++)
        same &= same_expr(a->modifiers[i], b->modifiers[i]);
    return same;
}

static bool same_parse(const Syntax *a, const Syntax *b) {
    bool same = a->nodes.count == b->nodes.count && a->operands.count == b->operands.count &&
                a->constants.count == b->constants.count && a->limits.count == b->limits.count;
    for (size_t i = 0; same && i < a->nodes.count; i++)
        same = same_node(&a->nodes.items[i], &b->nodes.items[i]);
    for (size_t i = 0; same && i < a->operands.count; i++)
        same = same_operand(&a->operands.items[i], &b->operands.items[i]);
    for (size_t i = 0; same && i < a->constants.count; i++)
        same = same_constant(&a->constants.items[i], &b->constants.items[i]);
    return same;
}

static bool parses_as_if_fresh(Syntax *used, FieldKind field, const char *text) {
    Syntax fresh = {0};
    Span span = {0, (uint32_t)strlen(text)};
    bool is_valid = syntax_parse(&fresh, field, text, span);
    bool same = is_valid == syntax_parse(used, field, text, span) &&
                (is_valid ? same_parse(used, &fresh) : strcmp(used->error, fresh.error) == 0);
    syntax_free(&fresh);
    if (!same)
        printf("%s parses differently\n", text);
    return same;
}

static void make_field(Random *random, char *text) {
    size_t length = 0;
    for (size_t count = 1 + random_below(random, 5); count > 0; count--)
        length += (size_t)snprintf(text + length, LONGEST - length, "%s",
                                   pieces[random_below(random, COUNT_OF(pieces))]);
}

/* Mostly for another character of the same kind, so that the pattern may stay the same. */
static void vary(Random *random, char *text) {
    char *at = text + random_below(random, (uint32_t)strlen(text));
    if (random_below(random, 8) == 0)
        *at = (char)(1 + random_below(random, UINT8_MAX));
    else if (*at >= '0' && *at <= '9')
        *at = (char)('0' + random_below(random, 10));
    else if (*at >= 'A' && *at <= 'Z')
        *at = (char)((random_below(random, 2) ? 'A' : 'a') + random_below(random, 26));
}

int main(void) {
    Random random = random_start();
    Syntax used = {0};
    bool holds = true;
    for (uint64_t left = check_setting("S360_ROUNDS", 20000); holds && left > 0; left--) {
        char text[LONGEST];
        make_field(&random, text);
        FieldKind usual = (FieldKind)random_below(&random, FIELD_USING + 1);
        for (int i = 0; i < VARIATIONS; i++) {
            FieldKind field = random_below(&random, 4) ? usual : FIELD_CONSTANTS;
            for (int times = 0; times < TIMES_TO_BE_KEPT; times++)
                holds &= parses_as_if_fresh(&used, field, text);
            vary(&random, text);
        }
    }
    syntax_free(&used);
    check(holds, "random fields, and variations of them");
    return 0;
}
