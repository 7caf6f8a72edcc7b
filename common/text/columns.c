/* Decodes a line, expands its tabs, and drops what takes no column. */
#include "common/text/columns.h"

#include "common/text/encoding.h"
#include "common/utf8.h"

#include <string.h>

enum { TAB_WIDTH = 8, ZERO_WIDTH_SPACE = 0x200B, BYTE_ORDER_MARK = 0xFEFF, LATIN1_CASE_BIT = 0x20 };

/* macOS may save an accented letter as the plain letter and a combining accent. */
static uint32_t compose(uint32_t letter, uint32_t accent) {
    static const struct {
        uint32_t accent;
        const char *capitals, *composed;
    } accents[] = {
        {0x300, "AEIOU", "\xC0\xC8\xCC\xD2\xD9"},
        {0x301, "AEIOUY", "\xC1\xC9\xCD\xD3\xDA\xDD"},
        {0x302, "AEIOU", "\xC2\xCA\xCE\xD4\xDB"},
        {0x303, "ANO", "\xC3\xD1\xD5"},
        {0x308, "AEIOU", "\xC4\xCB\xCF\xD6\xDC"},
        {0x30A, "A", "\xC5"},
        {0x327, "C", "\xC7"},
    };
    if (letter == 'y' && accent == 0x308)
        return 0xFF; /* the one with no capital in Latin-1 */
    for (size_t i = 0; i < COUNT_OF(accents); i++)
        for (size_t j = 0; accents[i].accent == accent && accents[i].capitals[j]; j++)
            if ((letter & ~(uint32_t)LATIN1_CASE_BIT) == (uint8_t)accents[i].capitals[j])
                return (uint8_t)accents[i].composed[j] | (letter & LATIN1_CASE_BIT);
    return 0;
}

static void add_character(Columns *columns, uint32_t character) {
    uint32_t composed =
        columns->characters.count ? compose(*vec_last(&columns->characters), character) : 0;
    if (composed)
        *vec_last(&columns->characters) = composed;
    else if (character != BYTE_ORDER_MARK && character != ZERO_WIDTH_SPACE)
        vec_push(&columns->characters, character);
}

static void add_tab(Columns *columns) {
    do
        vec_push(&columns->characters, ' ');
    while (columns->characters.count % TAB_WIDTH != 0);
}

/* Fills in the characters of `line`. */
static TextLine finish(Columns *columns, TextLine line) {
    while (columns->characters.count && *vec_last(&columns->characters) == ' ')
        columns->characters.count--;
    columns->chars.size = columns->utf8.size = 0;
    for (size_t i = 0; i < columns->characters.count; i++) {
        uint32_t character = columns->characters.items[i];
        line.has_foreign |= character > UINT8_MAX;
        buffer_add_byte(&columns->chars, character > UINT8_MAX ? TEXT_FOREIGN : (uint8_t)character);
        buffer_add_utf8(&columns->utf8, character ? character : ' ');
    }
    line.chars = buffer_text(&columns->chars);
    line.utf8 = buffer_text(&columns->utf8);
    line.length = (uint32_t)columns->chars.size;
    return line;
}

static TextLine from_plain_ascii(Columns *columns, Bytes line) {
    while (line.size > 0 && line.data[line.size - 1] == ' ')
        line.size--;
    columns->chars.size = 0;
    buffer_add(&columns->chars, line.data, line.size);
    const char *text = buffer_text(&columns->chars);
    return (TextLine){.chars = text, .utf8 = text, .length = (uint32_t)line.size};
}

TextLine columns_from_host(Columns *columns, Bytes utf8_or_windows_1252) {
    Bytes line = utf8_or_windows_1252;
    if (utf8_is_printable_ascii(line))
        return from_plain_ascii(columns, line);
    bool is_utf8 = utf8_is_valid(line);
    TextLine found = {0};
    bool quoted = false;
    columns->characters.count = 0;
    for (size_t at = 0; at < line.size;) {
        uint32_t character = encoding_from_windows_1252(line.data[at]);
        at += is_utf8 ? utf8_decode(line.data + at, line.size - at, &character) : 1;
        quoted ^= character == '\'';
        found.had_tabs |= character == '\t';
        if (character == '\t')
            add_tab(columns);
        else if (character == '\f' && columns->characters.count == 0)
            found.starts_page = true;
        else /* Code copied from a web page is spaced with no-break spaces. */
            add_character(columns,
                          character == UNICODE_NO_BREAK_SPACE && !quoted ? ' ' : character);
    }
    return finish(columns, found);
}

TextLine columns_from_ebcdic(Columns *columns, Bytes ebcdic, const CodePage *page) {
    columns->characters.count = 0;
    for (size_t i = 0; i < ebcdic.size; i++)
        vec_push(&columns->characters, page->to_latin1[ebcdic.data[i]]);
    return finish(columns, (TextLine){0});
}

void columns_free(Columns *columns) {
    vec_free(&columns->characters);
    buffer_free(&columns->chars);
    buffer_free(&columns->utf8);
}
