/* Parses operand fields, and says what is missing from one or too much. */
#include "asm/operands.h"

#include "asm/operations/operations.h"
#include "asm/report.h"

bool operands_are_absent(const Assembler *as) {
    const Statement *statement = as->statement;
    return statement->operands_length == 0 ||
           (statement->operands_length == 1 && statement->operands[0] == ',');
}

bool operands_parse_span(Assembler *as, Syntax *syntax, FieldKind field, Span span) {
    if (as->statement->is_broken)
        return false;
    return syntax_parse(syntax, field, as->statement->operands, span) ||
           report_error(as, syntax->error_at, "%s", syntax->error);
}

static bool ends_in_comma(const Assembler *as) {
    const Statement *statement = as->statement;
    return !operands_are_absent(as) && statement->operands[statement->operands_length - 1] == ',';
}

static bool report_blank_after_comma(Assembler *as) {
    return report_error(as, as->statement->operands_length,
                        "operand missing after the comma; a blank ends the operands, so none may "
                        "follow a comma");
}

bool operands_parse(Assembler *as, FieldKind field) {
    const Statement *statement = as->statement;
    if (field == FIELD_CONSTANTS && !statement->is_broken) {
        if (statement->operands_length == 0)
            return report_error(as, 0, "operand missing: %s needs a type, as in F'1' or CL8'TEXT'",
                                statement->operation->name);
        if (ends_in_comma(as))
            return report_blank_after_comma(as);
    }
    return operands_parse_span(as, &as->syntax, field, (Span){0, statement->operands_length});
}

static bool is_written(const Operand *operand) {
    return expr_present(operand->value) || operand->is_string;
}

bool operands_check_count(Assembler *as, size_t least, size_t most, const char *form) {
    const char *name = as->statement->operation->name;
    const Operand *operands = as->syntax.operands.items;
    size_t count = as->syntax.operands.count;
    if (ends_in_comma(as) && count <= most)
        return report_blank_after_comma(as);
    for (size_t i = 0; i < least; i++)
        if (i == count || !is_written(&operands[i]))
            return report_error(
                as, i < count ? operands[i].value.span.start : as->statement->operands_length,
                "operand missing: the form is %s %s", name, form);
    if (count > most)
        return report_error(as, operands[most].value.span.start,
                            "too many operands: the form is %s %s", name, form);
    return true;
}

bool operands_check_plain(Assembler *as, const Operand *operand) {
    if (operand->is_string)
        return report_error(as, operand->value.span.start,
                            "a string needs a type before it, as in C'A' or X'FF'");
    if (operand->inner_count > 0)
        return report_error(as, operand->value.span.end,
                            "this operand is a single value, so no parentheses can follow it");
    return true;
}

bool operands_parse_values(Assembler *as, size_t least, size_t most, const char *form) {
    if (!operands_parse(as, FIELD_OPERANDS) || !operands_check_count(as, least, most, form))
        return false;
    for (size_t i = 0; i < as->syntax.operands.count; i++)
        if (!operands_check_plain(as, &as->syntax.operands.items[i]))
            return false;
    return true;
}

Expr operands_value(const Assembler *as, size_t index) {
    return index < as->syntax.operands.count ? as->syntax.operands.items[index].value : (Expr){0};
}

const char *operands_unquote(Assembler *as, Span span) {
    const char *text = as->statement->operands;
    char *plain = arena_alloc(&as->arena, span.end - span.start);
    size_t length = 0;
    for (uint32_t at = span.start + 1; at < span.end - 1; at++) {
        plain[length++] = text[at];
        if ((text[at] == '\'' || text[at] == '&') && text[at + 1] == text[at])
            at++;
    }
    return plain;
}
