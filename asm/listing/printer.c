/* Lines, columns and pages with their headings. */
#include "asm/listing/printer.h"

#include "common/utf8.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

enum { BODY_LINES = 55, STAMP_COLUMN = 97, PAGE_NUMBER_COLUMN = 111 };

void printer_open(Printer *printer, const Listing *listing, Buffer *out) {
    *printer = (Printer){.out = out, .deck_id = listing->deck_id ? listing->deck_id : ""};
    time_t seconds = (time_t)listing->time;
    struct tm date;
    if (gmtime_r(&seconds, &date))
        (void)snprintf(printer->stamp, sizeof printer->stamp, "AS360    %02d.%02d %02d/%02d/%02d",
                       date.tm_hour, date.tm_min, date.tm_mon + 1, date.tm_mday,
                       date.tm_year % 100);
}

static void put_character(Printer *printer, uint32_t character) {
    buffer_add_utf8(printer->out, unicode_is_control(character) ? '?' : character);
    printer->column++;
}

static void pad_to(Printer *printer, size_t column) {
    if (column <= printer->column)
        return;
    buffer_fill(printer->out, ' ', column - printer->column);
    printer->column = column;
}

static void put_latin1(Printer *printer, size_t column, const char *text, size_t length) {
    pad_to(printer, column);
    for (size_t i = 0; i < length; i++)
        put_character(printer, (uint8_t)text[i]);
}

static void put_text(Printer *printer, size_t column, const char *latin1) {
    put_latin1(printer, column, latin1, strlen(latin1));
}

static void put_newline(Printer *printer) {
    Buffer *out = printer->out;
    for (; printer->column > 0 && out->data[out->size - 1] == ' '; printer->column--)
        out->size--;
    buffer_add_byte(out, '\n');
    printer->column = 0;
}

static void begin_page(Printer *printer) {
    if (printer->page++ > 0)
        buffer_add_byte(printer->out, '\f');
    put_text(printer, 0, printer->deck_id);
    put_latin1(printer, printer->title_column, printer->title,
               strnlen(printer->title, PAGE_NUMBER_COLUMN - 2 - printer->title_column));
    pad_to(printer, PAGE_NUMBER_COLUMN);
    buffer_printf(printer->out, "PAGE %4u\n\n", printer->page);
    printer->column = 0;

    put_text(printer, 0, printer->captions);
    put_text(printer, STAMP_COLUMN, printer->stamp);
    put_newline(printer);
    put_newline(printer);
    printer->lines_left = BODY_LINES;
}

static void begin_line(Printer *printer) {
    if (printer->is_in_line)
        return;
    if (printer->lines_left == 0)
        begin_page(printer);
    printer->lines_left--;
    printer->is_in_line = true;
}

void printer_end_line(Printer *printer) {
    begin_line(printer);
    put_newline(printer);
    printer->is_in_line = false;
}

void printer_eject(Printer *printer) {
    printer->lines_left = 0;
}

void printer_begin_section(Printer *printer, size_t title_column, const char *title,
                           const char *captions) {
    printer->title_column = title_column;
    printer->title = title;
    printer->captions = captions;
    printer_eject(printer);
}

/* Spacing stops at the foot of the page. */
void printer_space(Printer *printer, uint32_t lines) {
    if (lines >= printer->lines_left) {
        printer_eject(printer);
        return;
    }
    while (lines-- > 0)
        printer_end_line(printer);
}

void printer_utf8(Printer *printer, size_t column, const char *text) {
    begin_line(printer);
    pad_to(printer, column);
    while (*text)
        put_character(printer, (uint8_t)*text <= '~' ? (uint8_t)*text++ : utf8_take(&text));
}

void printer_latin1(Printer *printer, size_t column, const char *text, size_t length) {
    begin_line(printer);
    put_latin1(printer, column, text, length);
}

void printer_name(Printer *printer, size_t column, const char *latin1) {
    printer_latin1(printer, column, latin1, strlen(latin1));
}

void printer_hex(Printer *printer, size_t column, unsigned digits, uint32_t value) {
    begin_line(printer);
    pad_to(printer, column);
    uint8_t *field = buffer_fill(printer->out, '0', digits);
    for (unsigned i = digits; i-- > 0; value /= 16)
        field[i] = (uint8_t) "0123456789ABCDEF"[value % 16];
    printer->column += digits;
}

void printer_format(Printer *printer, size_t column, const char *format, ...) {
    char text[PRINTER_WIDTH + 1];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    printer_utf8(printer, column, text);
}
