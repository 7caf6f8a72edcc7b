/* Looks behind an error for the slip that caused it, so that one mistake gives one message, in the
 * terms of whoever made it. Nothing here decides whether a program is wrong. */
#ifndef S360_ASM_ADVICE_ADVICE_H
#define S360_ASM_ADVICE_ADVICE_H

#include "asm/context.h"

/* After the first pass. If the text is no assembler source at all, makes that its only error and
 * returns true. */
bool advice_on_source(Assembler *as, Statement *first);

/* Whether the current statement's operation is known only by chance, as in "  N DC F'1'" and "//IN
 * DD *". */
bool advice_operation_is_misread(Assembler *as);

/* Reports that, or an operation that is unknown. It is called in every pass. */
void advice_on_operation(Assembler *as);

/* Whether the user may have meant the statement's directive or macro for a label, as in
 * "  SAVE DS 18F". Such a statement can be right, so this serves only to explain an error. */
bool advice_may_be_label(Assembler *as, const Statement *statement);

/* Reports the first use of a name that nothing defines. */
void advice_on_undefined(Assembler *as, const char *name, uint32_t at);

/* Whether an error at `at` only follows from another, such as a label that is malformed. */
bool advice_is_consequence(Assembler *as, uint32_t at);

/* For an error at `at`: a better message, in Latin-1, and perhaps a better place.
 * Returns false if there is none. */
bool advice_on_operands(Assembler *as, uint32_t *at, Buffer *message);

#endif
