/* The table of operation codes: machine instructions, extended mnemonics and directives. */
#ifndef S360_ASM_OPERATIONS_OPERATIONS_H
#define S360_ASM_OPERATIONS_OPERATIONS_H

#include "asm/context.h"

struct Expander;

typedef void OperationHandler(Assembler *as);

typedef struct Operation {
    const char *name;
    OperationHandler *assemble;
    bool takes_label;
    bool is_recent;                   /* older programs may have a library macro of this name */
    const Opcode *opcode;             /* for an instruction */
    const ExtendedMnemonic *extended; /* likewise, if it fills in an operand */

    /* An operation of the macro language has one of these in place of `assemble`. */
    void (*interpret)(struct Expander *expander);
    const struct Macro *macro;
} Operation;

void operations_load(Assembler *as);

/* It replaces any other of that name, for the statements that are read from now on. */
const Operation *operations_add(Assembler *as, Operation operation);

/* Takes any letter case. NULL if it is unknown. */
const Operation *operations_find(Assembler *as, const char *text, size_t length);

/* Makes the text another name for the operation; or with NULL, a name for none. */
void operations_rename(Assembler *as, const char *text, size_t length, const Operation *operation);

/* The known name that an unknown one is most like; or NULL. */
const char *operations_nearest(const Assembler *as, const char *name);

/* Assembles the current statement, or says why it cannot be. */
void operations_perform(Assembler *as);

#endif
