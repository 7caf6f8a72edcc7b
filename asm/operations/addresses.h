/* The values of address constants, types A, Y, S, V, Q and J, with their relocations. */
#ifndef S360_ASM_OPERATIONS_ADDRESSES_H
#define S360_ASM_OPERATIONS_ADDRESSES_H

#include "asm/context.h"

typedef struct {
    const ConstantType *type;
    uint32_t bits;
    bool is_generated; /* it goes at the current location, so it needs its relocations */
} AddressField;

/* Returns false after reporting an error. */
bool addresses_evaluate(Assembler *as, const Syntax *syntax, const Operand *operand,
                        AddressField field, int64_t *contents);

#endif
