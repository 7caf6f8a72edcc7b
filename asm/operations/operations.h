/* The table of operation codes: machine instructions, extended mnemonics and directives. */
#ifndef S360_ASM_OPERATIONS_OPERATIONS_H
#define S360_ASM_OPERATIONS_OPERATIONS_H

#include "asm/context.h"

typedef void OperationHandler(Assembler *as);

typedef struct Operation {
    const char *name;
    OperationHandler *assemble;
    bool takes_label;
    const Opcode *opcode;             /* for an instruction */
    const ExtendedMnemonic *extended; /* likewise, if it fills in an operand */
} Operation;

void operations_load(Assembler *as);

/* Looks up the current statement's operation. NULL if it is unknown. */
const Operation *operations_find(Assembler *as);

/* Assembles the current statement, or says why it cannot be. */
void operations_perform(Assembler *as);

#endif
