/* Macro definitions, from the source or the library. */
#ifndef S360_ASM_MACRO_DEFINITION_H
#define S360_ASM_MACRO_DEFINITION_H

#include "asm/macro/expander.h"

/* The operation of that name, read from the library if need be; or NULL. */
const Operation *definition_find_operation(Expander *ex, Chars name);

/* Whether the library has such a macro, which has not been read yet. */
bool definition_awaits_call(Expander *ex, Chars name);

void definition_free_all(Expander *ex);

#endif
