/* High Level Assembler's built-in functions. */
#ifndef S360_ASM_MACRO_FUNCTIONS_H
#define S360_ASM_MACRO_FUNCTIONS_H

#include "asm/macro/terms.h"

/* Whether a call comes next, as NAME(arguments) or as in (UPPER 'a'). */
bool functions_is_call(const Scan *scan);
Term functions_read_call(Scan *scan);

/* FIND or INDEX, written between the two newest terms. */
Term functions_apply(Scan *scan, const char *name, Term left, Term right);

#endif
