/* Evaluates postfix expressions on a stack, so that their depth costs no recursion. */
#include "asm/expression.h"

#include "asm/operations/data.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

#include <string.h>

/* The letter and quote that start L'NAME. */
enum { PREFIX_LENGTH = 2 };

static const char *node_text(const Assembler *as, const Node *node) {
    return as->statement->operands + node->span.start;
}

/* The name in `span`, less any qualifier. */
static Span unqualified(const Assembler *as, Span span) {
    const char *text = as->statement->operands;
    const char *dot = memchr(text + span.start, '.', span.end - span.start);
    return dot ? (Span){(uint32_t)(dot - text) + 1, span.end} : span;
}

static Symbol *look_up(Assembler *as, const Node *node) {
    if (node->kind == NODE_SYMBOL)
        return symbol_at(as, node->span);
    if (node->kind == NODE_QUALIFIED)
        return symbol_at(as, unqualified(as, node->span));
    if (node->kind == NODE_ATTRIBUTE && name_is_letter(node_text(as, node)[PREFIX_LENGTH]))
        return symbol_at(as,
                         unqualified(as, (Span){node->span.start + PREFIX_LENGTH, node->span.end}));
    return NULL;
}

static Symbol *qualifier_of(Assembler *as, const Node *node) {
    return symbol_at(as, (Span){node->span.start, unqualified(as, node->span).start - 1});
}

static bool check_qualifier(Assembler *as, const Node *node) {
    Symbol *qualifier = qualifier_of(as, node);
    if (!qualifier)
        return false;
    record_reference(as, qualifier);
    return qualifier->is_qualifier || !as->is_final ||
           report_error(
               as, node->span.start,
               "a name before a period must be the label of a USING, and %s is not; operands are separated by commas",
               qualifier->name);
}

Symbol *expression_node_symbol(Assembler *as, Node *node) {
    if (!node->symbol)
        node->symbol = look_up(as, node);
    return node->symbol;
}

static Symbol *used_symbol(Assembler *as, Node *node) {
    Symbol *symbol = expression_node_symbol(as, node);
    if (!symbol && node->kind == NODE_LITERAL)
        report_error(as, node->span.start, "a literal can be used only in a machine instruction");
    if (node->kind == NODE_QUALIFIED && !check_qualifier(as, node))
        return NULL;
    if (symbol && symbol->is_qualifier) {
        report_error(as, node->span.start,
                     "%s is the label of a USING, so it has no address; to name a place, use a "
                     "DS 0H",
                     symbol->name);
        return NULL;
    }
    return symbol && symbol_use(as, symbol, node->span.start) ? symbol : NULL;
}

static bool self_defining_term(Assembler *as, const Node *node, Value *value) {
    const char *text = node_text(as, node);
    const ConstantType *type = constant_type_at(text);
    uint32_t prefix = (uint32_t)strlen(type->name) + 1;
    size_t length = node->span.end - node->span.start - prefix - 1;
    ConstantProblem problem;
    bool ok = constant_self_defining(type, text + prefix, length, as->options.page, &value->number,
                                     &problem);
    if (!ok || problem.warning)
        report_problem(as, node->span.start + prefix, &problem);
    return ok;
}

static bool numeric_attribute(Assembler *as, const Node *node, const Definition *is, Value *value) {
    char letter = name_upper(*node_text(as, node));
    Span subject = {node->span.start + PREFIX_LENGTH, node->span.end};
    if (letter == 'L') {
        *value = (Value){.number = (int32_t)is->length, .doubt = is->length_in_doubt};
        return true;
    }
    if (letter == 'T') {
        value->number = as->options.page->to_ebcdic[(uint8_t)definition_type(is)];
        return true;
    }
    if (!is->constant_type ||
        !constant_integer_attribute(is->constant_type, is->length, is->scale, &value->number))
        return report_error(as, node->span.start,
                            "%.*s is not a number, so it has no %c' attribute",
                            SPAN_TEXT(as, subject), letter);
    if (letter == 'S')
        value->number = is->scale;
    return true;
}

static bool attribute_term(Assembler *as, Node *node, Value *value) {
    const char *text = node_text(as, node);
    char letter = name_upper(text[0]);
    if (letter != 'L' && letter != 'S' && letter != 'I' && letter != 'T')
        return report_error(as, node->span.start, "%c' can be used only in conditional assembly",
                            letter);
    if (text[PREFIX_LENGTH] == '=') {
        Definition is;
        Span constant = {node->span.start + PREFIX_LENGTH + 1, node->span.end};
        return data_literal_attributes(as, constant, &is) &&
               numeric_attribute(as, node, &is, value);
    }
    if (text[PREFIX_LENGTH] != '*') {
        const Symbol *symbol = used_symbol(as, node);
        return symbol && numeric_attribute(as, node, &symbol->is, value);
    }
    value->number = (int32_t)as->here.length;
    return letter == 'L' || report_error(as, node->span.start, "* has no %c' attribute", letter);
}

static bool term_value(Assembler *as, Node *node, Value *value) {
    *value = (Value){.number = node->number};
    const Here *here = &as->here;
    switch (node->kind) {
    case NODE_NUMBER:
        return true;
    case NODE_SELF_DEFINING:
        return self_defining_term(as, node, value);
    case NODE_ATTRIBUTE:
        return attribute_term(as, node, value);
    case NODE_LOCATION:
        *value = here->section ? value_in(here->section->id, here->offset, here->doubt)
                               : section_location(as);
        return true;
    default: {
        const Symbol *symbol = used_symbol(as, node);
        if (symbol)
            *value = symbol->is.value;
        return symbol;
    }
    }
}

static const char *apply(NodeKind kind, Value *left, const Value *right) {
    switch (kind) {
    case NODE_ADD:
        return value_add(left, right, 1);
    case NODE_MULTIPLY:
        return value_multiply(left, right);
    case NODE_DIVIDE:
        return value_divide(left, right);
    default:
        return value_add(left, right, -1);
    }
}

/* After a failure it goes on through the terms, so that every undefined one is reported. */
bool expression_value(Assembler *as, const Syntax *syntax, Expr expr, Value *value) {
    if (expr.end - expr.first == 1)
        return term_value(as, &syntax->nodes.items[expr.first], value);
    vec_reserve(&as->stack, expr.end - expr.first);
    Value *top = as->stack.items;
    bool ok = true;
    for (uint32_t i = expr.first; i < expr.end; i++) {
        Node *node = &syntax->nodes.items[i];
        if (node->kind < NODE_NEGATE) {
            ok &= term_value(as, node, top++);
            continue;
        }
        Value right = *--top;
        if (node->kind == NODE_NEGATE)
            *top++ = (Value){0};
        const char *problem = ok ? apply(node->kind, top - 1, &right) : NULL;
        if (problem)
            ok = report_error(as, node->span.start, "%s", problem);
    }
    *value = as->stack.items[0];
    return ok;
}

bool expression_in_range(Assembler *as, Expr expr, const Value *value, Range range) {
    if (!value_is_absolute(value) && as->statement->operands[expr.span.start] == '=')
        return report_error(
            as, expr.span.start,
            "%.*s is a literal, which lies in storage, but %s is needed here; leave out the =",
            SPAN_TEXT(as, expr.span), range.what);
    if (!value_is_absolute(value))
        return report_error(as, expr.span.start, "%.*s is an address, but %s is needed here",
                            SPAN_TEXT(as, expr.span), range.what);
    if (value->number < range.least || value->number > range.most)
        return report_error(as, expr.span.start, "%s must be from %d to %d, not %d", range.what,
                            range.least, range.most, value->number);
    return true;
}

bool expression_absolute(Assembler *as, const Syntax *syntax, Expr expr, Range range,
                         int32_t *number) {
    Value value;
    if (!expression_value(as, syntax, expr, &value) ||
        !expression_in_range(as, expr, &value, range))
        return false;
    *number = value.number;
    return true;
}

static void doubt_location(Assembler *as) {
    if (as->pass.section)
        as->pass.section->doubt += value_doubt_mark(as->pass.number);
}

static void report_circular_layout(Assembler *as, Expr expr) {
    if (!as->pass.reported_layout)
        report_error(
            as, expr.span.start,
            "%.*s cannot be worked out, because it depends on the storage that it lays out",
            SPAN_TEXT(as, expr.span));
    as->pass.reported_layout = true;
}

bool expression_layout_value(Assembler *as, const Syntax *syntax, Expr expr, Value *value) {
    as->saw_later_symbol = false;
    bool ok = expression_value(as, syntax, expr, value);
    bool looked_ahead = as->saw_later_symbol;
    as->pass.looked_ahead |= looked_ahead;
    if (!ok) {
        if (looked_ahead && as->pass_number == 1)
            doubt_location(as);
        return false;
    }
    if (looked_ahead && (value->doubt || as->layout_failed))
        report_circular_layout(as, expr);
    if (value->doubt == 0 || !value_is_absolute(value))
        return true;
    report_circular_layout(as, expr);
    doubt_location(as);
    return false;
}

bool expression_layout_number(Assembler *as, const Syntax *syntax, Expr expr, Range range,
                              int32_t *number) {
    Value value;
    if (!expression_layout_value(as, syntax, expr, &value) ||
        !expression_in_range(as, expr, &value, range))
        return false;
    *number = value.number;
    return true;
}

bool expression_foresee(Assembler *as, const Syntax *syntax, Expr expr, int32_t *number) {
    for (uint32_t i = expr.first; i < expr.end; i++)
        if (syntax->nodes.items[i].kind == NODE_LOCATION)
            return false;
    Value value;
    if (!expression_value(as, syntax, expr, &value) || !value_is_absolute(&value) || value.doubt)
        return false;
    *number = value.number;
    return true;
}

Symbol *expression_leading_symbol(Assembler *as, const Syntax *syntax, Expr expr) {
    Node *node = &syntax->nodes.items[expr.first];
    return node->kind == NODE_ATTRIBUTE ? NULL : expression_node_symbol(as, node);
}

bool expression_check_qualifiers(Assembler *as, const Syntax *syntax) {
    for (size_t i = 0; i < syntax->nodes.count; i++) {
        const Node *node = &syntax->nodes.items[i];
        if (node->kind == NODE_QUALIFIED && !check_qualifier(as, node))
            return false;
    }
    return true;
}

bool expression_qualifier(Assembler *as, const Syntax *syntax, Expr expr,
                          const Symbol **qualifier) {
    *qualifier = NULL;
    for (const Node *node = &syntax->nodes.items[expr.first]; node < syntax->nodes.items + expr.end;
         node++) {
        if (node->kind != NODE_QUALIFIED)
            continue;
        const Symbol *found = qualifier_of(as, node);
        if (*qualifier && found != *qualifier)
            return report_error(as, node->span.start, "an address can have only one qualifier");
        *qualifier = found;
    }
    return true;
}

uint32_t expression_length(Assembler *as, const Syntax *syntax, Expr expr) {
    if (syntax->nodes.items[expr.first].kind == NODE_LOCATION)
        return as->here.length;
    const Symbol *symbol = expression_leading_symbol(as, syntax, expr);
    return symbol ? symbol->is.length : 1;
}

Symbol *expression_name(Assembler *as, const Syntax *syntax, const Operand *operand) {
    Expr expr = operand->value;
    if (expr.end - expr.first == 1 && operand->inner_count == 0 &&
        syntax->nodes.items[expr.first].kind == NODE_SYMBOL)
        return symbol_at(as, syntax->nodes.items[expr.first].span);
    report_error(as, expr.span.start, "only a name can stand here");
    return NULL;
}
