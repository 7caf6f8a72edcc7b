/* The SET symbol in a statement's name field. */
#ifndef S360_ASM_MACRO_SETS_H
#define S360_ASM_MACRO_SETS_H

#include "asm/macro/variables.h"

/* Declares it as a local if it is new. NULL after an error. */
Variable *sets_target(Expander *ex, SetType type, size_t *subscript);

#endif
