/* Builds a generated statement, keeping each field in its model's column where there is room. */
#include "asm/macro/generate.h"

#include "asm/macro/feed.h"
#include "asm/macro/lookahead.h"
#include "asm/macro/references.h"
#include "asm/operations/directives.h"
#include "asm/source/quotes.h"

/* Longer than any valid one, and short enough for a Statement's columns. */
enum { MAX_WORD_LENGTH = 80 };

static size_t move_to_column(Buffer *line, size_t column) {
    buffer_fill(line, ' ', line->size < column ? column - line->size : 1);
    return line->size;
}

static uint8_t add_word(Expander *ex, Chars model, uint32_t at) {
    size_t start = ex->strings.size;
    Chars word = references_substitute_word(ex, model, at);
    if (word.length <= MAX_WORD_LENGTH)
        return (uint8_t)word.length;
    expander_fail(ex, at, "substitution makes this field too long: %.*s...", CHARS_SHOWN(word));
    ex->strings.size = start;
    return 0;
}

/* A generated blank ends the operands, but for MNOTE, whose text often has quotes in it. */
static uint32_t add_operands(Expander *ex, Statement *made) {
    Chars operands = references_substitute(ex, statement_operand_field(ex->statement), 0);
    if (made->operation && made->operation->assemble == directive_mnote)
        return (uint32_t)operands.length;
    return (uint32_t)quotes_find_blank(&(Quotes){0}, operands.text, 0, operands.length);
}

static void add_remarks(Buffer *line, const Statement *model) {
    const TextLine *card = model->cards;
    size_t end = card->length < STANDARD_COLUMNS.mark ? card->length : STANDARD_COLUMNS.mark;
    size_t at = model->operands_column + model->operands_length;
    while (at < end && card->chars[at] == ' ')
        at++;
    if (model->card_count > 1 || at >= end || card->has_foreign)
        return;
    move_to_column(line, at);
    buffer_add(line, card->chars + at, end - at);
}

static void build(Expander *ex, Statement *made) {
    const Statement model = *ex->statement;
    Buffer *line = &ex->strings;
    made->name_column = 0;
    made->name_length = add_word(ex, (Chars){statement_name(&model), made->name_length}, AT_NAME);
    made->operation_column = (uint8_t)move_to_column(line, model.operation_column);
    made->operation_length = add_word(ex, statement_operation_field(&model), AT_OPERATION);
    made->operands_column = (uint8_t)move_to_column(line, model.operands_column);
    made->operands_length = add_operands(ex, made);
    add_remarks(line, &model);

    TextLine card = feed_make_card(ex, (Chars){buffer_text(line), line->size}, model.cards->number);
    if (made->operation_column > card.length)
        made->operation_column = (uint8_t)card.length;
    if (made->operands_column > card.length)
        made->operands_column = (uint8_t)card.length;
    if (made->operands_length > card.length - made->operands_column)
        made->operands_length = card.length - made->operands_column;
    made->cards = arena_copy(&ex->as->arena, &card, sizeof card);
    made->card_count = 1;
    made->operands = card.chars + made->operands_column;
    made->is_built = true;
}

static bool has_references(const Statement *statement) {
    return references_in(statement_operand_field(statement)) ||
           references_in(statement_name_field(statement)) ||
           references_in(statement_operation_field(statement));
}

/* In a source that has no SET symbols, C'AT&T' is a slip that the constant will warn of. */
static bool has_only_stray_ampersands(const Expander *ex) {
    if (expander_in_macro(ex) || ex->frame->variables.count > 0)
        return false;
    Chars field = statement_operand_field(ex->statement);
    size_t length = strlen("&SYS");
    for (size_t at = 0; at + length <= field.length; at++)
        if (name_equals(field.text + at, length, "&SYS"))
            return false;
    return !references_in(statement_name_field(ex->statement)) &&
           !references_in(statement_operation_field(ex->statement));
}

void generate_statement(Expander *ex) {
    Statement made = *ex->statement;
    bool has_target = lookahead_sequence_symbol(&made).length > 0;
    if (has_target)
        made.name_length = 0;
    bool is_model = made.has_ampersand && has_references(&made) && !has_only_stray_ampersands(ex);
    if (is_model || (has_target && made.expansion && made.card_count == 1)) {
        if (!made.expansion) {
            expander_keep(ex);
            Expansion substitution = {.call = ex->statement, .outermost = ex->statement};
            made.expansion = arena_copy(&ex->as->arena, &substitution, sizeof substitution);
        }
        build(ex, &made);
    }
    if (ex->is_kept)
        made.complaints = NULL;
    made.next = NULL;
    made.is_handled = false;
    made.is_broken = ex->has_failed;
    expander_emit(ex, &made);
}
