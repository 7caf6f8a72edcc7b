/* Operands that are held as a distance from the instruction, and so need no base register. */
#ifndef S360_ASM_OPERATIONS_RELATIVE_H
#define S360_ASM_OPERATIONS_RELATIVE_H

#include "asm/context.h"

bool relative_is_used_by(const Opcode *opcode);

/* `distance` is in bytes. Returns false after reporting an error. */
bool relative_resolve(Assembler *as, const Operand *operand, const OperandSlot *slot, Value *target,
                      int64_t *distance);

#endif
