/* EQU. One that names a later symbol waits until the end of the layout pass. */
#include "asm/operations/equates.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

typedef struct Deferred {
    const Statement *statement;
    Here here;
    struct Deferred *needed_by; /* the one below it on the stack of those being resolved */
    bool is_on_stack;
} Deferred;

enum { EQU_OPERANDS = 5 };

static bool parse(Assembler *as) {
    return operands_parse_values(as, 1, EQU_OPERANDS,
                                 "value[,length[,type[,program type[,assembler type]]]]");
}

static bool read_attribute(Assembler *as, size_t index, Range range, int32_t *number) {
    Expr expr = operands_value(as, index);
    return !expr_present(expr) || expression_absolute(as, &as->syntax, expr, range, number);
}

/* The last operand is a word, not a symbol. */
static bool read_assembler_type(Assembler *as, const char **type) {
    static const char *const types[] = {"AR", "CR",   "CR32", "CR64", "FPR",
                                        "GR", "GR32", "GR64", "VR"};
    Expr expr = operands_value(as, EQU_OPERANDS - 1);
    const char *word = as->statement->operands + expr.span.start;
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (name_equals(word, expr.span.end - expr.span.start, types[i]))
            *type = types[i];
    return !expr_present(expr) || *type ||
           report_error(as, expr.span.start,
                        "an assembler type is AR, CR, CR32, CR64, FPR, GR, GR32, GR64 or VR");
}

static bool evaluate(Assembler *as, Definition *definition) {
    Expr expr = operands_value(as, 0);
    *definition = (Definition){.count = 1};
    if (!expression_value(as, &as->syntax, expr, &definition->value))
        return false;
    int32_t length = (int32_t)expression_length(as, &as->syntax, expr);
    int32_t type = as->options.page->to_ebcdic['U'];
    bool ok = read_attribute(as, 1, (Range){"a length", 0, UINT16_MAX}, &length);
    ok &= read_attribute(as, 2, (Range){"a type", 0, UINT8_MAX}, &type);
    ok &= read_attribute(as, 3, (Range){"a program type", INT32_MIN, INT32_MAX},
                         &definition->program_type);
    ok &= read_assembler_type(as, &definition->assembler_type);
    definition->has_program_type = expr_present(operands_value(as, 3));
    definition->length = (uint32_t)length;
    definition->type = (char)as->options.page->to_latin1[type];
    return ok;
}

static void defer(Assembler *as, Symbol *label) {
    label->deferred = arena_alloc(&as->arena, sizeof(Deferred));
    label->deferred->statement = as->statement;
    label->deferred->here = as->pass.section ? section_here(as, 1) : as->here;
    vec_push(&as->deferred, label->deferred);
}

void directive_equ(Assembler *as) {
    Symbol *label = as->statement->label;
    section_imply_private_code(as);
    if (as->statement->name_length == 0)
        report_error(as, AT_OPERATION, "EQU needs a name, starting in column 1");
    if (!label || !symbol_claim(as, label, AT_NAME))
        return;
    if (label->is_circular)
        report_error(as, AT_NAME, "%s is defined in terms of itself", label->name);

    Definition definition;
    as->saw_later_symbol = false;
    bool ok = parse(as) && evaluate(as, &definition);
    if (as->saw_later_symbol && !as->is_final) {
        defer(as, label);
        return;
    }
    symbol_set(as, label, ok ? &definition : NULL);
    if (ok)
        record_address(as, 1, &definition.value);
}

static Deferred *first_dependency(Assembler *as) {
    Expr word = operands_value(as, EQU_OPERANDS - 1);
    size_t count = expr_present(word) ? word.first : as->syntax.nodes.count;
    for (size_t i = 0; i < count; i++) {
        const Symbol *symbol = expression_node_symbol(as, &as->syntax.nodes.items[i]);
        if (symbol && symbol->deferred)
            return symbol->deferred;
    }
    return NULL;
}

/* Defines the symbol of `top`, or else stacks one that it needs. Returns the new top. */
static Deferred *step(Assembler *as, Deferred *top) {
    as->statement = top->statement;
    as->here = top->here;
    top->is_on_stack = true;
    bool parsed = parse(as);
    Deferred *needed = parsed ? first_dependency(as) : NULL;
    if (needed && !needed->is_on_stack) {
        needed->needed_by = top;
        return needed;
    }
    Symbol *label = top->statement->label;
    Definition definition;
    label->is_circular = needed;
    label->deferred = NULL;
    symbol_set(as, label, parsed && !needed && evaluate(as, &definition) ? &definition : NULL);
    return top->needed_by;
}

void equates_resolve(Assembler *as) {
    for (size_t i = 0; i < as->deferred.count; i++) {
        Deferred *top = as->deferred.items[i]->statement->label->deferred;
        while (top)
            top = step(as, top);
    }
    as->deferred.count = 0;
}
