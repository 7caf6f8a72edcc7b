/* USING and DROP: ordinary, labelled and dependent. */
#include "asm/operations/usings.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/bases.h"
#include "asm/operations/directives.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"
#include "asm/symbols.h"

enum { BASE_RANGE = MAX_DISPLACEMENT + 1, MAX_USINGS = 1024, MAX_BASE = 1 << 30 };

static bool add(Assembler *as, Using using) {
    if (as->usings.count == MAX_USINGS)
        return report_error(as, AT_OPERATION, "more than %d USINGs are in force", MAX_USINGS);
    using.since = as->pass.number;
    vec_push(&as->usings, using);
    if (using.section)
        section_by_id(as, using.section)->reported_lacks = 0;
    return true;
}

typedef bool UsingTest(const Using *using, const Using *pattern);

/* Returns whether there were any. */
static bool drop_if(Assembler *as, UsingTest *matches, const Using *pattern) {
    size_t count = as->usings.count;
    as->usings.count = 0;
    for (size_t i = 0; i < count; i++) {
        const Using *using = &as->usings.items[i];
        if (matches(using, pattern))
            record_using(as, using);
        else
            as->usings.items[as->usings.count++] = *using;
    }
    return as->usings.count < count;
}

static bool rests_on_register(const Using *using, const Using *pattern) {
    return !using->anchor && using->base_register == pattern->base_register;
}

static bool rests_on_label(const Using *using, const Using *pattern) {
    return using->label == pattern->label || using->anchor == pattern->label;
}

static bool depends_and_covers(const Using *using, const Using *pattern) {
    return using->is_dependent && !using->label && using->section == pattern->section &&
           pattern->offset >= using->start && pattern->offset < using->end;
}

SavedUsings usings_save(Assembler *as) {
    size_t count = as->usings.count;
    if (count == 0)
        return (SavedUsings){0};
    return (SavedUsings){arena_copy(&as->arena, as->usings.items, count * sizeof(Using)), count};
}

void usings_replace(Assembler *as, SavedUsings saved) {
    for (size_t i = 0; i < as->usings.count; i++)
        record_using(as, &as->usings.items[i]);
    as->usings.count = 0;
    for (size_t i = 0; i < saved.count; i++)
        add(as, saved.items[i]);
}

static bool check_is_address(Assembler *as, Expr expr, const Value *value) {
    if (!value_is_absolute(value) && !value_section(value))
        return report_error(as, expr.span.start, "a base must be a single address or a number");
    return (value->number > -MAX_BASE && value->number < MAX_BASE) ||
           report_error(as, expr.span.start, "this base is too large to be an address");
}

static bool read_limit(Assembler *as, size_t index, const Using *using, int32_t *limit) {
    Value value;
    Expr expr = index < as->syntax.limits.count ? as->syntax.limits.items[index] : (Expr){0};
    if (!expr_present(expr))
        return true;
    if (!expression_value(as, &as->syntax, expr, &value) || !check_is_address(as, expr, &value))
        return false;
    *limit = value.number;
    return value_section(&value) == using->section ||
           report_error(as, expr.span.start, "a limit must lie in the same section as the base");
}

/* The first operand: base, or (base,end,lower,upper). */
static bool read_range(Assembler *as, Using *using) {
    Value base;
    Expr expr = operands_value(as, 0);
    if (!expression_value(as, &as->syntax, expr, &base) || !check_is_address(as, expr, &base))
        return false;
    record_address(as, 1, &base);
    *using = (Using){.label = as->statement->label,
                     .statement = as->pass.number,
                     .section = value_section(&base),
                     .offset = base.number,
                     .start = base.number,
                     .end = INT32_MAX,
                     .lower = INT32_MIN,
                     .upper = INT32_MAX};
    int32_t *limits[] = {&using->end, &using->lower, &using->upper};
    if (as->syntax.limits.count > COUNT_OF(limits))
        return report_error(as, 0, "a range is written (base,end) or (base,end,lower,upper)");
    for (size_t i = 0; i < COUNT_OF(limits); i++)
        if (!read_limit(as, i, using, limits[i]))
            return false;
    return (using->end > using->start && using->upper > using->lower) ||
           report_error(as, 0, "this range is empty: it must end after it starts");
}

static bool check_present(Assembler *as, const Operand *operand) {
    return expr_present(operand->value) ||
           report_error(as, operand->value.span.start, "operand missing: a register goes here");
}

static bool start_with_registers(Assembler *as, Using using) {
    using.anchor = using.label;
    if (using.label)
        drop_if(as, rests_on_label, &using);
    for (size_t i = 1; i < as->syntax.operands.count; i++, using.offset += BASE_RANGE) {
        const Operand *operand = &as->syntax.operands.items[i];
        int32_t number;
        if (!operands_check_plain(as, operand) || !check_present(as, operand) ||
            !expression_absolute(as, &as->syntax, operand->value, RANGE_REGISTER, &number))
            return false;
        if (number == 0 && using.offset != 0)
            report_warning(as, "using-zero", operand->value.span.start,
                           "as a base, register 0 always counts as zero, whatever it holds");
        using.base_register = (uint8_t)number;
        if (!using.label)
            drop_if(as, rests_on_register, &using);
        if (!add(as, using))
            return false;
    }
    return true;
}

/* It also takes over the later registers of the USING that it rests on. */
static bool start_dependent(Assembler *as, Using using, const Operand *operand) {
    BasedAddress based;
    if (operand->inner_count > 1)
        return report_error(as, operand->value.span.end, "a dependent USING takes no index");
    if (!bases_resolve(as, &as->syntax, operand->value, operand->inner[0], SHORT_DISPLACEMENT,
                       &based))
        return false;
    Using parts[REGISTER_COUNT] = {{.base_register = based.base}};
    size_t count = !based.using;
    for (const Using *part = based.using; part && part < as->usings.items + as->usings.count;
         part++)
        if (part->statement == based.using->statement && count < COUNT_OF(parts))
            parts[count++] = *part;

    if (using.label)
        drop_if(as, rests_on_label, &using);
    using.is_dependent = true;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        using.anchor = parts[i].anchor;
        using.base_register = parts[i].base_register;
        using.offset = using.start - based.displacement + (parts[i].offset - parts[0].offset);
        ok = add(as, using);
    }
    return ok;
}

static bool start_using(Assembler *as) {
    Using using;
    if (!operands_parse(as, FIELD_USING) ||
        !operands_check_count(as, 2, 1 + REGISTER_COUNT, "address,register") ||
        !operands_check_plain(as, as->syntax.operands.items) || !read_range(as, &using))
        return false;
    if (!as->is_final)
        return true;
    const Operand *second = &as->syntax.operands.items[1];
    if (as->syntax.operands.count > 2 || second->is_string)
        return start_with_registers(as, using);
    Value value;
    if (!expression_value(as, &as->syntax, second->value, &value))
        return false;
    if (!using.section && using.offset > 0 && using.offset <= MAX_REGISTER && value_section(&value))
        return report_error(as, 0, "the address comes first: the form is USING address,register");
    return value_is_absolute(&value) && second->inner_count == 0
               ? start_with_registers(as, using)
               : start_dependent(as, using, second);
}

/* Any number of USINGs may have one label. */
static bool claim_label(Assembler *as) {
    Symbol *label = as->statement->label;
    if (!label || (label->is_qualifier && label->owner != as->statement))
        return true;
    label->is_qualifier = symbol_claim(as, label, AT_NAME);
    return label->is_qualifier;
}

void directive_using(Assembler *as) {
    if (!claim_label(as) || !start_using(as))
        as->pass.usings_in_doubt = true;
}

/* Returns false if the operand is sound but ends nothing. */
static bool drop(Assembler *as, Expr expr) {
    Symbol *symbol = expression_leading_symbol(as, &as->syntax, expr);
    if (expr.end - expr.first == 1 && symbol && symbol->is_qualifier) {
        record_reference(as, symbol);
        return drop_if(as, rests_on_label, &(Using){.label = symbol});
    }
    Value value;
    if (!expression_value(as, &as->syntax, expr, &value))
        return true;
    Using pattern = {.section = value_section(&value),
                     .offset = value.number,
                     .base_register = (uint8_t)value.number};
    if (pattern.section && drop_if(as, depends_and_covers, &pattern))
        return true;
    return !expression_in_range(as, expr, &value, RANGE_REGISTER) ||
           drop_if(as, rests_on_register, &pattern);
}

void directive_drop(Assembler *as) {
    if (operands_are_absent(as)) {
        usings_replace(as, (SavedUsings){0});
        return;
    }
    if (!as->is_final || !operands_parse_values(as, 1, SIZE_MAX, "register,..."))
        return;
    for (size_t i = 0; i < as->syntax.operands.count; i++) {
        const Operand *operand = &as->syntax.operands.items[i];
        if (check_present(as, operand) && !drop(as, operand->value) && !as->pass.usings_in_doubt)
            report_warning(as, "needless-drop", operand->value.span.start,
                           "no USING is in force for %.*s", SPAN_TEXT(as, operand->value.span));
    }
}
