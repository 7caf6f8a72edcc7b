/* The several location counters that LOCTR gives a section. */
#ifndef S360_ASM_COUNTERS_H
#define S360_ASM_COUNTERS_H

#include "asm/context.h"

/* Adds one after the section's others. */
Counter *counter_add(Assembler *as, Section *section);

/* Makes it the one that its section's statements advance. */
void counter_select(Counter *counter);

/* Before and after each pass. Where a counter starts is known only from the pass before. */
void counters_rewind(Section *section);
void counters_join(Assembler *as, Section *section);

#endif
