/* Turns records into lines of text, with or without their carriage control. */
#include "runtime/carriage.h"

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

static void add_characters(Bytes record, const CodePage *page, Buffer *text) {
    while (record.size > 0 && prints_as_blank(record.data[record.size - 1]))
        record.size--;
    for (size_t i = 0; i < record.size; i++) {
        uint8_t byte = record.data[i];
        buffer_add_utf8(text, prints_as_blank(byte) ? ' ' : page->to_latin1[byte]);
    }
}

void runtime_record_text(const OutputRecord *record, const CodePage *page, Buffer *text) {
    Bytes data = record->data;
    if (record->is_spacing && data.size > 0) {
        const char *motion = motion_for(data.data[0]);
        buffer_add_text(text, motion ? motion : "");
        data = (Bytes){data.data + 1, data.size - 1};
    }
    add_characters(data, page, text);
    buffer_add_byte(text, '\n');
}
