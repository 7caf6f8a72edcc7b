/* Reading UTF-8. buffer_add_utf8 writes it. */
#ifndef S360_COMMON_UTF8_H
#define S360_COMMON_UTF8_H

#include "common/bytes.h"
#include "common/word.h"

#include <stdbool.h>

enum { UNICODE_NO_BREAK_SPACE = 0xA0, UNICODE_REPLACEMENT = 0xFFFD };

/* Whether the byte goes on with a character, rather than starts one. */
static inline bool utf8_is_follower(uint8_t byte) {
    return (byte & 0xC0) == 0x80;
}

/* Reads the character at `text` and returns its length in bytes; 0 if it is not valid UTF-8. */
size_t utf8_decode(const uint8_t *text, size_t size, uint32_t *character);

/* Steps over the next character of a C string. A byte that is not UTF-8 gives a replacement. */
uint32_t utf8_take(const char **text);

bool utf8_is_valid(Bytes text);

/* Whether every byte is from a blank to a tilde; and how many at the start are. */
bool utf8_is_printable_ascii(Bytes bytes);
size_t utf8_printable_ascii_prefix(Bytes bytes);

/* Tests eight bytes at once. One below a blank borrows, and one above a tilde carries or has its
 * high bit already. */
static inline bool utf8_word_is_printable_ascii(uint64_t word) {
    return !((word | (word - EVERY_BYTE(' ')) | (word + EVERY_BYTE(1))) & EVERY_BYTE(0x80));
}

/* Whether the code stands for a character: in range, and not half of a UTF-16 pair. */
bool unicode_is_character(uint32_t code);

static inline bool unicode_is_control(uint32_t code) {
    return code < ' ' || (code > '~' && code < UNICODE_NO_BREAK_SPACE);
}

/* Whether the character can be shown as itself. A no-break space would pass for a blank. */
static inline bool latin1_is_graphic(uint8_t code) {
    return !unicode_is_control(code) && code != UNICODE_NO_BREAK_SPACE;
}

#endif
