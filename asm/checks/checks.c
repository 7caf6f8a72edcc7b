/* Applies the checks to one instruction, by the kinds of its operands in the opcode table. */
#include "asm/checks/rules.h"

#include "asm/operations/literals.h"

static Arch register_level(const Assembler *as) {
    return as->pass.controls.no_added_floating ? ARCH_370 : as->options.arch;
}

static const char *floating_registers(const Assembler *as, const OperandKind *kind) {
    if (register_level(as) == ARCH_Z)
        return "0, 1, 4, 5, 8, 9, 12 or 13";
    return kind->alignment == FULLWORD ? "0 or 4" : "0, 2, 4 or 6";
}

static void check_register(Assembler *as, const WrittenInstruction *written, size_t index) {
    const Opcode *opcode = written->instruction.opcode;
    const OperandKind *kind = opcode_kind(opcode, index);
    int number = (int)written->instruction.operands[index].value;
    uint32_t at = written->written[index].at;
    if (operand_register_is_valid(kind, number, register_level(as)))
        return;
    if (kind->class == CLASS_GENERAL)
        report_warning(
            as, "odd-register", at,
            "%s works on an even-odd pair of registers, so %d can only give abend 0C6; name the even one, such as %d",
            opcode->mnemonic, number, number - 1);
    else
        report_warning(as, "floating-register", at,
                       "%s needs floating-point register %s here, so %d can only give abend 0C6",
                       opcode->mnemonic, floating_registers(as, kind), number);
}

static bool is_misaligned(const Field *field) {
    const WrittenOperand *written = &field->instruction->written[field->index];
    return written->has_address && field->kind->alignment > 1 &&
           written->address % field->kind->alignment != 0;
}

static void report_misaligned(Assembler *as, const Field *field) {
    int boundary = field->kind->alignment;
    const char *type = boundary == HALFWORD ? "H" : boundary == FULLWORD ? "F" : "D";
    const char *fix = field->offset % boundary != 0 ? "check the offset, or put" : "put";
    if (as->pass.controls.no_alignment_check)
        return;
    report_warning(as, "alignment", field->at,
                   "this operand is at %06X, but %s expects an address that is a multiple of %d; "
                   "%s DS 0%s before its definition",
                   (unsigned)field->instruction->written[field->index].address,
                   field->opcode->mnemonic, boundary, fix, type);
}

static bool check_literal_changed(Assembler *as, const Field *field) {
    const Symbol *symbol = field->instruction->written[field->index].symbol;
    OperandAccess access = field->kind->access;
    return symbol && literals_is_literal(symbol) &&
           (access == ACCESS_WRITE || access == ACCESS_UPDATE) &&
           report_warning(as, "literal-changed", field->at,
                          "%s changes this literal, for every instruction that shares it; the "
                          "result needs a field defined by DS or DC",
                          field->opcode->mnemonic);
}

static bool check_meaning(Assembler *as, const Field *field) {
    return check_literal_changed(as, field) || check_number_as_address(as, field) ||
           check_load_of_area(as, field) || check_data_type(as, field) ||
           check_source_length(as, field) || check_reserved_value(as, field);
}

/* Where the wrong field or instruction was chosen, misalignment is only a symptom. */
static void check_address(Assembler *as, const WrittenInstruction *written, size_t index) {
    Field field = field_of(as, written, index);
    if (!field.operand)
        return;
    bool has_warned = check_meaning(as, &field);
    if (is_misaligned(&field) && has_warned)
        report_note(as, as->statement, field.at,
                    "its alignment is wrong too: %s expects a multiple of %d",
                    field.opcode->mnemonic, field.kind->alignment);
    else if (is_misaligned(&field))
        report_misaligned(as, &field);
}

void checks_instruction(Assembler *as, const WrittenInstruction *written) {
    const Opcode *opcode = written->instruction.opcode;
    const OperandSlot *slots = opcode_format(opcode)->slots;
    for (size_t i = 0; i < MAX_OPERANDS && slots[i].syntax != SYNTAX_NONE; i++) {
        OperandClass class = opcode_kind(opcode, i)->class;
        if (slots[i].syntax == SYNTAX_VALUE)
            check_register(as, written, i);
        else if (class == CLASS_STORAGE || class == CLASS_TARGET)
            check_address(as, written, i);
    }
    if (opcode_id(opcode) == OPCODE_MP || opcode_id(opcode) == OPCODE_DP)
        check_decimal_lengths(as, written);
    check_edit(as, written);
    check_what_follows(as, opcode);
}

void checks_statement(Assembler *as) {
    const Statement *statement = as->statement;
    if (statement->expansion || !statement->operation || statement->operands_length == 0)
        return;
    check_remark(as);
    if (!statement->is_handled)
        check_numbers(as);
}

void checks_free(Checks *checks) {
    syntax_free(&checks->syntax);
    map_free(&checks->uses);
}
