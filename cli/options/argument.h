/* Readers of options' arguments. Each returns NULL, or what the text should have been. */
#ifndef S360_CLI_OPTIONS_ARGUMENT_H
#define S360_CLI_OPTIONS_ARGUMENT_H

#include "cli/host/dd.h"

#include <time.h>

const char *argument_path(const char **path, const char *text);
const char *argument_count(uint64_t *count, const char *text);
const char *argument_seconds(uint64_t *milliseconds, const char *text);

/* YYYY-MM-DD, with or without THH:MM:SS, in UTC. */
const char *argument_date(time_t *date, const char *text);

/* An external or DD name, which comes out in upper case. */
const char *argument_name(const char **name, const char *text, Arena *arena);

/* From UTF-8. */
const char *argument_latin1(const char **latin1, const char *text, Arena *arena);

/* For readers whose own message says what they take. */
bool argument_is_hex(uint32_t *value, const char *text, uint32_t highest);

/* Ends `text` at the mark and returns what follows; NULL if there is no mark. */
char *argument_cut_at(char *text, char mark);

/* Ends the path at its first lone comma. Returns what follows that, or NULL. */
char *argument_split_path(char *path);

/* NAME=PATH[,ATTRIBUTE]... */
const char *argument_dd(Dd *dd, const char *text, Arena *arena);

#endif
