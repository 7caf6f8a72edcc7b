/* Counts the digit selectors of an ED or EDMK pattern against the digits of its source. */
#include "asm/checks/rules.h"
#include "asm/checks/survey.h"

#include <string.h>

enum { DIGIT_SELECTOR = 0x20, SIGNIFICANCE_STARTER = 0x21, FIELD_SEPARATOR = 0x22 };

static void forget_moves(Checks *checks) {
    memset(checks->moves, 0, sizeof checks->moves);
}

static void remember_move(Assembler *as, const WrittenInstruction *written) {
    Field target = field_of(as, written, 0), source = field_of(as, written, 1);
    Move *moves = as->checks.moves;
    memmove(moves + 1, moves, (REMEMBERED_MOVES - 1) * sizeof *moves);
    moves[0] = (Move){target.symbol, source.is_constant ? source.symbol : NULL, target.offset,
                      source.offset, target.length};
}

/* The constant that the pattern comes from, and the pattern's offset in it; or NULL. */
static const Symbol *find_pattern(Assembler *as, const Field *pattern, int64_t *offset) {
    for (const Move *move = as->checks.moves; move < as->checks.moves + REMEMBERED_MOVES; move++) {
        int64_t start = pattern->offset - move->target_offset;
        if (move->target != pattern->symbol || start >= move->length ||
            start + pattern->length <= 0)
            continue;
        *offset = move->source_offset + start;
        return start >= 0 && start + pattern->length <= move->length ? move->source : NULL;
    }
    *offset = pattern->offset;
    bool is_unchanged = pattern->is_constant && pattern->type->kind == CONSTANT_HEX &&
                        !survey_name(as, pattern->symbol)->is_set;
    return is_unchanged ? pattern->symbol : NULL;
}

/* -1 for a pattern that edits several fields. */
static int count_selectors(const uint8_t *pattern, size_t length) {
    int count = 0;
    for (size_t i = 0; i < length; i++) {
        if (pattern[i] == FIELD_SEPARATOR)
            return -1;
        count += pattern[i] == DIGIT_SELECTOR || pattern[i] == SIGNIFICANCE_STARTER;
    }
    return count;
}

/* -1 if the pattern is not known. */
static int selectors_of(Assembler *as, const Field *pattern) {
    int64_t offset;
    const Symbol *constant = find_pattern(as, pattern, &offset);
    Buffer value = {0};
    int count = -1;
    if (constant && offset >= 0 && field_initial_value(as, constant, &value) &&
        (size_t)offset + pattern->length <= value.size)
        count = count_selectors(value.data + offset, pattern->length);
    buffer_free(&value);
    return count;
}

/* From the operand to the end of a packed field, or of the doubleword that CVD fills; else 0. */
static int source_bytes(const Field *source) {
    if (!source->symbol || source->symbol->is.count != 1)
        return 0;
    bool is_number = source->type->kind == CONSTANT_PACKED ||
                     (source->type->kind == CONSTANT_FLOAT && source->size == DOUBLEWORD);
    bool is_inside = source->offset >= 0 && source->offset < source->size;
    return is_number && is_inside ? (int)(source->size - source->offset) : 0;
}

static void compare(Assembler *as, const WrittenInstruction *written) {
    Field pattern = field_of(as, written, 0), source = field_of(as, written, 1);
    int bytes = source_bytes(&source);
    if (!pattern.symbol || pattern.length == 0 || bytes == 0)
        return;
    int digits = 2 * bytes - 1;
    int selectors = selectors_of(as, &pattern);
    if (selectors < 0 || selectors == digits)
        return;
    /* A quotient, for one, fills only the left part of its field. */
    if (selectors < digits && !source.is_literal && survey_name(as, source.symbol)->is_split)
        return;
    report_warning(as, "edit-pattern", pattern.at,
                   "this pattern has %d digit selector%s, but %.*s has %d digit%s, so %s; make "
                   "the count of X'20' and X'21' bytes %d",
                   selectors, selectors == 1 ? "" : "s", FIELD_TEXT(as, &source), digits,
                   digits == 1 ? "" : "s",
                   selectors < digits ? "the last are left out" : "the edit runs past its end",
                   digits);
}

void check_edit(Assembler *as, const WrittenInstruction *written) {
    const Opcode *opcode = written->instruction.opcode;
    if (as->statement->label || opcode->flags & OP_BRANCH)
        forget_moves(&as->checks);
    if (opcode_id(opcode) == OPCODE_MVC)
        remember_move(as, written);
    else if (opcode_id(opcode) == OPCODE_ED || opcode_id(opcode) == OPCODE_EDMK)
        compare(as, written);
}
