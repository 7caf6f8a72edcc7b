/* A storage operand of the current instruction, seen together with the field that it names. */
#ifndef S360_ASM_CHECKS_FIELD_H
#define S360_ASM_CHECKS_FIELD_H

#include "asm/checks/checks.h"

typedef struct {
    const WrittenInstruction *instruction;
    const Opcode *opcode;
    size_t index;
    const OperandKind *kind;
    const Operand *operand;
    uint32_t at;
    uint32_t length; /* that the instruction takes; 0 if that is not known */

    /* These are set only if it is an unindexed address, counted from a DC, a DS or a literal. */
    const Symbol *symbol;
    const ConstantType *type;
    int64_t offset;
    int64_t size; /* of all the items in the definition's first operand; 0 for DS 0CL8 */
    bool is_literal, is_constant, is_dummy;
} Field;

Field field_of(Assembler *as, const WrittenInstruction *instruction, size_t index);

static inline bool field_is_read(const Field *field) {
    return field->kind->access == ACCESS_READ || field->kind->access == ACCESS_UPDATE;
}

/* The value written in a definition. False unless all of it is in quotes, with plain numbers for
 * its lengths and duplication factors, and it is short. */
bool field_initial_value(Assembler *as, const Symbol *symbol, Buffer *bytes);

/* The arguments for %.*s that quote the operand, less what is in parentheses after it. */
#define FIELD_TEXT(as, field) SPAN_TEXT(as, (field)->operand->value.span)

#endif
