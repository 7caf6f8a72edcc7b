/* Tells the characters of names by a table, which costs less than comparing, and looks names up. */
#include "asm/source/names.h"

#include <string.h>

#define IS_LETTER(c)                                                                               \
    (((c) >= 'A' && (c) <= 'Z') || ((c) >= 'a' && (c) <= 'z') || (c) == '$' || (c) == '#' ||       \
     (c) == '@' || (c) == '_')
#define ONE(c) IS_LETTER(c) ? NAME_LETTER : (c) >= '0' && (c) <= '9' ? NAME_DIGIT : NAME_OTHER
#define FOUR(c) ONE(c), ONE((c) + 1), ONE((c) + 2), ONE((c) + 3)
#define SIXTEEN(c) FOUR(c), FOUR((c) + 4), FOUR((c) + 8), FOUR((c) + 12)

const unsigned char name_characters[UCHAR_MAX + 1] = {
    SIXTEEN(0x00), SIXTEEN(0x10), SIXTEEN(0x20), SIXTEEN(0x30),
    SIXTEEN(0x40), SIXTEEN(0x50), SIXTEEN(0x60), SIXTEEN(0x70),
};

bool name_consists_of(const char *text, size_t length, const char *allowed) {
    for (size_t i = 0; i < length; i++)
        if (!text[i] || !strchr(allowed, name_upper(text[i])))
            return false;
    return length > 0;
}

static bool is_folded(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (text[i] != name_upper(text[i]))
            return false;
    return length <= NAME_MAX_LENGTH;
}

/* Most names are written in upper case, and need no copy. */
void *name_look_up(const Map *map, const char *text, size_t length) {
    void *found = map_get_n(map, text, length);
    if (found || is_folded(text, length))
        return found;
    Name name;
    return map_get_n(map, name, name_fold(name, text, length));
}
