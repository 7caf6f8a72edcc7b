/* Spells out whatever a terminal, a reader or an XML parser would not take as plain text. */
#include "cli/test/visible.h"

#include "common/utf8.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_CHARACTER = 4, WIDEST_LINE = 300 };

static const struct {
    uint32_t first, last;
} invisible[] = {
    {0x00, 0x1F},     /* controls */
    {0x7F, 0xA0},     /* more controls, and the no-break space */
    {0xAD, 0xAD},     /* soft hyphen */
    {0x2000, 0x200B}, /* spaces of other widths; the joiners after them belong in some names */
    {0x200E, 0x200F}, /* marks of direction */
    {0x2028, 0x202F}, /* line separators and changes of direction */
    {0x205F, 0x206F}, /* more of those */
    {0xFEFF, 0xFEFF}, /* byte-order mark */
    {0xFFFE, 0xFFFF}, /* not allowed in XML */
};

static bool is_invisible(uint32_t character) {
    for (size_t i = 0; i < COUNT_OF(invisible); i++)
        if (character >= invisible[i].first && character <= invisible[i].last)
            return true;
    return false;
}

size_t visible_add_character(Buffer *out, const char **text) {
    const uint8_t *at = (const uint8_t *)*text;
    uint32_t character = 0;
    size_t length = utf8_decode(at, strnlen(*text, LONGEST_CHARACTER), &character);
    *text += length ? length : 1;
    if (length && !is_invisible(character)) {
        buffer_add(out, at, length);
        return 1;
    }
    size_t start = out->size;
    if (length)
        buffer_printf(out, "<U+%04" PRIX32 ">", character);
    else
        buffer_printf(out, "<%02X>", *at);
    return out->size - start;
}

const char *visible_copy(const char *text, Arena *arena) {
    Buffer shown = {0};
    while (*text)
        visible_add_character(&shown, &text);
    const char *copy = arena_strdup(arena, buffer_text(&shown));
    buffer_free(&shown);
    return copy;
}

static void add_line(Buffer *out, const char *text, const char *end) {
    for (size_t width = 0; text < end && width < WIDEST_LINE;)
        width += visible_add_character(out, &text);
    buffer_add_text(out, text < end ? "...\n" : "\n");
}

void visible_add_lines(Buffer *out, const char *text, size_t most_lines) {
    size_t count = 0;
    for (; *text; count++) {
        const char *end = text + strcspn(text, "\n");
        if (count < most_lines)
            add_line(out, text, end);
        text = *end ? end + 1 : end;
    }
    if (count > most_lines)
        buffer_printf(out, "(%zu of %zu lines of messages are shown)\n", most_lines, count);
}
