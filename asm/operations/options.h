/* Assembler options that the source itself gives. */
#ifndef S360_ASM_OPERATIONS_OPTIONS_H
#define S360_ASM_OPERATIONS_OPTIONS_H

#include "asm/context.h"

/* Obeys the current statement if it is one of the *PROCESS statements that may start a source. */
void options_read_process(Assembler *as);

#endif
