/* One cursor runs ahead of open code and records all that it passes, so no card is searched twice.
 * It follows COPY, but expands no macro and obeys no condition. */
#include "asm/macro/lookahead.h"

#include "asm/macro/feed.h"
#include "asm/source/quotes.h"

Chars lookahead_sequence_symbol(const Statement *statement) {
    Chars field = statement_name_field(statement);
    if (field.length > 1 && field.text[0] == '.' && chars_is_name(chars_from(field, 1)))
        return chars_from(field, 1);
    return (Chars){"", 0};
}

bool lookahead_note_target(Expander *ex, const Statement *statement, const Cursor *place) {
    Chars name = lookahead_sequence_symbol(statement);
    if (name.length == 0)
        return true;
    const Cursor *known = names_get(&ex->targets, name);
    Arena *arena = &ex->as->arena;
    if (!known)
        names_put(&ex->targets, name, arena_copy(arena, place, sizeof *place), arena);
    return !known || known->cards_read == place->cards_read;
}

static void note_definition(Expander *ex, Chars name, const Statement *statement) {
    Arena *arena = &ex->as->arena;
    if (chars_is_name(name) && !names_get(&ex->foreseen, name))
        names_put(&ex->foreseen, name, arena_copy(arena, statement, sizeof *statement), arena);
}

static bool defines_its_name(const Statement *statement) {
    return !statement_is(statement, "AMODE") && !statement_is(statement, "RMODE") &&
           !statement_is(statement, "ALIAS");
}

static void note_externals(Expander *ex, const Statement *statement) {
    for (size_t at = 0, end; at < statement->operands_length; at = end + 1) {
        end = quotes_find_separator(statement->operands, at, statement->operands_length);
        note_definition(ex, (Chars){statement->operands + at, end - at}, statement);
    }
}

static void skip_definition(Expander *ex, Feed *feed) {
    Statement statement;
    for (size_t depth = 1; depth > 0 && feed_next(ex, feed, &statement);) {
        depth += statement_is(&statement, "MACRO");
        depth -= statement_is(&statement, "MEND");
    }
}

/* Returns whether the statement was END. A branch may lead past one, so reading can go on. */
static bool read_statement(Expander *ex) {
    Feed feed = {.cursor = ex->lookahead};
    Statement statement;
    if (expander_is_spent(ex) || !feed_next(ex, &feed, &statement)) {
        ex->lookahead_ended = true;
        return true;
    }
    lookahead_note_target(ex, &statement, &ex->lookahead);
    if (defines_its_name(&statement))
        note_definition(ex, statement_name_field(&statement), &statement);
    if (statement_is(&statement, "MACRO"))
        skip_definition(ex, &feed);
    else if (statement_is(&statement, "COPY"))
        feed_copy(ex, &feed.cursor, statement_operand_field(&statement));
    else if (statement_is(&statement, "EXTRN") || statement_is(&statement, "WXTRN"))
        note_externals(ex, &statement);
    ex->lookahead = feed.cursor;
    return statement_is(&statement, "END");
}

static void catch_up(Expander *ex) {
    const Cursor *current = &ex->open_code.feed.cursor;
    if (current->cards_read >= ex->lookahead.cards_read) {
        ex->lookahead = *current;
        ex->lookahead_at_end_statement = false;
    }
}

const Cursor *lookahead_find_target(Expander *ex, Chars name) {
    catch_up(ex);
    while (!names_get(&ex->targets, name) && !ex->lookahead_ended)
        ex->lookahead_at_end_statement = read_statement(ex);
    return names_get(&ex->targets, name);
}

const Statement *lookahead_find_definition(Expander *ex, Chars name) {
    catch_up(ex);
    while (!names_get(&ex->foreseen, name) && !ex->lookahead_at_end_statement)
        ex->lookahead_at_end_statement = read_statement(ex);
    return names_get(&ex->foreseen, name);
}
