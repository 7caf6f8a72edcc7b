/* The instructions that change what is read, and how: COPY, AREAD, AINSERT, ICTL and OPSYN. */
#include "asm/macro/definition.h"
#include "asm/macro/evaluate.h"
#include "asm/macro/feed.h"
#include "asm/macro/instructions.h"
#include "asm/macro/references.h"
#include "asm/macro/sets.h"

enum { LAST_BEGIN_COLUMN = 40, FIRST_END_COLUMN = 41 };
enum { HUNDREDTHS = 100, SECONDS_IN_MINUTE = 60, SECONDS_IN_HOUR = 3600, SECONDS_IN_DAY = 86400 };

/* A COPY in a macro was replaced when the macro was read, unless substitution made it. */
void obey_copy(Expander *ex) {
    Chars member = references_substitute_word(ex, statement_operand_field(ex->statement), 0);
    if (expander_in_macro(ex))
        expander_fail(ex, AT_OPERATION, "a macro cannot generate COPY, but it can AINSERT one");
    else if (member.length == 0)
        expander_fail(ex, AT_OPERATION, "COPY needs the name of a member");
    if (ex->has_failed)
        return;
    const char *problem = feed_copy(ex, &ex->open_code.feed.cursor, member);
    if (problem) {
        expander_fail(ex, 0, "cannot copy %.*s: %s", CHARS_SHOWN(member), problem);
        ex->as->source_in_doubt = true;
    }
}

static bool operand_is(const Expander *ex, const char *word) {
    return name_equals(ex->statement->operands, ex->statement->operands_length, word);
}

static void push_card(Expander *ex) {
    Statement card;
    if (!feed_next_card(ex, &card))
        return;
    buffer_printf(&ex->strings, "%-*.*s", CARD_COLUMNS, CARD_COLUMNS, card.cards->chars);
    if (!operand_is(ex, "NOPRINT") && !operand_is(ex, "NOSTMT"))
        expander_emit(ex, &card);
}

void obey_aread(Expander *ex) {
    size_t subscript;
    if (!expander_in_macro(ex))
        expander_fail(ex, AT_OPERATION, "AREAD can be used only inside a macro");
    Variable *variable = sets_target(ex, SET_CHARACTER, &subscript);
    if (!variable)
        return;
    int seconds = (int)(ex->as->options.date % SECONDS_IN_DAY);
    if (operand_is(ex, "CLOCKB"))
        buffer_printf(&ex->strings, "%08d", seconds * HUNDREDTHS);
    else if (operand_is(ex, "CLOCKD"))
        buffer_printf(&ex->strings, "%02d%02d%02d00", seconds / SECONDS_IN_HOUR,
                      seconds % SECONDS_IN_HOUR / SECONDS_IN_MINUTE, seconds % SECONDS_IN_MINUTE);
    else
        push_card(ex);
    variable_set_text(ex, variable, subscript,
                      (Chars){buffer_text(&ex->strings), ex->strings.size});
}

/* Doubled ampersands become single, so that the card can have variable symbols of its own. */
static Chars halve_ampersands(char *text, size_t length) {
    size_t kept = 0;
    for (size_t at = 0; at < length; at++) {
        text[kept++] = text[at];
        if (text[at] == '&' && at + 1 < length && text[at + 1] == '&')
            at++;
    }
    return (Chars){text, kept};
}

void obey_ainsert(Expander *ex) {
    Scan scan = scan_operands(ex);
    Term string = evaluate_string(&scan);
    scan_expect(&scan, ',');
    Chars end = references_substitute(ex, chars_from(scan.field, scan.at), scan_place(&scan));
    bool at_front = name_equals(end.text, end.length, "FRONT");
    if (!at_front && !name_equals(end.text, end.length, "BACK"))
        scan_fail(&scan, "the form is AINSERT 'card',FRONT or AINSERT 'card',BACK");
    Chars card = halve_ampersands(buffer_text(&ex->strings) + string.start, string.length);
    if (card.length > CARD_COLUMNS)
        expander_fail(ex, 0, "a card holds %d characters, not %zu", CARD_COLUMNS, card.length);
    if (!ex->has_failed)
        feed_insert(ex, card, at_front);
}

static uint8_t read_column(Scan *scan, const char *what, int32_t least, int32_t most) {
    int32_t column = evaluate_number(scan);
    if (column < least || column > most)
        scan_fail(scan, "the %s column must be from %d to %d, not %d", what, least, most, column);
    return (uint8_t)column;
}

void obey_ictl(Expander *ex) {
    Scan scan = scan_operands(ex);
    if (expander_in_macro(ex))
        expander_fail(ex, AT_OPERATION, "ICTL cannot be used inside a macro");
    uint8_t begin = read_column(&scan, "begin", 1, LAST_BEGIN_COLUMN);
    CardColumns columns = {(uint8_t)(begin - 1), STANDARD_COLUMNS.mark, 0};
    if (scan_accept(&scan, ',') && scan_peek(&scan, 0) != ',')
        columns.mark = read_column(&scan, "end", FIRST_END_COLUMN, CARD_COLUMNS);
    if (scan_accept(&scan, ','))
        columns.resume =
            (uint8_t)(read_column(&scan, "continue", begin + 1, LAST_BEGIN_COLUMN) - 1);
    scan_expect_end(&scan);
    if (!ex->has_failed)
        ex->open_code.feed.cursor.reader.columns = columns;
}

/* With no operand it takes the name's meaning away, which leaves it free for a library macro. */
void obey_opsyn(Expander *ex) {
    Chars old = references_substitute_word(ex, statement_operand_field(ex->statement), 0);
    const Operation *operation = NULL;
    if (old.length > 0 && old.text[0] != ',') {
        operation = definition_find_operation(ex, old);
        if (!operation)
            expander_fail(ex, 0, "unknown operation %.*s", CHARS_SHOWN(old));
    }
    Chars name = references_substitute_word(ex, statement_name_field(ex->statement), AT_NAME);
    if (!chars_is_name(name))
        expander_fail(ex, AT_NAME,
                      "OPSYN needs the new name of the operation, starting in column 1");
    if (ex->has_failed)
        return;
    operations_rename(ex->as, name.text, name.length, operation);
    expander_charge_memory(ex, sizeof(Name));
}
