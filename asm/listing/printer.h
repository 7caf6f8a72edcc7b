/* Lines, columns and pages with their headings. Private to this folder. */
#ifndef S360_ASM_LISTING_PRINTER_H
#define S360_ASM_LISTING_PRINTER_H

#include "asm/listing/listing.h"

enum { PRINTER_WIDTH = 120 };

/* Columns count from 0. A page is begun by its first line, so none is empty. */
typedef struct {
    Buffer *out;
    const char *deck_id, *title, *captions;
    size_t title_column;
    char stamp[PRINTER_WIDTH];
    unsigned page, lines_left;
    bool is_in_line;
    size_t column;
} Printer;

void printer_open(Printer *printer, const Listing *listing, Buffer *out);

/* Ejects, and sets the two lines of the heading. */
void printer_begin_section(Printer *printer, size_t title_column, const char *title,
                           const char *captions);
void printer_eject(Printer *printer);
void printer_space(Printer *printer, uint32_t lines);

/* These write at `column`, or where the line has got to if that is further on. Control characters
 * come out as question marks. */
void printer_utf8(Printer *printer, size_t column, const char *text);
void printer_latin1(Printer *printer, size_t column, const char *text, size_t length);
void printer_name(Printer *printer, size_t column, const char *latin1);
void printer_hex(Printer *printer, size_t column, unsigned digits, uint32_t value);
void printer_format(Printer *printer, size_t column, const char *format, ...) PRINTF_LIKE(3, 4);
void printer_end_line(Printer *printer);

#endif
