/* Follows the IF and DO blocks of the built-in macros, which cannot themselves see the END. */
#ifndef S360_ASM_MACRO_BLOCKS_H
#define S360_ASM_MACRO_BLOCKS_H

#include "asm/macro/expander.h"

/* After the expansion of a call in open code. */
void blocks_note_call(Expander *ex, Statement *call);

/* The current statement, in open code, has an error or an unknown operation. */
void blocks_note_failure(Expander *ex);

/* At the end of the source: gives an error to each call whose block is still open. */
void blocks_check_closed(Expander *ex);

#endif
