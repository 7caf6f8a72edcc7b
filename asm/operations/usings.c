/* USING and DROP, and IBM's rule for choosing a base register. */
#include "asm/operations/usings.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/operations/literals.h"
#include "asm/record.h"
#include "asm/report.h"
#include "asm/sections.h"

enum { BASE_RANGE = MAX_DISPLACEMENT + 1, NO_REGISTER = -1 };

typedef enum { LACK_NO_USING = 1, LACK_TOO_EARLY = 2, LACK_TOO_FAR = 4 } Lack;

static void set_using(Assembler *as, uint8_t base_register, Using using) {
    Using *slot = &as->pass.usings.of[base_register];
    if (slot->active)
        record_using(as, base_register);
    *slot = using;
    slot->since = as->pass.number;
    if (using.section)
        section_by_id(as, using.section)->reported_lacks = 0;
}

void usings_replace(Assembler *as, const UsingTable *table) {
    for (unsigned i = 0; i < REGISTER_COUNT; i++)
        set_using(as, (uint8_t)i, table->of[i]);
}

static bool read_register(Assembler *as, size_t index, uint8_t *base_register) {
    const Operand *operand = &as->syntax.operands.items[index];
    int32_t number = 0;
    if (!expr_present(operand->value))
        return report_error(as, operand->value.span.start, "operand missing: a register goes here");
    bool ok = expression_absolute(as, &as->syntax, operand->value, RANGE_REGISTER, &number);
    *base_register = (uint8_t)number;
    return ok;
}

static bool read_base(Assembler *as, Value *base) {
    Expr expr = operands_value(as, 0);
    if (!expression_value(as, &as->syntax, expr, base))
        return false;
    if (!value_is_absolute(base) && !value_section(base))
        return report_error(as, expr.span.start, "a base must be a single address or a number");
    record_address(as, 1, base);
    return base->number <= INT32_MAX - REGISTER_COUNT * BASE_RANGE ||
           report_error(as, expr.span.start, "this base is too large to be an address");
}

static bool start_using(Assembler *as) {
    Value base;
    if (as->statement->label)
        return report_error(as, AT_NAME, "a labelled USING is not supported");
    if (!operands_parse_values(as, 2, 1 + REGISTER_COUNT, "address,register") ||
        !read_base(as, &base))
        return false;
    Using using = {.active = true, .section = value_section(&base), .offset = base.number};
    for (size_t i = 1; i < as->syntax.operands.count; i++, using.offset += BASE_RANGE) {
        uint8_t base_register = 0;
        if (!read_register(as, i, &base_register))
            return false;
        if (base_register == 0 && using.offset != 0)
            report_warning(as, "using-zero", operands_value(as, i).span.start,
                           "as a base, register 0 always counts as zero, whatever it holds");
        set_using(as, base_register, using);
    }
    return true;
}

void directive_using(Assembler *as) {
    if (!start_using(as))
        as->pass.usings_in_doubt = true;
}

void directive_drop(Assembler *as) {
    if (operands_are_absent(as)) {
        usings_replace(as, &(UsingTable){0});
        return;
    }
    if (!as->is_final || !operands_parse_values(as, 1, REGISTER_COUNT, "register,..."))
        return;
    for (size_t i = 0; i < as->syntax.operands.count; i++) {
        uint8_t base_register = 0;
        if (!read_register(as, i, &base_register))
            continue;
        if (!as->pass.usings.of[base_register].active && !as->pass.usings_in_doubt)
            report_warning(as, "needless-drop", operands_value(as, i).span.start,
                           "no USING is in force for register %d", base_register);
        set_using(as, base_register, (Using){0});
    }
}

/* The register that gives the least displacement, the highest if several do, however far off. */
static int nearest_base(const Assembler *as, SectionId section, int32_t offset, int64_t *distance) {
    int best = NO_REGISTER;
    if (!section && offset >= 0) {
        best = 0;
        *distance = offset;
    }
    for (int i = 0; i < REGISTER_COUNT; i++) {
        const Using *using = &as->pass.usings.of[i];
        if (!using->active || using->section != section || using->offset > offset)
            continue;
        int64_t displacement = (int64_t)offset - using->offset;
        if (best == NO_REGISTER || displacement <= *distance) {
            best = i;
            *distance = displacement;
        }
    }
    return best;
}

static bool has_using(const Assembler *as, SectionId section) {
    for (int i = 0; i < REGISTER_COUNT; i++)
        if (as->pass.usings.of[i].active && as->pass.usings.of[i].section == section)
            return true;
    return false;
}

static void report_no_using(Assembler *as, Expr expr, const Section *section, bool is_literal) {
    uint32_t at = expr.span.start;
    if (section->kind >= SECTION_PSEUDO)
        report_error(as, at,
                     "%.*s is not addressable: it is outside this assembly, so load its "
                     "address from a constant",
                     SPAN_TEXT(as, expr.span));
    else if (is_literal && section != as->pass.section)
        report_error(as, at,
                     "%.*s is not addressable: its pool is in %s, which no USING covers; "
                     "put LTORG at the end of this section",
                     SPAN_TEXT(as, expr.span), section_title(section));
    else
        report_error(as, at, "%.*s is not addressable: no USING gives a base register for %s",
                     SPAN_TEXT(as, expr.span), section_title(section));
}

/* One missing USING leaves many operands without a base, so only the first is reported. */
static void report_unaddressable(Assembler *as, const Syntax *syntax, Expr expr,
                                 const Value *value) {
    Section *section = section_by_id(as, value_section(value));
    if (as->pass.usings_in_doubt || !as->is_final)
        return;
    const Symbol *symbol = expression_leading_symbol(as, syntax, expr);
    bool is_literal = symbol && literals_is_literal(symbol);
    int64_t distance = 0;
    int base = nearest_base(as, section->id, value->number, &distance);
    Lack lack = base != NO_REGISTER          ? LACK_TOO_FAR
                : has_using(as, section->id) ? LACK_TOO_EARLY
                                             : LACK_NO_USING;
    if (section->reported_lacks & lack)
        return;
    section->reported_lacks |= (uint8_t)lack;
    if (lack == LACK_TOO_FAR)
        report_error(
            as, expr.span.start,
            "%.*s is not addressable: it is %lld bytes past the base in register %d, which "
            "reaches %d; %s",
            SPAN_TEXT(as, expr.span), (long long)distance, base, MAX_DISPLACEMENT,
            is_literal ? "put an LTORG nearer, ahead of any large areas"
                       : "add a base register, or move large areas to the end");
    else if (lack == LACK_TOO_EARLY)
        report_error(as, expr.span.start,
                     "%.*s is not addressable: it lies before the address that USING names",
                     SPAN_TEXT(as, expr.span));
    else
        report_no_using(as, expr, section, is_literal);
}

static bool check_displacement(Assembler *as, Expr expr, const Value *value, unsigned width) {
    int32_t least = width == LONG_DISPLACEMENT ? -(1 << (width - 1)) : 0;
    Range range = {"a displacement", least, least + (1 << width) - 1};
    return expression_in_range(as, expr, value, range);
}

static bool choose_base(Assembler *as, const Syntax *syntax, Expr expr, BasedAddress *based) {
    const Value *value = &based->value;
    SectionId section = value_section(value);
    if (!section && !value_is_absolute(value))
        return report_error(as, expr.span.start,
                            "%.*s is not a single address: its relocatable terms do not pair off",
                            SPAN_TEXT(as, expr.span));
    int64_t distance = 0;
    int base = nearest_base(as, section, value->number, &distance);
    if (base != NO_REGISTER && distance <= MAX_DISPLACEMENT) {
        based->base = (uint8_t)base;
        based->displacement = (int32_t)distance;
        return true;
    }
    if (section)
        report_unaddressable(as, syntax, expr, value);
    else
        check_displacement(as, expr, value, SHORT_DISPLACEMENT);
    return false;
}

bool usings_resolve(Assembler *as, const Syntax *syntax, Expr address, Expr base, unsigned width,
                    BasedAddress *based) {
    bool ok = expression_value(as, syntax, address, &based->value);
    if (!expr_present(base) && width == LONG_DISPLACEMENT && ok && value_is_absolute(&based->value)) {
        *based = (BasedAddress){based->value, 0, based->value.number};
        return check_displacement(as, address, &based->value, width);
    }
    if (!expr_present(base))
        return ok && choose_base(as, syntax, address, based);
    if (ok && !value_is_absolute(&based->value))
        return report_error(
            as, address.span.start,
            "%.*s is an address, which gets its base from USING; but %.*s is in the place of a base register, not of a length or an index",
            SPAN_TEXT(as, address.span), SPAN_TEXT(as, base.span));
    ok = ok && check_displacement(as, address, &based->value, width);
    int32_t number = 0;
    ok &=
        expression_absolute(as, syntax, base, (Range){"a base register", 0, MAX_REGISTER}, &number);
    based->base = (uint8_t)number;
    based->displacement = based->value.number;
    return ok;
}
