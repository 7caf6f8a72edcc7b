/* The named warnings about one instruction. */
#include "asm/operations/checks.h"

#include "asm/operations/literals.h"
#include "asm/report.h"

enum { MAX_MULTIPLIER_LENGTH = 8 };

static const char *floating_registers(const Assembler *as, const OperandKind *kind) {
    if (as->options.arch == ARCH_Z)
        return "0, 1, 4, 5, 8, 9, 12 or 13";
    return kind->alignment == FULLWORD ? "0 or 4" : "0, 2, 4 or 6";
}

static void check_register(Assembler *as, const WrittenInstruction *written, size_t index) {
    const Opcode *opcode = written->instruction.opcode;
    const OperandKind *kind = opcode_kind(opcode, index);
    int number = (int)written->instruction.operands[index].value;
    uint32_t at = written->written[index].at;
    if (operand_register_is_valid(kind, number, as->options.arch))
        return;
    if (kind->class == CLASS_GENERAL)
        report_warning(as, "odd-register", at,
                       "%s works on an even-odd pair of registers, so %d can only give abend 0C6",
                       opcode->mnemonic, number);
    else
        report_warning(as, "floating-register", at,
                       "%s needs floating-point register %s here, so %d can only give abend 0C6",
                       opcode->mnemonic, floating_registers(as, kind), number);
}

static void check_storage(Assembler *as, const WrittenInstruction *written, size_t index) {
    const Opcode *opcode = written->instruction.opcode;
    const OperandKind *kind = opcode_kind(opcode, index);
    const Symbol *symbol = written->written[index].symbol;
    int64_t address = written->written[index].address;
    uint32_t at = written->written[index].at;
    if (written->written[index].has_address && kind->alignment > 1 &&
        address % kind->alignment != 0)
        report_warning(
            as, "alignment", at,
            "this operand is at %06X, but %s expects an address that is a multiple of %d",
            (unsigned)address, opcode->mnemonic, kind->alignment);
    if (symbol && literals_is_literal(symbol) &&
        (kind->access == ACCESS_WRITE || kind->access == ACCESS_UPDATE))
        report_warning(as, "literal-changed", at,
                       "%s changes this literal, for every instruction that shares it",
                       opcode->mnemonic);
}

/* A length of 0 is left for EX to fill in. */
static void check_decimal_lengths(Assembler *as, const WrittenInstruction *written) {
    const Instruction *instruction = &written->instruction;
    unsigned first = instruction->operands[0].length;
    unsigned second = instruction->operands[1].length;
    if (second > MAX_MULTIPLIER_LENGTH || (first > 0 && second >= first))
        report_warning(as, "decimal-length", written->written[1].at,
                       "with lengths %u and %u, %s can only give abend 0C6: the second operand "
                       "must be shorter than the first, and at most %d bytes",
                       first, second, instruction->opcode->mnemonic, MAX_MULTIPLIER_LENGTH);
}

void checks_instruction(Assembler *as, const WrittenInstruction *written) {
    const Opcode *opcode = written->instruction.opcode;
    const OperandSlot *slots = opcode_format(opcode)->slots;
    for (size_t i = 0; i < MAX_OPERANDS && slots[i].syntax != SYNTAX_NONE; i++) {
        if (slots[i].syntax == SYNTAX_VALUE)
            check_register(as, written, i);
        else
            check_storage(as, written, i);
    }
    if (opcode_id(opcode) == OPCODE_MP || opcode_id(opcode) == OPCODE_DP)
        check_decimal_lengths(as, written);
}
