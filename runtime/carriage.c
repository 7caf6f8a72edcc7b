/* Turns records into lines of text, with or without their carriage control. */
#include "runtime/carriage.h"

#include "common/utf8.h"

/* Text cannot overprint without hiding something, so '+' gets a line of its own. */
static const struct {
    char control;
    const char *motion;
} controls[] = {{' ', ""}, {'0', "\n"}, {'-', "\n\n"}, {'1', "\f"}, {'+', ""}};

/* These five have the same codes in every code page. */
static const char *motion_for(uint8_t byte) {
    char control = (char)codepage_default()->to_latin1[byte];
    for (size_t i = 0; i < COUNT_OF(controls); i++)
        if (controls[i].control == control)
            return controls[i].motion;
    return NULL;
}

bool carriage_is_control(uint8_t byte) {
    return motion_for(byte) != NULL;
}

bool carriage_is_rendered(Carriage choice, bool has_control) {
    return choice == CARRIAGE_DEFAULT ? has_control : choice == CARRIAGE_RENDER;
}

/* A printer leaves a gap for a control character. So a record is always one line, and a program
 * cannot send commands to a terminal. */
static bool prints_as_blank(uint8_t byte) {
    enum { EIGHT_ONES = 0xFF };
    return byte <= EBCDIC_BLANK || byte == EIGHT_ONES;
}

/* The usual record, whose characters need no further look. For any other it adds nothing. */
static bool add_if_plain(Bytes record, const CodePage *page, Buffer *text) {
    uint8_t *out = buffer_fill(text, 0, record.size);
    for (size_t i = 0; i < record.size; i++)
        out[i] = page->to_latin1[record.data[i]];
    if (utf8_is_printable_ascii((Bytes){out, record.size}))
        return true;
    text->size -= record.size;
    return false;
}

static void add_characters(Bytes record, const CodePage *page, Buffer *text) {
    while (record.size > 0 && prints_as_blank(record.data[record.size - 1]))
        record.size--;
    if (add_if_plain(record, page, text))
        return;
    for (const uint8_t *at = record.data; at < record.data + record.size; at++)
        buffer_add_utf8(text, prints_as_blank(*at) ? ' ' : page->to_latin1[*at]);
}

/* A printer's command: | skip: 1 | channel, or lines to space: 4 | 0 | only move: 1 | 1 |
 * The paper moves after the line is printed. */
static void add_machine_coded(uint8_t command, Bytes data, const CodePage *page, Buffer *text) {
    enum { SKIPS = 0x80, AMOUNT_SHIFT = 3, LINES_MASK = 3, ONLY_MOVES = 0x02, SKIP_TO_TOP = 0x88 };
    unsigned lines = command & SKIPS ? 1 : command >> AMOUNT_SHIFT & LINES_MASK;
    bool starts_page = command >> AMOUNT_SHIFT == SKIP_TO_TOP >> AMOUNT_SHIFT;
    if (!(command & ONLY_MOVES)) {
        add_characters(data, page, text);
        lines = lines ? lines : 1;
    } else if (starts_page) {
        lines = 0;
    }
    buffer_fill(text, '\n', lines);
    if (starts_page)
        buffer_add_byte(text, '\f');
}

void runtime_record_text(const OutputRecord *record, const CodePage *page, Buffer *text) {
    Bytes data = record->data;
    if (record->is_spacing && data.size > 0) {
        uint8_t control = data.data[0];
        data = (Bytes){data.data + 1, data.size - 1};
        if (record->is_machine_code) {
            add_machine_coded(control, data, page, text);
            return;
        }
        const char *motion = motion_for(control);
        buffer_add_text(text, motion ? motion : "");
    }
    add_characters(data, page, text);
    buffer_add_byte(text, '\n');
}
