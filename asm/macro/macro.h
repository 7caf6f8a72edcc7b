/* The macro processor, which stands between the cards and the first pass. */
#ifndef S360_ASM_MACRO_MACRO_H
#define S360_ASM_MACRO_MACRO_H

#include "asm/context.h"

typedef struct Expander Expander;

Expander *macro_start(Assembler *as, const Text *sources, size_t count);

/* The next statement to assemble or list, with its operation looked up; NULL after the last.
 * Assemble each before asking for another, since conditions can test the symbols that it defines.
 */
Statement *macro_next_statement(Expander *ex);

/* After the last statement that is wanted: reports what was left open. */
void macro_finish(Expander *ex);

/* Where reading stopped, as indexes into the sources and their lines. */
void macro_position(const Expander *ex, size_t *next_source, size_t *next_line);

/* Generated statements refer to their macros, so call this only after the final pass. */
void macro_free(Expander *ex);

#endif
