/* Signatures and guesses that name an encoding, and conversion from the ones that are not UTF-8. */
#include "common/text/encoding.h"

#include "common/codepage.h"
#include "common/utf8.h"

#include <string.h>

enum { SAMPLE_SIZE = 4096 };
enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATE_BITS = 10 };

static const struct {
    const char *bytes;
    size_t size;
    Encoding encoding;
} signatures[] = {
    {"\xEF\xBB\xBF", 3, {.unit_size = 1}},
    {"\xFF\xFE\0\0", 4, {.unit_size = 4, .little_endian = true}},
    {"\0\0\xFE\xFF", 4, {.unit_size = 4}},
    {"\xFF\xFE", 2, {.unit_size = 2, .little_endian = true}},
    {"\xFE\xFF", 2, {.unit_size = 2}},
    {"%PDF-", 5, {.not_text = "a PDF document"}},
    {"{\\rtf", 5, {.not_text = "a rich text (RTF) document"}},
    {"PK\3\4", 4, {.not_text = "a ZIP archive or an office document"}},
    {"\xD0\xCF\x11\xE0", 4, {.not_text = "an office document"}},
    {"\x1F\x8B", 2, {.not_text = "a gzip archive"}},
    {"7z\xBC\xAF", 4, {.not_text = "a 7-Zip archive"}},
    {"Rar!\x1A", 5, {.not_text = "a RAR archive"}},
    {"\0\5\x16\7", 4, {.not_text = "what macOS keeps about another file"}},
    {"\x89PNG", 4, {.not_text = "a picture"}},
    {"\xFF\xD8\xFF", 3, {.not_text = "a picture"}},
    {"\177ELF", 4, {.not_text = "a program for this computer"}},
    {"\x02\xC5\xE2\xC4", 4, {.not_text = "an object deck"}},
};

/* Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
static bool has_ascii_units(Bytes sample, size_t low_half) {
    size_t units = sample.size / 2;
    size_t ascii = 0;
    for (size_t i = 0; i < units; i++) {
        uint8_t low = sample.data[2 * i + low_half];
        ascii += low != 0 && low < 0x80 && sample.data[2 * i + 1 - low_half] == 0;
    }
    return units >= 2 && 4 * ascii >= 3 * units;
}

static bool is_word_character(uint8_t c) {
    return c == ' ' || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

static bool is_ascii(Bytes sample) {
    uint8_t bits = 0;
    for (size_t i = 0; i < sample.size; i++)
        bits |= sample.data[i];
    return bits < 0x80;
}

static bool looks_like_ebcdic(Bytes sample) {
    if (is_ascii(sample) || utf8_is_valid(sample))
        return false;
    size_t as_ascii = 0;
    size_t as_ebcdic = 0;
    size_t ascii_gaps = 0;
    size_t ebcdic_blanks = 0;
    for (size_t i = 0; i < sample.size; i++) {
        uint8_t byte = sample.data[i];
        as_ascii += is_word_character(byte);
        as_ebcdic += is_word_character(codepage_default()->to_latin1[byte]);
        ascii_gaps += byte == ' ' || byte == '\n';
        ebcdic_blanks += byte == EBCDIC_BLANK;
    }
    return as_ebcdic > as_ascii && ebcdic_blanks > 4 * ascii_gaps;
}

Encoding encoding_detect(Bytes start) {
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        if (start.size >= signatures[i].size &&
            memcmp(start.data, signatures[i].bytes, signatures[i].size) == 0)
            return signatures[i].encoding;
    Bytes sample = {start.data, start.size < SAMPLE_SIZE ? start.size : SAMPLE_SIZE};
    bool has_nul = sample.size > 0 && memchr(sample.data, 0, sample.size);
    if (has_nul && has_ascii_units(sample, 0))
        return (Encoding){.unit_size = 2, .little_endian = true};
    if (has_nul && has_ascii_units(sample, 1))
        return (Encoding){.unit_size = 2};
    return (Encoding){.unit_size = 1, .ebcdic = looks_like_ebcdic(sample)};
}

static uint32_t unit_at(const Encoding *encoding, const uint8_t *at) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding->unit_size; i++)
        unit = unit << 8 | at[encoding->little_endian ? encoding->unit_size - 1 - i : i];
    return unit;
}

static bool is_surrogate(uint32_t unit, uint32_t half) {
    return unit >> SURROGATE_BITS == half >> SURROGATE_BITS;
}

size_t encoding_add_wide(const Encoding *encoding, Buffer *utf8, Bytes wide) {
    size_t step = encoding->unit_size;
    size_t at = 0;
    for (; at + step <= wide.size; at += step) {
        uint32_t code = unit_at(encoding, wide.data + at);
        if (is_surrogate(code, HIGH_SURROGATE)) {
            if (at + 2 * step > wide.size)
                break;
            uint32_t low = unit_at(encoding, wide.data + at + step);
            if (is_surrogate(low, LOW_SURROGATE)) {
                code = 0x10000 + ((code - HIGH_SURROGATE) << SURROGATE_BITS) + low - LOW_SURROGATE;
                at += step;
            }
        }
        buffer_add_utf8(utf8, unicode_is_character(code) ? code : UNICODE_REPLACEMENT);
    }
    return at;
}

uint32_t encoding_from_windows_1252(uint8_t byte) {
    static const uint16_t from_80[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? from_80[byte - 0x80] : byte;
}
