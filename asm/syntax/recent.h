/* The parsed forms of short fields met lately. Sources say 14,12,12(13), 0H and =F'1' again and
 * again, and macros do so at every call; a copy costs a tenth of a parse. */
#ifndef S360_ASM_SYNTAX_RECENT_H
#define S360_ASM_SYNTAX_RECENT_H

#include "asm/syntax/syntax.h"

/* The place for this field of the Syntax's text, whatever it holds now; NULL if there is none. */
RecentParse *recent_find(Syntax *syntax, FieldKind field, Span span);

/* Gives the Syntax what was kept for the field. False if nothing was. */
bool recent_recall(const RecentParse *recent, Syntax *syntax);

/* Keeps what has just been parsed without error, if it is likely to be wanted. */
void recent_keep(RecentParse *recent, const Syntax *syntax);

#endif
