/* EQU statements that name later symbols. */
#ifndef S360_ASM_OPERATIONS_EQUATES_H
#define S360_ASM_OPERATIONS_EQUATES_H

#include "asm/context.h"

/* At the end of a layout pass, gives each of them its value. */
void equates_resolve(Assembler *as);

#endif
