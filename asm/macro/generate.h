/* Turns a model statement into one that the assembler can take. */
#ifndef S360_ASM_MACRO_GENERATE_H
#define S360_ASM_MACRO_GENERATE_H

#include "asm/macro/expander.h"

/* Passes the current statement on, with values in place of its variable symbols. */
void generate_statement(Expander *ex);

#endif
