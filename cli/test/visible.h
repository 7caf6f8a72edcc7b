/* Shows names and text that cannot be trusted. What comes out is valid in UTF-8 and XML, has no
 * line end or control character, and differs wherever what went in did. */
#ifndef S360_CLI_TEST_VISIBLE_H
#define S360_CLI_TEST_VISIBLE_H

#include "common/buffer.h"

/* Adds the character that `*text` starts with, and steps past it. A byte that is not UTF-8 comes
 * out as <FF> and an invisible character as <U+00A0>. Returns the number of columns added. */
size_t visible_add_character(Buffer *out, const char **text);

const char *visible_copy(const char *text, Arena *arena);

/* Adds the first lines of `text`, each with a line end, and says how many are left out. */
void visible_add_lines(Buffer *out, const char *text, size_t most_lines);

#endif
