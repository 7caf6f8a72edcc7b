/* Machine instructions. */
#ifndef S360_ASM_OPERATIONS_INSTRUCTIONS_H
#define S360_ASM_OPERATIONS_INSTRUCTIONS_H

#include "asm/context.h"

void instructions_assemble(Assembler *as);

#endif
