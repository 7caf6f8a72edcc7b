/* PUNCH and REPRO add cards to the object deck, and ISEQ checks the order of the source's. */
#include "asm/operations/deck.h"

#include "asm/expression.h"
#include "asm/operands.h"
#include "asm/operations/directives.h"
#include "asm/report.h"

#include <string.h>

static void punch(Assembler *as, const char *text) {
    Buffer *cards =
        as->pass.first_control ? &as->result->trailing_cards : &as->result->leading_cards;
    codepage_encode_field(as->options.page, buffer_fill(cards, 0, CARD_COLUMNS), CARD_COLUMNS,
                          text);
}

void directive_punch(Assembler *as) {
    if (!as->is_final || !operands_parse(as, FIELD_OPERANDS))
        return;
    const Operand *card = as->syntax.operands.items;
    if (as->syntax.operands.count != 1 || !card->is_string) {
        report_error(as, 0, "PUNCH takes the text of a card, in quotes");
        return;
    }
    const char *text = operands_unquote(as, card->value.span);
    if (strlen(text) > CARD_COLUMNS)
        report_error(as, 0, "a card holds %d characters, not %zu", CARD_COLUMNS, strlen(text));
    else
        punch(as, text);
}

void directive_repro(Assembler *as) {
    if (as->statement->card_count < 2)
        report_error(as, AT_OPERATION, "REPRO needs a line after it, to copy into the deck");
    else if (as->is_final)
        punch(as, as->statement->cards[1].chars);
}

void directive_iseq(Assembler *as) {
    int32_t first = 0;
    int32_t last = 0;
    as->pass.sequence = (Sequence){0};
    if (as->is_final && !operands_are_absent(as) &&
        operands_parse_values(as, 2, 2, "[first column,last column]") &&
        expression_absolute(as, &as->syntax, operands_value(as, 0),
                            (Range){"the first column", 1, CARD_COLUMNS}, &first) &&
        expression_absolute(as, &as->syntax, operands_value(as, 1),
                            (Range){"the last column", first, CARD_COLUMNS}, &last))
        as->pass.sequence = (Sequence){.column = (uint8_t)(first - 1),
                                       .width = (uint8_t)(last - first + 1),
                                       .file = as->statement->file};
}

static bool is_in_sequence(const Assembler *as, const TextLine *card) {
    const Sequence *sequence = &as->pass.sequence;
    const TextLine *cards[] = {sequence->previous, card};
    uint8_t fields[2][CARD_COLUMNS];
    for (size_t i = 0; i < COUNT_OF(cards); i++)
        codepage_encode_field(as->options.page, fields[i], CARD_COLUMNS, cards[i]->chars);
    return memcmp(fields[0] + sequence->column, fields[1] + sequence->column, sequence->width) < 0;
}

void deck_check_sequence(Assembler *as) {
    const Statement *statement = as->statement;
    Sequence *sequence = &as->pass.sequence;
    if (statement->expansion || statement->file != sequence->file)
        return;
    for (uint32_t i = 0; i < statement->card_count; i++) {
        const TextLine *card = &statement->cards[i];
        if (sequence->previous && card->number <= sequence->previous->number)
            return; /* a loop in open code is reading it again */
        if (sequence->previous && !is_in_sequence(as, card))
            report_warning(as, "sequence", AT_NAME,
                           "columns %d to %d of line %u are out of sequence", sequence->column + 1,
                           sequence->column + sequence->width, (unsigned)card->number);
        sequence->previous = card;
    }
}
