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

/* Says where reading stopped, and releases the expander. The statements are the assembler's. */
void macro_finish(Expander *ex, size_t *next_source, size_t *next_line);

#endif
