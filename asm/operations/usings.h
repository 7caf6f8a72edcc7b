/* The USINGs in force. They matter only in the final pass. */
#ifndef S360_ASM_OPERATIONS_USINGS_H
#define S360_ASM_OPERATIONS_USINGS_H

#include "asm/context.h"

/* A copy of those in force, which lasts as long as the assembly. */
SavedUsings usings_save(Assembler *as);

/* Ends every USING in force, and starts those of `saved`. */
void usings_replace(Assembler *as, SavedUsings saved);

#endif
