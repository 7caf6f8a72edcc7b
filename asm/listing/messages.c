/* Diagnostics, under their statements and again in the summary. */
#include "asm/listing/sections.h"

#include <inttypes.h>
#include <string.h>

enum { FLAG_COLUMN = 9, SEVERITY_COLUMN = 6, MESSAGE_COLUMN = 19 };

static const struct {
    const char *word;
    int code; /* the return code of IBM's assemblers */
} severities[] = {
    [SEVERITY_NOTE] = {"NOTE", 0},
    [SEVERITY_WARNING] = {"WARNING", 4},
    [SEVERITY_ERROR] = {"ERROR", 8},
};

static int compare_messages(const void *left_item, const void *right_item) {
    const ListedDiagnostic *left = *(const ListedDiagnostic *const *)left_item;
    const ListedDiagnostic *right = *(const ListedDiagnostic *const *)right_item;
    if (left->statement != right->statement)
        return left->statement < right->statement ? -1 : 1;
    return (left > right) - (left < right);
}

MessageList listing_sort_messages(Listing *listing) {
    MessageList messages = {0};
    for (size_t i = 0; i < listing->diagnostics.count; i++) {
        ListedDiagnostic *message = &listing->diagnostics.items[i];
        if (i > 0 && message->diagnostic.severity == SEVERITY_NOTE && message->statement == 0)
            message->statement = message[-1].statement;
        vec_push(&messages, message);
    }
    vec_sort(&messages, compare_messages);
    return messages;
}

static void print_place(Printer *printer, size_t column, Position position) {
    if (!position.file)
        return;
    printer_utf8(printer, column, position.file);
    if (position.line > 0)
        printer_format(printer, 0, ":%" PRIu32, position.line);
    printer_utf8(printer, 0, ": ");
}

/* Goes on to further lines, indented to `column`, between words. */
static void print_words(Printer *printer, size_t column, char *text) {
    const char *blank = "";
    for (char *word = text; word; blank = " ") {
        char *end = strchr(word, ' ');
        if (end)
            *end++ = '\0';
        if (printer->column > column && printer->column + 1 + strlen(word) > PRINTER_WIDTH)
            printer_end_line(printer);
        else
            printer_utf8(printer, column, blank);
        printer_utf8(printer, column, word);
        word = end;
    }
    printer_end_line(printer);
}

static void print_text(Printer *printer, size_t column, const Diagnostic *diagnostic) {
    char *text = diagnostic->name ? mem_format("%s [-W%s]", diagnostic->message, diagnostic->name)
                                  : mem_strdup(diagnostic->message);
    print_words(printer, column, text);
    free(text);
}

static bool is_on_last_card(const ListedStatement *statement, Position position) {
    if (statement->card_count == 0 || !position.source)
        return false;
    const TextLine *card = &statement->cards[statement->card_count - 1];
    return card->number == position.line && strcmp(card->utf8, position.source) == 0;
}

void listing_print_message(Printer *printer, const ListedStatement *statement,
                           const Diagnostic *diagnostic) {
    Position position = diagnostic->position;
    bool is_here = is_on_last_card(statement, position);
    if (is_here && position.column > 0 && diagnostic->severity != SEVERITY_NOTE) {
        printer_utf8(printer, SOURCE_COLUMN + position.column - 1, "^");
        printer_end_line(printer);
    }
    printer_format(printer, FLAG_COLUMN, "*** %s *** ", severities[diagnostic->severity].word);
    size_t column = printer->column;
    if (!is_here)
        print_place(printer, column, position);
    print_text(printer, column, diagnostic);
}

static void print_summary_line(Printer *printer, const ListedDiagnostic *message) {
    if (message->statement > 0)
        printer_format(printer, 0, "%5" PRIu32 " ", message->statement);
    printer_format(printer, SEVERITY_COLUMN, " %s", severities[message->diagnostic.severity].word);
    print_place(printer, MESSAGE_COLUMN, message->diagnostic.position);
    print_text(printer, MESSAGE_COLUMN, &message->diagnostic);
}

void listing_print_summary(Printer *printer, const MessageList *messages) {
    printer_begin_section(printer, SECTION_TITLE_COLUMN, "ASSEMBLER DIAGNOSTICS AND STATISTICS",
                          messages->count ? "STMT   SEVERITY    MESSAGE" : "");
    uint32_t flagged = 0;
    uint32_t last_flagged = 0;
    int highest = 0;
    for (size_t i = 0; i < messages->count; i++) {
        const ListedDiagnostic *message = messages->items[i];
        print_summary_line(printer, message);
        int code = severities[message->diagnostic.severity].code;
        highest = code > highest ? code : highest;
        if (code > 0 && message->statement != last_flagged) {
            last_flagged = message->statement;
            flagged++;
        }
    }
    if (messages->count > 0)
        printer_space(printer, 1);
    if (flagged > 0)
        printer_format(printer, 0, "NUMBER OF STATEMENTS FLAGGED IN THIS ASSEMBLY = %5" PRIu32,
                       flagged);
    else
        printer_utf8(printer, 0, "NO STATEMENTS FLAGGED IN THIS ASSEMBLY");
    printer_end_line(printer);
    printer_format(printer, 0, "HIGHEST SEVERITY WAS %4d", highest);
    printer_end_line(printer);
}
