/* Writes side files, a row at a time. */
#include "common/format/sourcemap_layout.h"

#include "common/compiler.h"
#include "common/utf8.h"

#include <string.h>

enum { ROW_ROOM = COUNT_OF(statement_columns) * sizeof "-4294967295," }; /* the widest table */

static inline bool copy_plain_word(uint8_t *to, const char *text) {
    uint64_t word = word_at(text);
    memcpy(to, &word, sizeof word);
    return utf8_word_is_printable_ascii(word) && !word_holds(word, '"') && !word_holds(word, '\\');
}

/* Gives up, and returns false, if the text needs an escape. */
static bool copy_plain(uint8_t *to, const char *text, size_t length) {
    const size_t step = sizeof(uint64_t);
    if (length < step) {
        for (size_t at = 0; at < length; at++) {
            to[at] = (uint8_t)text[at];
            if (!needs_no_escape(to[at]))
                return false;
        }
        return true;
    }
    for (size_t at = 0; at < length - step; at += step)
        if (!copy_plain_word(to + at, text + at))
            return false;
    return copy_plain_word(to + length - step, text + length - step);
}

/* A file name need not be UTF-8, as JSON must; one that is not is taken for Latin-1. */
static void write_text(Buffer *out, const char *text) {
    bool keeps_high_bytes = utf8_is_valid((Bytes){(const uint8_t *)text, strlen(text)});
    for (const uint8_t *at = (const uint8_t *)text; *at; at++) {
        if (needs_no_escape(*at) || (*at > ASCII_DELETE && keeps_high_bytes))
            buffer_add_byte(out, *at);
        else
            buffer_printf(out, "\\u%04x", *at);
    }
}

#define TENS(tens)                                                                                 \
#tens "0" #tens "1" #tens "2" #tens "3" #tens "4" #tens "5" #tens "6" #tens "7" #tens          \
          "8" #tens "9"

static const char digit_pairs[] =
    TENS(0) TENS(1) TENS(2) TENS(3) TENS(4) TENS(5) TENS(6) TENS(7) TENS(8) TENS(9);

static uint8_t *put_pair(uint8_t *at, uint32_t number) {
    memcpy(at, digit_pairs + 2 * (size_t)number, 2);
    return at + 2;
}

static inline uint8_t *put_below_100(uint8_t *at, uint32_t number) {
    if (number >= 10)
        return put_pair(at, number);
    *at = (uint8_t)('0' + number);
    return at + 1;
}

/* Many times as fast as printf, which would take most of an assembly's time. */
static uint8_t *put_long_digits(uint8_t *at, uint32_t number) {
    if (number < 100)
        return put_below_100(at, number);
    if (number < 10000)
        return put_pair(put_below_100(at, number / 100), number % 100);
    uint32_t high = number / 10000, low = number % 10000;
    at = high < 100 ? put_below_100(at, high) : put_long_digits(at, high);
    return put_pair(put_pair(at, low / 100), low % 100);
}

static inline uint8_t *put_number(uint8_t *at, ValueKind kind, const void *field) {
    uint32_t number = kind >= VALUE_BYTE ? *(const uint8_t *)field : *(const uint32_t *)field;
    if (kind == VALUE_SIGNED && number > INT32_MAX) {
        *at++ = '-';
        number = 0 - number;
    }
    return number < 100 ? put_below_100(at, number) : put_long_digits(at, number);
}

/* Makes room for a row with so much text, and returns where the row goes on. */
static uint8_t *open_row(Buffer *out, size_t text_length) {
    size_t room = ROW_ROOM + text_length;
    return out->capacity - out->size > room ? out->data + out->size : buffer_fill(out, 0, room);
}

static uint8_t *put_text(Buffer *out, const uint8_t *at, const char *text) {
    size_t length = strlen(text), start = (size_t)(at - out->data);
    out->size = start;
    uint8_t *to = open_row(out, length);
    if (copy_plain(to, text, length))
        return to + length;
    out->size = start;
    write_text(out, text);
    return open_row(out, 0);
}

/* This is most of the work of writing. It goes by a pointer, not by a call for each value, and once
 * it is in line and unrolled, nothing is left of the table of columns. */
FOLDED void write_row(Buffer *out, const Table *table, const char *item, bool is_first) {
    uint8_t *at = open_row(out, 0);
    if (!is_first)
        *at++ = ',';
    *at++ = '\n';
    *at++ = '[';
    const size_t count = table->column_count;
#pragma GCC unroll 16
    for (size_t i = 0; i < count; i++) {
        const Column *column = &table->columns[i];
        const void *field = item + column->offset;
        if (column->kind == VALUE_TEXT) {
            *at++ = '"';
            at = put_text(out, at, *(const char *const *)field);
            *at++ = '"';
        } else {
            at = put_number(at, column->kind, field);
        }
        *at++ = ',';
    }
    at[-1] = ']';
    out->size = (size_t)(at - out->data);
}

FOLDED void write_table(Buffer *out, const Table *table, const void *items, size_t count) {
    buffer_printf(out, ",\n\"%s\":[", table->name);
    for (size_t i = 0; i < count; i++)
        write_row(out, table, (const char *)items + i * table->item_size, i == 0);
    buffer_add_byte(out, ']');
}

static void write_map(Buffer *out, const SourceMap *map) {
    buffer_printf(out, "{\"units\":%u", map->units);
    write_table(out, &files, map->files.items, map->files.count);
    write_table(out, &sections, map->sections.items, map->sections.count);
    write_table(out, &statements, map->statements.items, map->statements.count);
    write_table(out, &symbols, map->symbols.items, map->symbols.count);
    write_table(out, &usings, map->usings.items, map->usings.count);
    buffer_add_byte(out, '}');
}

void sourcemap_write(const SourceMap *maps, size_t count, Bytes described, Buffer *out) {
    buffer_printf(out, "{\"format\":\"%s\",\"version\":%d,\"checksum\":\"%s\",\"modules\":[",
                  FORMAT_NAME, FORMAT_VERSION, checksum_of(described).digits);
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(out, i ? ",\n" : "\n");
        write_map(out, &maps[i]);
    }
    buffer_add_text(out, "]}\n");
}
