/* IBM's rule for choosing a base register, and the reasons why there may be none. */
#include "asm/operations/bases.h"

#include "asm/expression.h"
#include "asm/operations/literals.h"
#include "asm/report.h"
#include "asm/sections.h"

typedef enum { LACK_NO_USING = 1, LACK_TOO_EARLY = 2, LACK_TOO_FAR = 4 } Lack;

/* An address that needs a base. */
typedef struct {
    const Symbol *qualifier;
    SectionId section;
    int32_t offset;
    unsigned width;
} Wanted;

static Range displacement_range(unsigned width) {
    int32_t least = width == LONG_DISPLACEMENT ? -(1 << (width - 1)) : 0;
    return (Range){"a displacement", least, least + (1 << width) - 1};
}

static int64_t distance(const Using *using, const Wanted *wanted) {
    return (int64_t)wanted->offset - using->offset;
}

static bool is_for(const Using *using, const Wanted *wanted) {
    return using->section == wanted->section && using->label == wanted->qualifier;
}

static bool reaches(const Using *using, const Wanted *wanted) {
    Range range = displacement_range(wanted->width);
    int32_t offset = wanted->offset;
    if (wanted->width == SHORT_DISPLACEMENT && (offset < using->start || offset >= using->end))
        return false;
    return offset >= using->lower && offset < using->upper &&
           distance(using, wanted) >= range.least && distance(using, wanted) <= range.most;
}

/* The least displacement that is not negative; failing that, the nearest to zero; and of equals,
 * the highest register. */
static bool is_better(const Using *using, const Using *best, const Wanted *wanted) {
    if (!best)
        return true;
    int64_t ours = distance(using, wanted);
    int64_t theirs = distance(best, wanted);
    if (ours == theirs)
        return using->base_register >= best->base_register;
    return (ours < 0) == (theirs < 0) ? llabs(ours) < llabs(theirs) : theirs < 0;
}

static const Using *best_using(const Assembler *as, const Wanted *wanted, bool must_reach) {
    const Using *best = NULL;
    for (size_t i = 0; i < as->usings.count; i++) {
        const Using *using = &as->usings.items[i];
        if (is_for(using, wanted) && (!must_reach || reaches(using, wanted)) &&
            is_better(using, best, wanted))
            best = using;
    }
    return best;
}

static const Symbol *label_for(const Assembler *as, SectionId section) {
    for (size_t i = 0; i < as->usings.count; i++)
        if (as->usings.items[i].section == section)
            return as->usings.items[i].label;
    return NULL;
}

static void report_no_using(Assembler *as, Expr expr, const Section *section, bool is_literal) {
    uint32_t at = expr.span.start;
    const Symbol *label = label_for(as, section->id);
    if (label)
        report_error(as, at,
                     "%.*s is not addressable: the USING for %s has the label %s, so it serves "
                     "only names written %s.NAME; qualify the name, or take the label off",
                     SPAN_TEXT(as, expr.span), section_title(section), label->name, label->name);
    else if (section->kind >= SECTION_PSEUDO)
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

static void report_too_far(Assembler *as, Expr expr, const Using *using, const Wanted *wanted,
                           bool is_literal) {
    int32_t reach = displacement_range(wanted->width).most;
    if (distance(using, wanted) <= reach)
        report_error(
            as, expr.span.start,
            "%.*s is not addressable: it is outside the range that USING gives register %d",
            SPAN_TEXT(as, expr.span), using->base_register);
    else
        report_error(as, expr.span.start,
                     "%.*s is not addressable: it is %lld bytes past the base in register %d, "
                     "which reaches %d; %s",
                     SPAN_TEXT(as, expr.span), (long long)distance(using, wanted),
                     using->base_register, reach,
                     is_literal ? "put an LTORG nearer, ahead of any large areas"
                                : "add a base register, or move large areas to the end");
}

/* One missing USING leaves many operands without a base, so only the first is reported. */
static void report_unaddressable(Assembler *as, const Syntax *syntax, Expr expr,
                                 const Wanted *wanted) {
    Section *section = section_by_id(as, wanted->section);
    const Symbol *symbol = expression_leading_symbol(as, syntax, expr);
    bool is_literal = symbol && literals_is_literal(symbol);
    const Using *nearest = best_using(as, wanted, false);
    Lack lack = !nearest                          ? LACK_NO_USING
                : wanted->offset < nearest->start ? LACK_TOO_EARLY
                                                  : LACK_TOO_FAR;
    if (as->pass.usings_in_doubt || section->reported_lacks & lack)
        return;
    section->reported_lacks |= (uint8_t)lack;
    if (lack == LACK_TOO_FAR)
        report_too_far(as, expr, nearest, wanted, is_literal);
    else if (lack == LACK_TOO_EARLY)
        report_error(as, expr.span.start,
                     "%.*s is not addressable: it lies before the address that USING names",
                     SPAN_TEXT(as, expr.span));
    else if (wanted->qualifier)
        report_error(as, expr.span.start,
                     "%.*s is not addressable: no USING labelled %s is in force for %s",
                     SPAN_TEXT(as, expr.span), wanted->qualifier->name, section_title(section));
    else
        report_no_using(as, expr, section, is_literal);
}

static bool choose_base(Assembler *as, const Syntax *syntax, Expr expr, unsigned width,
                        BasedAddress *based) {
    static const Using zero = {.end = INT32_MAX, .lower = INT32_MIN, .upper = INT32_MAX};
    const Value *value = &based->value;
    Wanted wanted = {NULL, value_section(value), value->number, width};
    if (!wanted.section && !value_is_absolute(value))
        return report_error(as, expr.span.start,
                            "%.*s is not a single address: its relocatable terms do not pair off",
                            SPAN_TEXT(as, expr.span));
    if (!expression_qualifier(as, syntax, expr, &wanted.qualifier))
        return false;
    const Using *using = best_using(as, &wanted, true);
    if (!wanted.section && (!using || (!wanted.qualifier && reaches(&zero, &wanted) &&
                                       !is_better(using, &zero, &wanted)))) {
        based->displacement = value->number;
        return expression_in_range(as, expr, value, displacement_range(width));
    }
    if (!using) {
        report_unaddressable(as, syntax, expr, &wanted);
        return false;
    }
    based->using = using;
    based->base = using->base_register;
    based->displacement = (int32_t)distance(using, &wanted);
    return true;
}

bool bases_resolve(Assembler *as, const Syntax *syntax, Expr address, Expr base, unsigned width,
                   BasedAddress *based) {
    *based = (BasedAddress){0};
    bool ok = expression_value(as, syntax, address, &based->value);
    if (!expr_present(base))
        return ok && choose_base(as, syntax, address, width, based);
    if (ok && !value_is_absolute(&based->value))
        return report_error(as, address.span.start,
                            "%.*s is an address, which gets its base from USING; but %.*s is in "
                            "the place of a base register, not of a length or an index",
                            SPAN_TEXT(as, address.span), SPAN_TEXT(as, base.span));
    ok = ok && expression_in_range(as, address, &based->value, displacement_range(width));
    int32_t number = 0;
    ok &=
        expression_absolute(as, syntax, base, (Range){"a base register", 0, MAX_REGISTER}, &number);
    based->base = (uint8_t)number;
    based->displacement = based->value.number;
    return ok;
}
