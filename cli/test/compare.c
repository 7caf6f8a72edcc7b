/* Shows the first lines that differ, one above the other, with a caret. */
#include "cli/test/compare.h"

#include "cli/test/visible.h"
#include "common/strings.h"
#include "common/utf8.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_SHOWN = 3, WIDEST_EXCERPT = 100, BYTES_SHOWN = 16, LAST_ASCII = 0x7E };

static const char EXPECTED[] = "  expected: ", ACTUAL[] = "  got:      ", MIDDLE_DOT[] = "\xC2\xB7";

typedef struct {
    const char *text; /* as it is compared */
    uint32_t number;
    bool starts_page;
} Line;

typedef VEC(Line) LineList;

static const char *normalize(const char *text, Leniency ignored, Arena *arena) {
    if (!ignored.spacing && !ignored.letter_case)
        return text;
    char *copy = arena_alloc(arena, strlen(text) + 1), *end = copy;
    for (; *text; text++)
        if (!ignored.spacing || *text != ' ' || (end > copy && end[-1] != ' '))
            *end++ = *text;
    return ignored.letter_case ? string_upper(copy) : copy;
}

static bool has_pages(const Text *text) {
    for (size_t i = 0; i < text->count; i++)
        if (text->lines[i].starts_page)
            return true;
    return false;
}

static LineList lines_of(const Text *text, Leniency ignored, bool counts_pages, Arena *arena) {
    LineList lines = {0};
    for (size_t i = 0; i < text->count; i++) {
        const TextLine *line = &text->lines[i];
        if (line->length > 0 || !ignored.blank_lines)
            vec_push(&lines, (Line){normalize(line->utf8, ignored, arena), line->number,
                                    counts_pages && line->starts_page});
    }
    while (lines.count > 0 && !*vec_last(&lines)->text)
        lines.count--;
    return lines;
}

/* In bytes, and to the start of a character. */
static size_t common_length(const char *left, const char *right) {
    size_t length = 0;
    while (left[length] && left[length] == right[length])
        length++;
    while (length > 0 && utf8_is_follower((uint8_t)left[length]))
        length--;
    return length;
}

static size_t count_characters(const char *text, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !utf8_is_follower((uint8_t)text[i]);
    return count;
}

/* Adds the line from the byte `start`. Returns the column at which the byte `mark` is shown. */
static size_t add_excerpt(Buffer *out, const char *label, const char *line, size_t start,
                          size_t mark, bool shows_blanks) {
    const char *opening = start ? "..." : *line ? "" : "(a blank line)";
    buffer_printf(out, "%s%s", label, opening);
    size_t width = 0, marked = 0;
    const char *at = line + start;
    while (*at && (width < WIDEST_EXCERPT || at <= line + mark)) {
        if (*at == ' ' && shows_blanks) {
            buffer_add_text(out, MIDDLE_DOT);
            at++;
            width++;
        } else {
            width += visible_add_character(out, &at);
        }
        marked = at <= line + mark ? width : marked;
    }
    buffer_add_text(out, *at ? "...\n" : "\n");
    return strlen(label) + (start ? strlen(opening) : 0) + marked;
}

static uint32_t first_character(const char *text) {
    uint32_t character = 0;
    utf8_decode((const uint8_t *)text, strlen(text) + 1, &character);
    return character;
}

/* Some characters look alike, as the letter O and zero do. */
static void add_hint(Buffer *out, uint32_t expected, uint32_t actual) {
    if (!expected || !actual)
        return;
    if (expected > LAST_ASCII || actual > LAST_ASCII)
        buffer_printf(out, " U+%04" PRIX32 ", not U+%04" PRIX32, actual, expected);
    else if (expected == '0' && actual == 'O')
        buffer_add_text(out, " the letter O, not zero");
    else if (expected == 'O' && actual == '0')
        buffer_add_text(out, " zero, not the letter O");
}

static void add_pair(Buffer *out, const char *title, const Line *expected, const Line *actual) {
    size_t common = common_length(expected->text, actual->text);
    size_t column = count_characters(actual->text, common) + 1;
    size_t start = column > WIDEST_EXCERPT * 3 / 4 ? common - WIDEST_EXCERPT / 2 : 0;
    while (utf8_is_follower((uint8_t)actual->text[start]))
        start++;
    uint32_t wanted = first_character(expected->text + common);
    uint32_t found = first_character(actual->text + common);
    bool shows_blanks = wanted == ' ' || found == ' ';
    buffer_printf(out, "%s, line %" PRIu32 ", column %zu:\n", title, actual->number, column);
    add_excerpt(out, EXPECTED, expected->text, start, common, shows_blanks);
    buffer_fill(out, ' ', add_excerpt(out, ACTUAL, actual->text, start, common, shows_blanks));
    buffer_add_byte(out, '^');
    add_hint(out, wanted, found);
    buffer_add_byte(out, '\n');
}

static void add_difference(Buffer *out, const char *title, const Line *expected,
                           const Line *actual) {
    if (strcmp(expected->text, actual->text) != 0) {
        add_pair(out, title, expected, actual);
        return;
    }
    buffer_printf(out, "%s, line %" PRIu32 " should %sstart a new page:\n", title, actual->number,
                  expected->starts_page ? "" : "not ");
    add_excerpt(out, ACTUAL, actual->text, 0, 0, false);
}

static bool differ(const Line *expected, const Line *actual) {
    return expected->starts_page != actual->starts_page ||
           strcmp(expected->text, actual->text) != 0;
}

/* A blank line says little, so those after it are shown too. */
static void add_surplus(Buffer *out, const char *label, const LineList *lines, size_t first) {
    for (size_t i = first; i < lines->count && i < first + MOST_SHOWN; i++) {
        add_excerpt(out, label, lines->items[i].text, 0, 0, false);
        if (*lines->items[i].text)
            return;
    }
}

static void add_lengths(Buffer *out, const char *title, const LineList *expected,
                        const LineList *actual, bool shows_line) {
    buffer_printf(out, "%s has %zu line%s, not %zu", title, actual->count,
                  actual->count == 1 ? "" : "s", expected->count);
    if (!shows_line) {
        buffer_add_byte(out, '\n');
    } else if (expected->count > actual->count) {
        buffer_add_text(out, "; the first that it lacks is:\n");
        add_surplus(out, EXPECTED, expected, actual->count);
    } else {
        buffer_add_text(out, "; the first too many is:\n");
        add_surplus(out, ACTUAL, actual, expected->count);
    }
}

/* After a line that is missing or extra every line differs, so then one is enough to show. */
static bool compare_lines(const LineList *expected, const LineList *actual, const char *title,
                          Buffer *out) {
    size_t most_shown = expected->count == actual->count ? MOST_SHOWN : 1, differing = 0;
    for (size_t i = 0; i < expected->count && i < actual->count; i++)
        if (differ(&expected->items[i], &actual->items[i]) && differing++ < most_shown)
            add_difference(out, title, &expected->items[i], &actual->items[i]);
    if (expected->count != actual->count)
        add_lengths(out, title, expected, actual, differing == 0);
    else if (differing > most_shown)
        buffer_printf(out, "%s differs in %zu of its %zu lines\n", title, differing, actual->count);
    return differing == 0 && expected->count == actual->count;
}

bool compare_texts(const Text *expected, const Text *actual, Leniency ignored, const char *title,
                   Buffer *out) {
    Arena arena = {0};
    bool counts_pages = !ignored.blank_lines && has_pages(expected);
    LineList wanted = lines_of(expected, ignored, counts_pages, &arena);
    LineList got = lines_of(actual, ignored, counts_pages, &arena);
    bool agree = compare_lines(&wanted, &got, title, out);
    vec_free(&wanted);
    vec_free(&got);
    arena_free(&arena);
    return agree;
}

static void add_hex(Buffer *out, const char *label, Bytes bytes, size_t start) {
    buffer_printf(out, "%s%s", label, start < bytes.size ? "" : "(the end)");
    for (size_t i = start; i < bytes.size && i < start + BYTES_SHOWN; i++)
        buffer_printf(out, "%s%02X", i > start ? " " : "", bytes.data[i]);
    buffer_add_byte(out, '\n');
}

bool compare_bytes(Bytes expected, Bytes actual, const char *title, Buffer *out) {
    size_t at = 0;
    while (at < expected.size && at < actual.size && expected.data[at] == actual.data[at])
        at++;
    if (at == expected.size && at == actual.size)
        return true;
    buffer_printf(out, "%s, from byte %zu:\n", title, at + 1);
    add_hex(out, EXPECTED, expected, at);
    add_hex(out, ACTUAL, actual, at);
    if (expected.size != actual.size)
        buffer_printf(out, "%s has %zu bytes, not %zu\n", title, actual.size, expected.size);
    return false;
}
