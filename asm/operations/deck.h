/* The directives that deal in whole cards: PUNCH, REPRO and ISEQ. */
#ifndef S360_ASM_OPERATIONS_DECK_H
#define S360_ASM_OPERATIONS_DECK_H

#include "asm/context.h"

/* Checks the current statement's cards, as the last ISEQ asked. */
void deck_check_sequence(Assembler *as);

#endif
