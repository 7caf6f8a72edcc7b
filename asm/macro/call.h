/* Macro calls, their operands and sublists. */
#ifndef S360_ASM_MACRO_CALL_H
#define S360_ASM_MACRO_CALL_H

#include "asm/macro/expander.h"

/* The current statement calls `macro`. */
void call_begin(Expander *ex, const Macro *macro);
void call_end(Expander *ex);
void call_end_all(Expander *ex);
void call_free_frames(Expander *ex);

/* In the macro being expanded. An operand that was left out is empty. */
Chars call_parameter(const Expander *ex, const Parameter *parameter);
Chars call_positional(const Expander *ex, size_t position);

/* An operand that is no sublist counts as its own first entry. Entries count from 1. */
Chars sublist_entry(Chars operand, size_t number);
size_t sublist_count(Chars operand);

#endif
