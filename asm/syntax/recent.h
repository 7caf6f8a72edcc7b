/* The parsed forms of short fields met lately; a copy costs a fraction of a parse. Fields that have
 * one pattern parse alike, as do 14,SAVE+12 and 15,AREA+16, and sources use few patterns. */
#ifndef S360_ASM_SYNTAX_RECENT_H
#define S360_ASM_SYNTAX_RECENT_H

#include "asm/syntax/syntax.h"

/* The place for this field of the Syntax's text, whatever it holds now; NULL if there is none. */
RecentParse *recent_find(Syntax *syntax, FieldKind field, Span span);

/* Gives the Syntax what parsing the field would. False if nothing was kept for it. */
bool recent_recall(const RecentParse *recent, Syntax *syntax);

/* Keeps what has just been parsed without error, if it is likely to be wanted. */
void recent_keep(RecentParse *recent, const Syntax *syntax);

#endif
