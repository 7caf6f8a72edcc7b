/* Reads statements from a macro's body, or from cards, COPY members and what AINSERT has made. */
#ifndef S360_ASM_MACRO_FEED_H
#define S360_ASM_MACRO_FEED_H

#include "asm/macro/expander.h"

/* False at the end. Only open code's own feed gives inserted cards. */
bool feed_next(Expander *ex, Feed *feed, Statement *statement);

/* The next card of open code, as a comment. */
bool feed_next_card(Expander *ex, Statement *card);

/* Has the cursor read the member next. Returns NULL, or else words that say why it cannot. */
const char *feed_copy(Expander *ex, Cursor *cursor, Chars operand);

void feed_insert(Expander *ex, Chars text, bool at_front);

/* A card that was never in a file. */
TextLine feed_make_card(Expander *ex, Chars text, uint32_t number);

#endif
