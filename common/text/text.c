/* Whole files, and positions in them. */
#include "common/text.h"

#include "common/utf8.h"

#include <string.h>

enum { MOST_LINES = 4000000, MOST_MEGABYTES = 512 };

static size_t read_from_memory(void *context, uint8_t *into, size_t size) {
    Bytes *rest = context;
    if (size > rest->size)
        size = rest->size;
    if (size == 0)
        return 0;
    memcpy(into, rest->data, size);
    *rest = (Bytes){rest->data + size, rest->size - size};
    return size;
}

static void keep_line(TextLine *kept, const TextLine *line, Arena *arena) {
    const char *chars = arena_strndup(arena, line->chars, line->length);
    *kept = *line;
    kept->chars = chars;
    kept->utf8 = line->utf8 == line->chars ? chars : arena_strdup(arena, line->utf8);
}

/* Empty lines and tabs take more memory than their bytes in a file. */
static bool is_too_large(const char *name, size_t lines, size_t columns, Diagnostics *diags) {
    if (lines > MOST_LINES)
        diag_error(diags, diag_file(name), "this file has more than %d lines", MOST_LINES);
    else if (columns >> 20 >= MOST_MEGABYTES)
        diag_error(diags, diag_file(name), "this file holds more than %d MiB of text",
                   MOST_MEGABYTES);
    else
        return false;
    return true;
}

bool text_decode(Text *text, const char *name, Bytes contents, const CodePage *page, Arena *arena,
                 Diagnostics *diags) {
    VEC(TextLine) lines = {0};
    TextStream *stream = text_stream_open(name, read_from_memory, &contents, page, diags);
    size_t columns = 0;
    bool failed = false;
    for (const TextLine *line = NULL; !failed && (line = text_stream_next(stream));) {
        vec_reserve(&lines, 1);
        keep_line(&lines.items[lines.count++], line, arena);
        columns += line->length;
        failed = is_too_large(name, lines.count, columns, diags);
    }
    failed |= text_stream_failed(stream);
    size_t count = failed ? 0 : lines.count;
    *text = (Text){arena_strdup(arena, name),
                   arena_copy(arena, lines.items, count * sizeof(TextLine)), count};
    text_stream_close(stream);
    vec_free(&lines);
    return !failed;
}

Text text_slice(const Text *text, size_t first, size_t end) {
    return (Text){text->name, text->lines + first, end - first};
}

Position text_position(const char *name, const TextLine *line, size_t column) {
    return (Position){name, line->utf8, line->number, (uint32_t)column};
}

size_t text_find_foreign(const TextLine *line, size_t first, size_t last) {
    if (!line->has_foreign)
        return 0;
    for (size_t column = first ? first : 1; column <= last && column <= line->length; column++)
        if (line->chars[column - 1] == TEXT_FOREIGN)
            return column;
    return 0;
}

/* What a word processor puts in place of the characters typed. */
static const char *advice_for(uint32_t character) {
    if (character >= 0x2018 && character <= 0x201B)
        return " is a typographic quote; type a plain ' instead";
    if (character >= 0x201C && character <= 0x201F)
        return " is a typographic quote; type a plain \" instead";
    if ((character >= 0x2010 && character <= 0x2015) || character == 0x2212)
        return " is a typographic dash; type a plain - instead";
    if (character == UNICODE_REPLACEMENT)
        return " stands for a character that an earlier conversion lost; type it again";
    return " is not in the EBCDIC code page";
}

void text_report_foreign(const char *name, const TextLine *line, size_t column,
                         Diagnostics *diags) {
    const uint8_t *at = (const uint8_t *)line->utf8;
    const uint8_t *end = at + strlen(line->utf8);
    uint32_t character = 0;
    size_t length = 0;
    for (size_t i = 0; i < column; i++) {
        at += length;
        length = utf8_decode(at, (size_t)(end - at), &character);
    }
    diag_error(diags, text_position(name, line, column), "the character %.*s (U+%04X)%s",
               (int)length, (const char *)at, character, advice_for(character));
}
