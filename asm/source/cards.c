/* Reads statements from cards: fields, remarks, continuation and the sequence columns. */
#include "asm/source/names.h"
#include "asm/source/statement.h"

#include <string.h>

/* Indexes into a card, so one less than IBM's column numbers. */
enum { CONTINUE_AT = 15, MARK_AT = 71 };

enum { MAX_CARDS = 1000 }; /* in one statement */

/* Where the search for the end of the operands stands. */
typedef struct {
    bool in_quotes;
    bool wants_more; /* they reached the end of the card, or stopped at a comma */
} OperandScan;

static char char_at(const TextLine *card, size_t at) {
    return (char)(at < card->length ? card->chars[at] : ' ');
}

static size_t statement_end(const TextLine *card) {
    return card->length < MARK_AT ? card->length : MARK_AT;
}

static size_t skip_blanks(const TextLine *card, size_t at) {
    size_t end = statement_end(card);
    while (at < end && card->chars[at] == ' ')
        at++;
    return at;
}

static size_t skip_word(const TextLine *card, size_t at) {
    size_t end = statement_end(card);
    while (at < end && card->chars[at] != ' ')
        at++;
    return at;
}

static bool is_marked(const TextLine *card) {
    return char_at(card, MARK_AT) != ' ';
}

static void complain(CardReader *reader, Statement *statement, Diagnostic diagnostic) {
    Complaint **last = &statement->complaints;
    while (*last)
        last = &(*last)->next;
    *last = arena_copy(reader->arena, &(Complaint){.diagnostic = diagnostic}, sizeof(Complaint));
    statement->is_broken |= diagnostic.severity == SEVERITY_ERROR;
}

static void reject(CardReader *reader, Statement *statement, const TextLine *card, size_t at,
                   const char *message) {
    Position position = text_position(statement->file, card, at + 1);
    if (!statement->is_broken)
        complain(reader, statement, (Diagnostic){SEVERITY_ERROR, NULL, position, message});
}

static void warn_of_mark(CardReader *reader, Statement *statement, const TextLine *card,
                         const char *message) {
    Position position = text_position(statement->file, card, MARK_AT + 1);
    if (!statement->complaints)
        complain(reader, statement, (Diagnostic){SEVERITY_WARNING, "column-72", position, message});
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

/* Tells the quote of L'NAME from one that opens a string. */
static bool is_attribute_quote(const char *text, size_t at, size_t end) {
    if (at == 0 || !strchr("LSITKNDO", name_upper(text[at - 1])))
        return false;
    if (at > 1 && name_is_part(text[at - 2]))
        return false;
    return at + 1 == end || name_is_letter(text[at + 1]) || text[at + 1] == '*';
}

/* Scans `text` from `at`, and returns where the operands stop. */
static size_t scan_operands(OperandScan *scan, const char *text, size_t at, size_t end) {
    for (; at < end && (scan->in_quotes || text[at] != ' '); at++)
        if (text[at] == '\'' && (scan->in_quotes || !is_attribute_quote(text, at, end)))
            scan->in_quotes = !scan->in_quotes;
    scan->wants_more = at == end || (at > 0 && text[at - 1] == ',');
    return at;
}

static void split_fields(CardReader *reader, Statement *statement, OperandScan *scan) {
    const TextLine *card = statement->cards;
    size_t name_end = skip_word(card, 0);
    size_t operation = skip_blanks(card, name_end);
    size_t operation_end = skip_word(card, operation);
    size_t operands = skip_blanks(card, operation_end);
    size_t length = scan_operands(scan, card->chars + operands, 0, statement_end(card) - operands);

    statement->name_length = (uint8_t)name_end;
    statement->operation_column = (uint8_t)operation;
    statement->operation_length = (uint8_t)(operation_end - operation);
    statement->operands_column = (uint8_t)(length ? operands : operation_end);
    statement->operands = card->chars + operands;
    statement->operands_length = (uint32_t)length;
    reject_foreign(reader, statement, card, operands + length);
}

static void reject_overrun(CardReader *reader, Statement *statement, const TextLine *card) {
    reject(reader, statement, card, MARK_AT,
           "the operands run past column 71; to continue them, put a mark in column 72 and "
           "go on in column 16 of the next line");
}

static bool has_quote_past_margin(const TextLine *card) {
    return card->length > MARK_AT && memchr(card->chars + MARK_AT, '\'', card->length - MARK_AT);
}

/* Whether column 72 looks like part of a remark, and not like a mark that stands apart. */
static bool mark_is_in_text(const TextLine *card) {
    char after = char_at(card, MARK_AT + 1);
    return char_at(card, MARK_AT - 1) != ' ' || card->length > CARD_COLUMNS ||
           after != name_upper(after);
}

/* Guesses whether column 72 holds more of the operands, and was never meant as a mark. */
static bool runs_past_margin(const TextLine *card, const OperandScan *scan) {
    char mark = char_at(card, MARK_AT);
    if (mark == '\'' || mark == ')')
        return true;
    if (!scan->in_quotes && char_at(card, MARK_AT - 1) == ' ')
        return false;
    return !strchr("X*+-C", mark) || has_quote_past_margin(card);
}

/* Decides whether `next`, which may be NULL, continues `card`, which is marked. */
static bool accept_continuation(CardReader *reader, Statement *statement, const TextLine *card,
                                const TextLine *next, const OperandScan *scan) {
    size_t start = next ? skip_blanks(next, 0) : 0;
    if (start >= CONTINUE_AT) {
        if (!scan->wants_more && mark_is_in_text(card))
            warn_of_mark(reader, statement, card,
                         "this remark reaches column 72, so the next line is a remark too");
        else if (statement->card_count == MAX_CARDS)
            reject(reader, statement, card, MARK_AT,
                   "this statement is continued over too many lines");
        return true;
    }
    if (!scan->wants_more) {
        if (!statement->is_comment)
            warn_of_mark(reader, statement, card,
                         "this remark strays into column 72, which marks a continued statement");
        return false;
    }
    if (runs_past_margin(card, scan)) {
        reject_overrun(reader, statement, card);
        return false;
    }
    if (start == 0) {
        reject(reader, statement, card, MARK_AT,
               "column 72 marks this statement as continued, but no continuation follows");
        return false;
    }
    reject(reader, statement, next, start, "a continuation line must start in column 16");
    return true;
}

static void join_card(CardReader *reader, Statement *statement, const TextLine *card,
                      OperandScan *scan, Buffer *joined) {
    size_t from = joined->size;
    size_t end = statement_end(card);
    if (end > CONTINUE_AT)
        buffer_add(joined, card->chars + CONTINUE_AT, end - CONTINUE_AT);
    joined->size = scan_operands(scan, buffer_text(joined), from, joined->size);
    if (joined->size == from && from > 0 && joined->data[from - 1] == ',')
        reject(reader, statement, card, skip_blanks(card, 0),
               "continued operands must start in column 16");
    reject_foreign(reader, statement, card, CONTINUE_AT + joined->size - from);
}

static void read_continuations(CardReader *reader, Statement *statement, OperandScan *scan) {
    const Text *text = &reader->sources[reader->source];
    Buffer joined = {0};
    VEC(uint32_t) starts = {0};
    buffer_add(&joined, statement->operands, statement->operands_length);
    for (const TextLine *card = statement->cards; is_marked(card); card++) {
        const TextLine *next = reader->line < text->count ? card + 1 : NULL;
        if (!accept_continuation(reader, statement, card, next, scan) || !next)
            break;
        reader->line++;
        statement->card_count++;
        vec_push(&starts, scan->wants_more ? (uint32_t)joined.size : UINT32_MAX);
        if (scan->wants_more)
            join_card(reader, statement, next, scan, &joined);
    }
    if (starts.count > 0) {
        statement->operands = arena_copy(reader->arena, buffer_text(&joined), joined.size + 1);
        statement->operands_length = (uint32_t)joined.size;
        statement->card_starts =
            arena_copy(reader->arena, starts.items, starts.count * sizeof *starts.items);
    }
    buffer_free(&joined);
    vec_free(&starts);
}

static bool is_comment(const TextLine *card) {
    return card->chars[0] == '*' || (card->chars[0] == '.' && card->chars[1] == '*') ||
           skip_blanks(card, 0) == statement_end(card);
}

Statement *statement_read(CardReader *reader) {
    while (reader->source < reader->source_count &&
           reader->line == reader->sources[reader->source].count) {
        reader->source++;
        reader->line = 0;
    }
    if (reader->source == reader->source_count)
        return NULL;

    const Text *text = &reader->sources[reader->source];
    const TextLine *card = &text->lines[reader->line++];
    Statement *statement = arena_alloc(reader->arena, sizeof *statement);
    *statement = (Statement){.file = text->name, .cards = card, .card_count = 1, .operands = ""};
    statement->is_comment = is_comment(card);

    OperandScan scan = {0};
    if (!statement->is_comment)
        split_fields(reader, statement, &scan);
    if (is_marked(card))
        read_continuations(reader, statement, &scan);
    else if (scan.in_quotes && has_quote_past_margin(card))
        reject_overrun(reader, statement, card);
    return statement;
}

Position statement_position(const Statement *statement, uint32_t at) {
    if (at == AT_NAME)
        return text_position(statement->file, statement->cards, 1);
    if (at == AT_OPERATION)
        return text_position(statement->file, statement->cards, statement->operation_column + 1U);
    for (uint32_t card = statement->card_count - 1; card > 0; card--) {
        uint32_t start = statement->card_starts[card - 1];
        if (at >= start)
            return text_position(statement->file, &statement->cards[card],
                                 CONTINUE_AT + at - start + 1);
    }
    return text_position(statement->file, statement->cards, statement->operands_column + at + 1);
}
