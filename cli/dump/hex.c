/* Shows bytes in hexadecimal, with their EBCDIC characters beside them. */
#include "cli/dump/dump.h"

#include <string.h>

enum { ROW_SIZE = 16, GROUP_SIZE = 4, DIGIT_BITS = 4, DIGIT_MASK = 0xF };

static void write_characters(Dump *dump, Bytes ebcdic) {
    const CodePage *page = dump->context->options->page;
    for (size_t i = 0; i < ebcdic.size; i++) {
        uint8_t character = page->to_latin1[ebcdic.data[i]];
        buffer_add_byte(&dump->out, character >= ' ' && character <= '~' ? character : '.');
    }
}

void dump_card(Dump *dump, const uint8_t *card) {
    size_t size = CARD_COLUMNS;
    while (size && card[size - 1] == EBCDIC_BLANK)
        size--;
    write_characters(dump, (Bytes){card, size});
    buffer_add_byte(&dump->out, '\n');
}

static void write_row(Dump *dump, size_t address, Bytes row, const uint8_t *is_defined) {
    static const uint8_t digits[] = "0123456789ABCDEF";
    Buffer *out = &dump->out;
    buffer_printf(out, "%06zX ", address);
    for (size_t i = 0; i < ROW_SIZE; i++) {
        if (i % GROUP_SIZE == 0)
            buffer_add_byte(out, ' ');
        uint8_t *pair = buffer_fill(out, i < row.size ? '.' : ' ', 2);
        if (i < row.size && (!is_defined || is_defined[i])) {
            pair[0] = digits[row.data[i] >> DIGIT_BITS];
            pair[1] = digits[row.data[i] & DIGIT_MASK];
        }
    }
    buffer_add_text(out, "  |");
    write_characters(dump, row);
    buffer_add_text(out, "|\n");
}

static bool repeats(const uint8_t *bytes, size_t at) {
    return !bytes || memcmp(bytes + at, bytes + at - ROW_SIZE, ROW_SIZE) == 0;
}

/* An asterisk stands for rows like the one before. The last row is always shown. */
void dump_hex(Dump *dump, uint32_t address, Bytes bytes, const uint8_t *is_defined) {
    bool was_repeat = false;
    for (size_t at = 0; at < bytes.size; at += ROW_SIZE) {
        size_t left = bytes.size - at;
        bool is_repeat =
            at && left > ROW_SIZE && repeats(bytes.data, at) && repeats(is_defined, at);
        if (!is_repeat)
            write_row(dump, address + at,
                      (Bytes){bytes.data + at, left < ROW_SIZE ? left : ROW_SIZE},
                      is_defined ? is_defined + at : NULL);
        else if (!was_repeat)
            buffer_add_text(&dump->out, "*\n");
        was_repeat = is_repeat;
    }
}
