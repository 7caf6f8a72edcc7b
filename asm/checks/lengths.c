/* Lengths that reach past a source operand, or that MP and DP refuse. */
#include "asm/checks/rules.h"

enum { MAX_MULTIPLIER_LENGTH = 8 };

static const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}

static bool check_literal(Assembler *as, const Field *field) {
    int size = (int)field->size;
    if (field->type->kind == CONSTANT_CHARACTER && field->kind->data == DATA_ANY)
        return report_warning(as, "short-literal", field->at,
                              "%s takes %u bytes, but this literal has %d, so it takes whatever "
                              "follows too; pad it with =CL%u'...', or give the length %d",
                              field->opcode->mnemonic, field->length, size, field->length, size);
    return report_warning(as, "short-literal", field->at,
                          "%s takes %u bytes, but this literal has %d, so it takes whatever "
                          "follows too; make the two lengths agree",
                          field->opcode->mnemonic, field->length, size);
}

/* The values of =X'1,234' may differ in length, which the symbol's attributes do not show. */
static bool is_short(Assembler *as, const Field *field) {
    if (field->length <= field->size)
        return false;
    Buffer value = {0};
    bool has_enough = field_initial_value(as, field->symbol, &value) && value.size >= field->length;
    buffer_free(&value);
    return !has_enough;
}

bool check_source_length(Assembler *as, const Field *field) {
    if (!field->symbol || field->kind->access != ACCESS_READ || field->offset != 0 ||
        field->size == 0 || !is_short(as, field))
        return false;
    if (field->is_literal)
        return check_literal(as, field);
    if (field->index == 0 || field->kind->data != DATA_ANY ||
        as->syntax.operands.items[0].inner_count > 0 ||
        opcode_format(field->opcode)->slots[field->index].syntax == SYNTAX_LENGTH)
        return false;
    return report_warning(as, "short-field", field->at,
                          "%s takes its length, %u, from the first operand, but %s has only %d "
                          "byte%s; give a length in parentheses",
                          field->opcode->mnemonic, field->length, field->symbol->name,
                          (int)field->size, plural(field->size));
}

/* A length of 0 is left for EX to fill in. */
void check_decimal_lengths(Assembler *as, const WrittenInstruction *written) {
    const Instruction *instruction = &written->instruction;
    unsigned first = instruction->operands[0].length;
    unsigned second = instruction->operands[1].length;
    if (second > MAX_MULTIPLIER_LENGTH || (first > 0 && second >= first))
        report_warning(as, "decimal-length", written->written[1].at,
                       "with lengths %u and %u, %s can only give abend 0C6: the second operand "
                       "must be shorter than the first, and at most %d bytes",
                       first, second, instruction->opcode->mnemonic, MAX_MULTIPLIER_LENGTH);
}
