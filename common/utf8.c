#include "common/utf8.h"

#include <string.h>

bool unicode_is_character(uint32_t code) {
    return code < 0xD800 || (code >= 0xE000 && code <= 0x10FFFF);
}

size_t utf8_decode(const uint8_t *text, size_t size, uint32_t *character) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (size == 0)
        return 0;
    *character = text[0];
    if (text[0] < 0x80)
        return 1;
    size_t length = text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : 2;
    if (text[0] < 0xC0 || text[0] > 0xF4 || length > size)
        return 0;
    uint32_t code = text[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!utf8_is_follower(text[i]))
            return 0;
        code = code << 6 | (text[i] & 0x3FU);
    }
    if (code < smallest[length] || !unicode_is_character(code))
        return 0;
    *character = code;
    return length;
}

bool utf8_is_valid(Bytes text) {
    uint32_t character = 0;
    for (size_t at = 0, length = 0; at < text.size; at += length) {
        length = utf8_decode(text.data + at, text.size - at, &character);
        if (length == 0)
            return false;
    }
    return true;
}

uint32_t utf8_take(const char **text) {
    enum { LONGEST_CHARACTER = 4 };
    uint32_t character;
    size_t size =
        utf8_decode((const uint8_t *)*text, strnlen(*text, LONGEST_CHARACTER), &character);
    *text += size ? size : 1;
    return size ? character : UNICODE_REPLACEMENT;
}

size_t utf8_printable_ascii_prefix(Bytes bytes) {
    size_t at = 0;
    while (bytes.size - at >= sizeof(uint64_t) &&
           utf8_word_is_printable_ascii(word_at(bytes.data + at)))
        at += sizeof(uint64_t);
    while (at < bytes.size && bytes.data[at] >= ' ' && bytes.data[at] <= '~')
        at++;
    return at;
}

bool utf8_is_printable_ascii(Bytes bytes) {
    return utf8_printable_ascii_prefix(bytes) == bytes.size;
}
