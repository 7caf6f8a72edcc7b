/* Gathers the cards of a job deck into statements and in-stream data. */
#include "cli/jcl/statement.h"

#include <string.h>

enum {
    MARK_LENGTH = 2,    /* of the two slashes, and of a delimiter */
    LAST_COLUMN = 71,   /* column 72 marks a continuation, and the rest is a sequence number */
    STRING_RESUMES = 15 /* a continued string goes on in column 16 */
};

/* A place on one card. */
typedef struct {
    const TextLine *card;
    size_t at, end;
} Cursor;

static bool starts_with(const TextLine *card, const char *prefix) {
    return strncmp(card->chars, prefix, strlen(prefix)) == 0;
}

bool jcl_is_control_card(const TextLine *card) {
    return starts_with(card, "//") || starts_with(card, "/*");
}

static bool is_comment(const TextLine *card) {
    return starts_with(card, "//*");
}

static Cursor cursor_at(const TextLine *card, size_t at) {
    size_t end = card->length < LAST_COLUMN ? card->length : LAST_COLUMN;
    while (end > 0 && card->chars[end - 1] == ' ')
        end--;
    return (Cursor){card, at, end};
}

/* Returns whether any text is left. */
static bool skip_blanks(Cursor *cursor) {
    while (cursor->at < cursor->end && cursor->card->chars[cursor->at] == ' ')
        cursor->at++;
    return cursor->at < cursor->end;
}

static const char *take_word(Cursor *cursor, Arena *arena) {
    size_t start = cursor->at;
    while (cursor->at < cursor->end && cursor->card->chars[cursor->at] != ' ')
        cursor->at++;
    return arena_upper(arena, cursor->card->chars + start, cursor->at - start);
}

static bool is_blank(const TextLine *card, size_t from) {
    Cursor cursor = cursor_at(card, from);
    return !skip_blanks(&cursor);
}

static const TextLine *peek(const JclReader *reader) {
    return reader->next < reader->deck->count ? &reader->deck->lines[reader->next] : NULL;
}

static Position position_of(const JclReader *reader, const Cursor *cursor) {
    return text_position(reader->deck->name, cursor->card, cursor->at + 1);
}

/* Little on a JOB statement affects the run, so a slip there does not stop it. */
static void complain(JclReader *reader, const JclStatement *statement, Position position,
                     const char *fault) {
    if (strcmp(statement->operation, "JOB") == 0)
        diag_warning(reader->diags, "jcl", position, "%s", fault);
    else
        diag_error(reader->diags, position, "%s", fault);
}

static bool starts_statement(Cursor cursor, Arena *arena) {
    static const char *const operations[] = {"DD", "EXEC", "SET", "IF", "ELSE", "ENDIF", "PEND"};
    const char *word = take_word(&cursor, arena);
    for (size_t i = 0; i < COUNT_OF(operations); i++)
        if (strcmp(word, operations[i]) == 0)
            return true;
    return false;
}

/* Moves the cursor to the text of the continuation card, if one comes next. */
static bool take_continuation(JclReader *reader, Cursor *cursor) {
    while (peek(reader) && (is_comment(peek(reader)) || is_blank(peek(reader), 0)))
        reader->next++;
    const TextLine *card = peek(reader);
    if (!card || !starts_with(card, "// "))
        return false;
    Cursor next = cursor_at(card, MARK_LENGTH);
    if (!skip_blanks(&next) || starts_statement(next, reader->arena))
        return false;
    reader->next++;
    *cursor = next;
    return true;
}

/* Takes one card's share of the operands. Returns whether it ends inside a string. */
static bool take_operands(Cursor *cursor, Buffer *operands, bool quoted) {
    for (; cursor->at < cursor->end; cursor->at++) {
        char next = cursor->card->chars[cursor->at];
        if (next == ' ' && !quoted)
            break;
        if (next == '\'')
            quoted = !quoted;
        buffer_add_byte(operands, (uint8_t)next);
    }
    return quoted;
}

static bool is_marked_continued(const TextLine *card) {
    return card->length > LAST_COLUMN && card->chars[LAST_COLUMN] != ' ';
}

static bool continue_string(JclReader *reader, Cursor *cursor, Buffer *operands) {
    size_t blanks = LAST_COLUMN - cursor->end;
    if (!take_continuation(reader, cursor))
        return false;
    buffer_fill(operands, ' ', blanks);
    if (cursor->at > STRING_RESUMES)
        cursor->at = STRING_RESUMES;
    return true;
}

static bool continue_list(JclReader *reader, Cursor *cursor, Buffer *operands) {
    if (take_continuation(reader, cursor))
        return true;
    operands->size--;
    cursor->at--;
    diag_warning(reader->diags, "jcl", position_of(reader, cursor),
                 "this comma promises a continuation card, but none follows");
    return false;
}

static bool ends_with_comma(const Buffer *operands) {
    return operands->size > 0 && operands->data[operands->size - 1] == ',';
}

/* Returns false if the operands are cut off by the end of the card. */
static bool join_operands(JclReader *reader, Cursor *cursor, Buffer *operands) {
    bool quoted = take_operands(cursor, operands, false);
    while (quoted ? continue_string(reader, cursor, operands)
                  : ends_with_comma(operands) && continue_list(reader, cursor, operands))
        quoted = take_operands(cursor, operands, quoted);
    return cursor->at < LAST_COLUMN || !is_marked_continued(cursor->card);
}

/* Returns NULL, or what is wrong. */
static const char *set_operands(JclReader *reader, JclStatement *statement, const char *written) {
    const char *operands = jcl_substitute(written, reader->symbols, reader->arena);
    statement->operands = operands ? operands : "";
    return operands ? NULL : "this statement is too long once its symbols are replaced";
}

/* Where THEN starts in a word, as in (RC=0)THEN; or NULL. */
static const char *find_then(const char *word) {
    const char *parenthesis = strrchr(word, ')');
    const char *rest = parenthesis ? parenthesis + 1 : word;
    return strcmp(rest, "THEN") == 0 ? rest : NULL;
}

/* The operand of IF holds blanks, and runs over as many cards as it takes to reach THEN. */
static void read_condition(JclReader *reader, JclStatement *statement, Cursor *cursor) {
    Buffer condition = {0};
    const char *then = NULL;
    while (!then && (skip_blanks(cursor) || take_continuation(reader, cursor))) {
        const char *word = take_word(cursor, reader->arena);
        then = find_then(word);
        buffer_printf(&condition, "%.*s ", (int)(then ? (size_t)(then - word) : strlen(word)),
                      word);
    }
    const char *fault =
        then ? set_operands(reader, statement, buffer_text(&condition)) : "this IF has no THEN";
    if (fault)
        complain(reader, statement, statement->position, fault);
    buffer_free(&condition);
}

static bool takes_no_operands(const char *operation) {
    return strcmp(operation, "ELSE") == 0 || strcmp(operation, "ENDIF") == 0 ||
           strcmp(operation, "PEND") == 0;
}

static void read_operands(JclReader *reader, JclStatement *statement, Cursor *cursor) {
    Position start = position_of(reader, cursor);
    Buffer operands = {0};
    bool whole = join_operands(reader, cursor, &operands);
    const char *fault = set_operands(reader, statement, buffer_text(&operands));
    buffer_free(&operands);
    if (!fault)
        fault = jcl_parse_parameters(&statement->parameters, statement->operands, reader->arena);
    if (!whole)
        complain(reader, statement, position_of(reader, cursor),
                 "a JCL statement ends at column 71; break it after a comma");
    else if (fault)
        complain(reader, statement, start, fault);
}

static void skip_continued_comments(JclReader *reader, Cursor *cursor) {
    bool more = true;
    while (more)
        more = is_marked_continued(cursor->card) && take_continuation(reader, cursor);
}

/* The data ends before `delimiter`, which is consumed, or else perhaps before a statement. */
static void read_data(JclReader *reader, JclStatement *statement, const char *delimiter,
                      bool ends_at_statement) {
    size_t first = reader->next;
    const TextLine *card = peek(reader);
    while (card && !starts_with(card, delimiter) &&
           !(ends_at_statement && starts_with(card, "//"))) {
        reader->next++;
        card = peek(reader);
    }
    statement->has_data = true;
    statement->data = text_slice(reader->deck, first, reader->next);
    if (card && starts_with(card, delimiter))
        reader->next++;
}

static void read_data_of_dd(JclReader *reader, JclStatement *statement) {
    bool starred = jcl_has_positional(statement->parameters, "*");
    if (!starred && !jcl_has_positional(statement->parameters, "DATA"))
        return;
    const JclParameter *delimiter = jcl_find_keyword(statement->parameters, "DLM");
    if (delimiter && strlen(delimiter->text) < MARK_LENGTH) {
        complain(reader, statement, statement->position, "DLM= takes two characters");
        delimiter = NULL;
    }
    read_data(reader, statement, delimiter ? delimiter->text : "/*", starred);
}

static void read_fields(JclReader *reader, JclStatement *statement, const TextLine *card) {
    Cursor cursor = cursor_at(card, MARK_LENGTH);
    statement->name = take_word(&cursor, reader->arena);
    skip_blanks(&cursor);
    statement->operation = take_word(&cursor, reader->arena);
    skip_blanks(&cursor);
    statement->operands = "";
    if (strcmp(statement->operation, "IF") == 0)
        read_condition(reader, statement, &cursor);
    else if (!takes_no_operands(statement->operation))
        read_operands(reader, statement, &cursor);
    skip_continued_comments(reader, &cursor);
}

static bool says_nothing(const TextLine *card) {
    return is_comment(card) || starts_with(card, "/*") || is_blank(card, 0);
}

bool jcl_read_statement(JclReader *reader, JclStatement *statement) {
    while (peek(reader) && says_nothing(peek(reader)))
        reader->next++;
    const TextLine *card = peek(reader);
    if (!card)
        return false;
    *statement = (JclStatement){.name = "SYSIN", .operation = "DD", .operands = "*"};
    statement->position = text_position(reader->deck->name, card, 0);
    statement->first_card = reader->next;
    if (!starts_with(card, "//")) {
        read_data(reader, statement, "/*", true);
        return true;
    }
    reader->next++;
    read_fields(reader, statement, card);
    if (strcmp(statement->operation, "DD") == 0)
        read_data_of_dd(reader, statement);
    return true;
}

static bool is_job_card(const TextLine *card, Arena *arena) {
    if (!starts_with(card, "//") || is_comment(card))
        return false;
    Cursor cursor = cursor_at(card, MARK_LENGTH);
    take_word(&cursor, arena);
    skip_blanks(&cursor);
    return strcmp(take_word(&cursor, arena), "JOB") == 0;
}

const TextLine *jcl_skip_to_job(JclReader *reader) {
    const TextLine *first = NULL;
    for (; peek(reader) && !is_job_card(peek(reader), reader->arena); reader->next++) {
        const TextLine *card = peek(reader);
        if (!first && !says_nothing(card) && !is_blank(card, MARK_LENGTH))
            first = card;
    }
    return first;
}
