/* Reads statements from cards: fields, remarks, continuation and the sequence columns. */
#include "asm/source/names.h"
#include "asm/source/quotes.h"
#include "asm/source/statement.h"
#include "common/strings.h"

#include <string.h>

enum { MAX_CARDS = 1000 }; /* in one statement */

/* Where the search for the end of the operands stands. */
typedef struct {
    Quotes quotes;
    bool wants_more; /* they reached the end of the card, or stopped at a comma */
} OperandScan;

static char char_at(const TextLine *card, size_t at) {
    return (char)(at < card->length ? card->chars[at] : ' ');
}

static size_t statement_end(const CardReader *reader, const TextLine *card) {
    return card->length < reader->columns.mark ? card->length : reader->columns.mark;
}

static size_t skip_blanks(const CardReader *reader, const TextLine *card, size_t at) {
    size_t end = statement_end(reader, card);
    while (at < end && card->chars[at] == ' ')
        at++;
    return at;
}

static size_t skip_word(const CardReader *reader, const TextLine *card, size_t at) {
    size_t end = statement_end(reader, card);
    while (at < end && card->chars[at] != ' ')
        at++;
    return at;
}

static bool is_marked(const CardReader *reader, const TextLine *card) {
    return reader->columns.resume > 0 && char_at(card, reader->columns.mark) != ' ';
}

void statement_complain(Statement *statement, Diagnostic diagnostic, Arena *arena) {
    Complaint **last = &statement->complaints;
    while (*last)
        last = &(*last)->next;
    *last = arena_copy(arena, &(Complaint){.diagnostic = diagnostic}, sizeof(Complaint));
    statement->is_broken |= diagnostic.severity == SEVERITY_ERROR;
}

static void reject(CardReader *reader, Statement *statement, const TextLine *card, size_t at,
                   const char *message) {
    Position position = text_position(statement->file, card, at + 1);
    if (!statement->is_broken)
        statement_complain(statement, (Diagnostic){SEVERITY_ERROR, NULL, position, message},
                           reader->arena);
}

/* For a message about columns, which the user's editor may count otherwise. */
static const char *mention_tabs(CardReader *reader, const TextLine *card, const char *message) {
    return card->had_tabs
               ? arena_format(reader->arena, "%s (tabs here stop every 8 columns)", message)
               : message;
}

static void warn_of_mark(CardReader *reader, Statement *statement, const TextLine *card,
                         const char *message) {
    Position position = text_position(statement->file, card, reader->columns.mark + 1);
    if (!statement->complaints)
        statement_complain(statement,
                           (Diagnostic){SEVERITY_WARNING, "column-72", position,
                                        mention_tabs(reader, card, message)},
                           reader->arena);
}

/* Remarks may hold any character; the other fields only those that EBCDIC has. */
static void reject_foreign(CardReader *reader, Statement *statement, const TextLine *card,
                           size_t end) {
    size_t column = card->has_foreign ? text_find_foreign(card, 1, end) : 0;
    if (!column || statement->is_broken)
        return;
    Diagnostics found = {0};
    text_report_foreign(statement->file, card, column, &found);
    reject(reader, statement, card, column - 1,
           arena_strdup(reader->arena, found.list.items[0].message));
    diag_free(&found);
}

/* Scans `text` from `at`, and returns where the operands stop. */
static size_t scan_operands(OperandScan *scan, const char *text, size_t at, size_t end) {
    at = quotes_find_blank(&scan->quotes, text, at, end);
    scan->wants_more = at == end || (at > 0 && text[at - 1] == ',');
    return at;
}

static bool is_conditional(const Statement *statement) {
    switch (name_upper(*statement_operation(statement))) {
    case 'A':
        return statement_is(statement, "AIF") || statement_is(statement, "AIFB") ||
               statement_is(statement, "AGO") || statement_is(statement, "ACTR");
    case 'S':
        return statement_is(statement, "SETA") || statement_is(statement, "SETB") ||
               statement_is(statement, "SETC");
    default:
        return false;
    }
}

static void split_fields(CardReader *reader, Statement *statement, OperandScan *scan) {
    const TextLine *card = statement->cards;
    size_t name_end = skip_word(reader, card, reader->columns.begin);
    size_t operation = skip_blanks(reader, card, name_end);
    size_t operation_end = skip_word(reader, card, operation);
    size_t operands = skip_blanks(reader, card, operation_end);

    statement->name_column = reader->columns.begin;
    statement->name_length = (uint8_t)(name_end - reader->columns.begin);
    statement->operation_column = (uint8_t)operation;
    statement->operation_length = (uint8_t)(operation_end - operation);

    scan->quotes.is_conditional = is_conditional(statement);
    size_t length =
        scan_operands(scan, card->chars + operands, 0, statement_end(reader, card) - operands);
    statement->operands_column = (uint8_t)(length ? operands : operation_end);
    statement->operands = card->chars + operands;
    statement->operands_length = (uint32_t)length;
    reject_foreign(reader, statement, card, operands + length);
}

static void reject_overrun(CardReader *reader, Statement *statement, const TextLine *card) {
    reject(reader, statement, card, reader->columns.mark,
           mention_tabs(
               reader, card,
               "the operands run past column 71; to continue them, put a mark in column 72 and "
               "go on in column 16 of the next line"));
}

static bool has_quote_past_margin(const CardReader *reader, const TextLine *card) {
    return card->length > reader->columns.mark &&
           memchr(card->chars + reader->columns.mark, '\'', card->length - reader->columns.mark);
}

/* Whether column 72 looks like part of a remark, and not like a mark that stands apart. */
static bool mark_is_in_text(const CardReader *reader, const TextLine *card) {
    char after = char_at(card, reader->columns.mark + 1);
    bool precedes_sequence_number = card->length == CARD_COLUMNS && name_is_digit(after);
    if (precedes_sequence_number && strchr("X#*+", char_at(card, reader->columns.mark)))
        return false;
    return char_at(card, reader->columns.mark - 1) != ' ' || card->length > CARD_COLUMNS ||
           after != name_upper(after);
}

/* Guesses whether column 72 holds more of the operands, and was never meant as a mark. */
static bool runs_past_margin(const CardReader *reader, const TextLine *card,
                             const OperandScan *scan) {
    char mark = char_at(card, reader->columns.mark);
    if (mark == '\'' || mark == ')')
        return true;
    if (!scan->quotes.in_quotes && char_at(card, reader->columns.mark - 1) == ' ')
        return false;
    return !strchr("X*+-C", mark) || has_quote_past_margin(reader, card);
}

/* Decides whether `next`, which may be NULL, continues `card`, which is marked. */
static bool accept_continuation(CardReader *reader, Statement *statement, const TextLine *card,
                                const TextLine *next, const OperandScan *scan) {
    size_t start = next ? skip_blanks(reader, next, reader->columns.begin) : 0;
    if (start >= reader->columns.resume) {
        if (!scan->wants_more && mark_is_in_text(reader, card))
            warn_of_mark(
                reader, statement, card,
                "this remark reaches column 72, so the next line is a remark too; shorten it");
        else if (statement->card_count == MAX_CARDS)
            reject(reader, statement, card, reader->columns.mark,
                   "this statement is continued over too many lines");
        return true;
    }
    if (!scan->wants_more) {
        if (!statement->is_comment)
            warn_of_mark(
                reader, statement, card,
                "this remark strays into column 72, which marks a continued statement; shorten it");
        return false;
    }
    if (runs_past_margin(reader, card, scan)) {
        reject_overrun(reader, statement, card);
        return false;
    }
    if (start == 0) {
        reject(reader, statement, card, reader->columns.mark,
               "column 72 marks this statement as continued, but no continuation follows");
        return false;
    }
    reject(reader, statement, next, start,
           mention_tabs(reader, next, "a continuation line must start in column 16"));
    return true;
}

static void join_card(CardReader *reader, Statement *statement, size_t column, OperandScan *scan,
                      Buffer *joined) {
    const TextLine *card = &statement->cards[statement->card_count - 1];
    size_t from = joined->size;
    size_t end = statement_end(reader, card);
    if (end > column)
        buffer_add(joined, card->chars + column, end - column);
    joined->size = scan_operands(scan, buffer_text(joined), from, joined->size);
    if (joined->size == from && from > 0 && joined->data[from - 1] == ',')
        reject(reader, statement, card, skip_blanks(reader, card, 0),
               mention_tabs(reader, card, "continued operands must start in column 16"));
    reject_foreign(reader, statement, card, column + joined->size - from);
}

/* PC/370 continues a macro call by a comma alone. No operation has an = in it, so a next line that
 * starts with a keyword can mean nothing else. */
static bool is_continued_by_comma(const CardReader *reader, const TextLine *next,
                                  const char *operands, size_t length) {
    if (!next || length == 0 || operands[length - 1] != ',')
        return false;
    size_t start = skip_blanks(reader, next, 0);
    size_t name = name_length(next->chars + start, next->length - start);
    return start > reader->columns.begin && name > 0 && next->chars[start + name] == '=';
}

static const TextLine *peek_card(const CardReader *reader) {
    const Text *text = &reader->sources[reader->source];
    return reader->line < text->count ? &text->lines[reader->line] : NULL;
}

/* The column at which the next card carries on from `card`; 0 if it does not. */
static size_t continuation_column(CardReader *reader, Statement *statement, const TextLine *card,
                                  const OperandScan *scan, Buffer *joined) {
    const TextLine *next = peek_card(reader);
    if (is_marked(reader, card))
        return accept_continuation(reader, statement, card, next, scan) && next
                   ? reader->columns.resume
                   : 0;
    bool is_continued = statement->card_count < MAX_CARDS && !scan->quotes.in_quotes &&
                        is_continued_by_comma(reader, next, buffer_text(joined), joined->size);
    return is_continued ? skip_blanks(reader, next, 0) : 0;
}

static void read_continuations(CardReader *reader, Statement *statement, OperandScan *scan) {
    Buffer joined = {0};
    VEC(CardPart) parts = {0};
    buffer_add(&joined, statement->operands, statement->operands_length);
    for (const TextLine *card = statement->cards;; card++) {
        size_t column = continuation_column(reader, statement, card, scan, &joined);
        if (column == 0)
            break;
        reader->line++;
        statement->card_count++;
        vec_push(&parts, (CardPart){scan->wants_more ? (uint32_t)joined.size : UINT32_MAX,
                                    (uint32_t)column});
        if (scan->wants_more)
            join_card(reader, statement, column, scan, &joined);
    }
    if (parts.count > 0) {
        statement->operands = arena_copy(reader->arena, buffer_text(&joined), joined.size + 1);
        statement->operands_length = (uint32_t)joined.size;
        statement->parts = arena_copy(reader->arena, parts.items, parts.count * sizeof(CardPart));
    }
    buffer_free(&joined);
    vec_free(&parts);
}

static bool is_comment(const CardReader *reader, const TextLine *card) {
    size_t begin = reader->columns.begin;
    return skip_blanks(reader, card, begin) >= statement_end(reader, card) ||
           card->chars[begin] == '*' ||
           (card->chars[begin] == '.' && card->chars[begin + 1] == '*');
}

const TextLine *cards_next(CardReader *reader) {
    while (reader->source < reader->source_count && !peek_card(reader)) {
        reader->source++;
        reader->line = 0;
    }
    if (reader->source == reader->source_count)
        return NULL;
    return &reader->sources[reader->source].lines[reader->line++];
}

/* The card after REPRO is no statement, whatever it holds. */
static void attach_reproduced_card(CardReader *reader, Statement *statement) {
    static const CardPart no_operands = {UINT32_MAX, 0};
    if (statement->card_count > 1 || !peek_card(reader))
        return;
    reader->line++;
    statement->card_count++;
    statement->parts = &no_operands;
}

bool statement_read(CardReader *reader, Statement *statement) {
    const TextLine *card = cards_next(reader);
    if (!card)
        return false;
    static const Statement blank = {.card_count = 1, .operands = ""};
    *statement = blank;
    statement->file = reader->sources[reader->source].name;
    statement->cards = card;
    statement->is_comment = is_comment(reader, card);
    OperandScan scan = {0};
    if (!statement->is_comment)
        split_fields(reader, statement, &scan);
    if (is_marked(reader, card) ||
        is_continued_by_comma(reader, peek_card(reader), statement->operands,
                              statement->operands_length))
        read_continuations(reader, statement, &scan);
    else if (scan.quotes.in_quotes && has_quote_past_margin(reader, card))
        reject_overrun(reader, statement, card);
    statement->has_ampersand = statement->card_count > 1 || memchr(card->chars, '&', card->length);
    if (statement_is(statement, "REPRO"))
        attach_reproduced_card(reader, statement);
    return true;
}

Position statement_position(const Statement *statement, uint32_t at) {
    if (at == AT_NAME)
        return text_position(statement->file, statement->cards, statement->name_column + 1U);
    if (at == AT_OPERATION)
        return text_position(statement->file, statement->cards, statement->operation_column + 1U);
    for (uint32_t card = statement->card_count - 1; card > 0; card--) {
        CardPart part = statement->parts[card - 1];
        if (at >= part.start)
            return text_position(statement->file, &statement->cards[card],
                                 part.column + at - part.start + 1);
    }
    return text_position(statement->file, statement->cards, statement->operands_column + at + 1);
}

Remark statement_remark(const Statement *statement) {
    const TextLine *card = &statement->cards[statement->card_count - 1];
    size_t start = statement->operands_column + statement->operands_length;
    if (statement->card_count > 1) {
        CardPart part = statement->parts[statement->card_count - 2];
        if (part.start > statement->operands_length)
            return (Remark){.text = ""};
        start = part.column + statement->operands_length - part.start;
    }
    const CardReader standard = {.columns = STANDARD_COLUMNS};
    size_t at = skip_blanks(&standard, card, start), end = statement_end(&standard, card);
    if (at >= end)
        return (Remark){.text = ""};
    while (card->chars[end - 1] == ' ')
        end--;
    return (Remark){card->chars + at, end - at, skip_word(&standard, card, at) - at, at - start};
}
