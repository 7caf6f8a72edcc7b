/* Small jobs on C strings. Only the letters a to z have an upper case, whatever the locale. */
#ifndef S360_COMMON_STRINGS_H
#define S360_COMMON_STRINGS_H

#include "common/mem.h"

/* Changes the text in place, and returns it. */
char *string_upper(char *text);

/* A copy of `length` characters, in upper case. */
NEVER_NULL char *arena_upper(Arena *arena, const char *text, size_t length);

NEVER_NULL char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
NEVER_NULL char *arena_vformat(Arena *arena, const char *format, va_list arguments)
    PRINTF_LIKE(2, 0);

#endif
