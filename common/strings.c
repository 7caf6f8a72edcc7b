/* Changes the case of strings, and formats them into an arena. */
#include "common/strings.h"

#include <stdlib.h>

char *string_upper(char *text) {
    for (char *at = text; *at; at++)
        if (*at >= 'a' && *at <= 'z')
            *at = (char)(*at - 'a' + 'A');
    return text;
}

char *arena_upper(Arena *arena, const char *text, size_t length) {
    return string_upper(arena_strndup(arena, text, length));
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
    char *text = mem_vformat(format, arguments);
    char *copy = arena_strdup(arena, text);
    free(text);
    return copy;
}
