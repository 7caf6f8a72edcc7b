/* The source and object program, under the control of TITLE, EJECT, SPACE and PRINT.
 *
 *   LOC  OBJECT CODE    ADDR1 ADDR2  STMT   SOURCE STATEMENT
 * 00002C D203 C038 C05C 00038 0005C    15+         MVC   WORKAREA(4),=F'1'
 */
#include "asm/listing/sections.h"

#include <inttypes.h>
#include <string.h>

enum {
    TITLE_COLUMN = 9,
    LOCATION_DIGITS = 6,
    OBJECT_COLUMN = 7,
    ADDRESS_DIGITS = 5,
    FIRST_ADDRESS_END = 27,
    SECOND_ADDRESS_END = 33,
    NUMBER_COLUMN = 33,
    WORD_DIGITS = 8,
};

/* Of a card, from 0. */
enum { CONTINUE_COLUMN = 15, MARK_COLUMN = 71 };

/* One line's worth, from `offset`. */
static void print_object(Printer *printer, const ListedStatement *statement, size_t offset) {
    if (statement->has_location)
        printer_hex(printer, 0, LOCATION_DIGITS, statement->location + (uint32_t)offset);
    for (size_t i = 0; i < OBJECT_BYTES_PER_LINE && offset + i < statement->object.size; i++) {
        size_t gaps = statement->kind == LISTED_INSTRUCTION ? i / 2 : 0;
        printer_hex(printer, OBJECT_COLUMN + 2 * i + gaps, 2, statement->object.data[offset + i]);
    }
}

/* XF shows the last five digits. A lone value, such as EQU's, has room for all of them. */
static void print_addresses(Printer *printer, const ListedStatement *statement) {
    static const size_t ends[] = {FIRST_ADDRESS_END, SECOND_ADDRESS_END};
    bool has_room =
        statement->object.size == 0 && statement->has_address[0] != statement->has_address[1];
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        uint32_t address = statement->address[i];
        unsigned digits = has_room && address >> 4 * ADDRESS_DIGITS ? WORD_DIGITS : ADDRESS_DIGITS;
        if (statement->has_address[i])
            printer_hex(printer, ends[i] - digits, digits, address);
    }
}

/* Text that was never on cards is shown as if it had been. */
static void print_folded(Printer *printer, const char *text, size_t column) {
    size_t left = strlen(text);
    while (left > MARK_COLUMN - column) {
        size_t room = MARK_COLUMN - column;
        printer_latin1(printer, SOURCE_COLUMN + column, text, room);
        printer_utf8(printer, SOURCE_COLUMN + MARK_COLUMN, "X");
        printer_end_line(printer);
        text += room;
        left -= room;
        column = CONTINUE_COLUMN;
    }
    printer_latin1(printer, SOURCE_COLUMN + column, text, left);
    printer_end_line(printer);
}

static void print_source(Printer *printer, const ListedStatement *statement) {
    for (uint32_t i = 0; i < statement->card_count; i++) {
        printer_utf8(printer, SOURCE_COLUMN, statement->cards[i].utf8);
        printer_end_line(printer);
    }
    if (statement->card_count == 0)
        print_folded(printer, statement->text ? statement->text : "",
                     statement->kind == LISTED_LITERAL ? CONTINUE_COLUMN : 0);
}

static void print_statement(Printer *printer, const ListedStatement *statement) {
    print_object(printer, statement, 0);
    print_addresses(printer, statement);
    if (statement->number > 0)
        printer_format(printer, NUMBER_COLUMN, "%6" PRIu32 "%c", statement->number,
                       statement->generated ? '+' : ' ');
    print_source(printer, statement);
}

static void print_further_object(Printer *printer, const ListedStatement *statement) {
    for (size_t at = OBJECT_BYTES_PER_LINE; at < statement->object.size;
         at += OBJECT_BYTES_PER_LINE) {
        print_object(printer, statement, at);
        printer_end_line(printer);
    }
}

static bool is_suppressed(const ListedStatement *statement) {
    if (statement->kind == LISTED_PRINT)
        return false;
    if (statement->print & PRINT_OFF)
        return true;
    return statement->generated && statement->print & PRINT_NOGEN &&
           statement->kind != LISTED_MESSAGE;
}

/* Returns whether the statement is one that moves the paper, and so is not itself printed. */
static bool obey_control(Printer *printer, const ListedStatement *statement) {
    bool is_obeyed = !is_suppressed(statement);
    if (statement->kind == LISTED_TITLE && statement->text)
        printer->title = statement->text;
    if (statement->kind == LISTED_SPACE) {
        printer_space(printer, is_obeyed ? statement->blank_lines : 0);
        return true;
    }
    if (statement->kind == LISTED_NEED && is_obeyed && statement->blank_lines > printer->lines_left)
        printer_eject(printer);
    if (statement->kind == LISTED_NEED || statement->kind == LISTED_HIDDEN)
        return true;
    bool ejects = statement->kind == LISTED_TITLE || statement->kind == LISTED_EJECT;
    if (ejects && is_obeyed)
        printer_eject(printer);
    return ejects;
}

void listing_print_statements(Printer *printer, const Listing *listing,
                              const MessageList *messages) {
    printer_begin_section(printer, TITLE_COLUMN, "",
                          "  LOC  OBJECT CODE    ADDR1 ADDR2  STMT   SOURCE STATEMENT");
    size_t next = 0;
    for (size_t i = 0; i < listing->statements.count; i++) {
        const ListedStatement *statement = &listing->statements.items[i];
        while (next < messages->count && messages->items[next]->statement < statement->number)
            next++;
        size_t end = next;
        while (statement->number > 0 && end < messages->count &&
               messages->items[end]->statement == statement->number)
            end++;

        bool is_hidden = obey_control(printer, statement) || is_suppressed(statement);
        if (is_hidden && end == next)
            continue;
        print_statement(printer, statement);
        for (; next < end; next++)
            listing_print_message(printer, statement, &messages->items[next]->diagnostic);
        print_further_object(printer, statement);
    }
}
