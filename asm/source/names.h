/* The characters of names. These do not depend on the host's locale. */
#ifndef S360_ASM_SOURCE_NAMES_H
#define S360_ASM_SOURCE_NAMES_H

#include "common/map.h"

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

enum { NAME_MAX_LENGTH = 63 };

typedef char Name[NAME_MAX_LENGTH + 1];

enum { NAME_OTHER, NAME_DIGIT, NAME_LETTER };

/* Which of those each Latin-1 character is. */
extern const unsigned char name_characters[UCHAR_MAX + 1];

static inline char name_upper(char c) {
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline bool name_is_letter(char c) {
    return name_characters[(unsigned char)c] >= NAME_LETTER;
}

static inline bool name_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool name_is_part(char c) {
    return name_characters[(unsigned char)c] >= NAME_DIGIT;
}

/* The length of the name that starts `text`; 0 if none does. */
static inline size_t name_length(const char *text, size_t room) {
    size_t length = 0;
    if (room > 0 && name_is_letter(text[0]))
        while (length < room && name_is_part(text[length]))
            length++;
    return length;
}

/* Whether `text`, in any letter case, is `word`, which is in upper case. */
static inline bool name_equals(const char *text, size_t length, const char *word) {
    for (size_t i = 0; i < length; i++)
        if (!word[i] || name_upper(text[i]) != word[i])
            return false;
    return !word[length];
}

/* R0 to R15, in either case. */
static inline bool name_is_register(const char *text, size_t length) {
    if (length < 2 || name_upper(text[0]) != 'R' || !name_is_digit(text[1]))
        return false;
    return length == 2 || (length == 3 && text[1] == '1' && text[2] >= '0' && text[2] <= '5');
}

/* Copies `text` in upper case, cut to fit, and returns the length copied. */
static inline size_t name_fold(Name name, const char *text, size_t length) {
    if (length > NAME_MAX_LENGTH)
        length = NAME_MAX_LENGTH;
    for (size_t i = 0; i < length; i++)
        name[i] = name_upper(text[i]);
    name[length] = '\0';
    return length;
}

/* Whether the text is not empty and, in upper case, has only characters of `allowed`. */
bool name_consists_of(const char *text, size_t length, const char *allowed);

/* Looks a name up, in any letter case, in a map whose keys are in upper case. */
void *name_look_up(const Map *map, const char *text, size_t length);

#endif
