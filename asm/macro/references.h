/* Variable symbols where they are used: their names, subscripts and values. */
#ifndef S360_ASM_MACRO_REFERENCES_H
#define S360_ASM_MACRO_REFERENCES_H

#include "asm/macro/terms.h"

#include <string.h>

/* Whether the text has an ampersand that starts a variable symbol. */
bool references_in(Chars text);

/* Each reads from an ampersand. The name, which may be created as in &(A&N), is put in `name`. */
Chars references_read_name(Scan *scan, Name name);
Term references_read_value(Scan *scan);
Term references_read_count(Scan *scan); /* N' */

/* A subscript, from `least` up. */
size_t references_read_subscript(Scan *scan, int32_t least);

/* Pushes what the ampersand at the scan stands for in text, and steps over a period after it. */
void references_expand(Scan *scan);

/* Each pushes the field with values in place of its variable symbols. The result is valid until
 * the next push. A word loses any blanks around it. */
Chars references_substitute(Expander *ex, Chars field, uint32_t place);
Chars references_substitute_word(Expander *ex, Chars field, uint32_t place);

#endif
