/* Reads ahead in open code for a sequence symbol, or for the statement that defines a symbol. */
#ifndef S360_ASM_MACRO_LOOKAHEAD_H
#define S360_ASM_MACRO_LOOKAHEAD_H

#include "asm/macro/expander.h"

/* Its name without the period; empty if the statement has no sequence symbol. */
Chars lookahead_sequence_symbol(const Statement *statement);

/* Records the sequence symbol, if any, of the statement at `place`. False if it is a duplicate. */
bool lookahead_note_target(Expander *ex, const Statement *statement, const Cursor *place);

/* Each returns NULL if there is none. The search for a definition stops at END. */
const Cursor *lookahead_find_target(Expander *ex, Chars name);
const Statement *lookahead_find_definition(Expander *ex, Chars name);

#endif
