#include "asm/operations/relative.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/operations.h"
#include "asm/report.h"
#include "asm/sections.h"

#include <limits.h>

bool relative_is_used_by(const Opcode *opcode) {
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        if (opcode_format(opcode)->slots[i].syntax == SYNTAX_RELATIVE)
            return true;
    return false;
}

/* The linker may move sections apart, so the field gets only the offset in the target's. */
static bool leave_to_linker(Assembler *as, Expr expr, const OperandSlot *slot,
                            const Value *target) {
    const Section *section = section_of_value(as, target);
    if (!section || section->kind == SECTION_DUMMY || section->kind == SECTION_PSEUDO)
        return report_error(as, expr.span.start,
                            "%.*s is not a place in the program, so its distance from this "
                            "instruction is not known",
                            SPAN_TEXT(as, expr.span));
    section_relocate(as, (RldItem){.target = section->esd_id,
                                   .address = slot->at / CHAR_BIT,
                                   .type = RLD_RELATIVE,
                                   .length = slot->width / CHAR_BIT});
    return true;
}

static bool measure(Assembler *as, Expr expr, const OperandSlot *slot, const Value *target,
                    int64_t *distance) {
    if (value_is_absolute(target)) {
        report_warning(as, "relative-number", expr.span.start,
                       "%.*s is not an address, so it is taken as a count of halfwords",
                       SPAN_TEXT(as, expr.span));
        *distance = (int64_t)target->number * HALFWORD;
        return true;
    }
    *distance = target->number;
    if (value_section(target) != as->here.section->id)
        return leave_to_linker(as, expr, slot, target);
    *distance -= as->here.offset;
    return true;
}

bool relative_resolve(Assembler *as, const Operand *operand, const OperandSlot *slot, Value *target,
                      int64_t *distance) {
    Expr expr = operand->value;
    const char *name = as->statement->operation->name;
    if (operand->inner_count > 0)
        return report_error(as, expr.span.end,
                            "the address in %s is relative, so it takes no base or index register",
                            name);
    if (!operands_check_plain(as, operand) || !expression_value(as, &as->syntax, expr, target) ||
        !measure(as, expr, slot, target, distance))
        return false;
    if (*distance % HALFWORD != 0)
        return report_error(as, expr.span.start,
                            "%.*s is at an odd address, but %s counts in halfwords; put DS 0H "
                            "before it",
                            SPAN_TEXT(as, expr.span), name);
    int64_t reach = (int64_t)1 << slot->width;
    if (*distance < -reach || *distance >= reach)
        return report_error(as, expr.span.start,
                            "%.*s is %lld bytes away, but %s reaches only %lld",
                            SPAN_TEXT(as, expr.span), llabs(*distance), name,
                            (long long)(*distance < 0 ? reach : reach - HALFWORD));
    return true;
}
