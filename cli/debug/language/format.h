/* Writes values for the user. */
#ifndef S360_CLI_DEBUG_LANGUAGE_FORMAT_H
#define S360_CLI_DEBUG_LANGUAGE_FORMAT_H

#include "cli/debug/language/expression.h"

/* The letters that may follow print/. */
#define FORMAT_LETTERS "acdfpstuxz"

/* Appends a value by its type, or by `letter` unless that is 0. A DSECT takes several lines. */
bool format_value(Buffer *out, const Scope *scope, const Value *value, char letter);

/* The same, as if the value's contents were `bytes`, which value_read has given. */
void format_contents(Buffer *out, const Scope *scope, const Value *value, char letter, Bytes bytes);

/* One element, by a letter. */
void format_bytes(Buffer *out, const Scope *scope, char letter, Bytes bytes);

#endif
