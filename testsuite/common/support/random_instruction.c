#include "testsuite/common/support/random_instruction.h"

#include "common/bytes.h"

static void make_valid(InstructionOperand *operand, const OperandKind *kind) {
    if (kind->class == CLASS_GENERAL)
        operand->value -= operand->value % kind->alignment;
    else if (kind->class == CLASS_FLOATING)
        operand->value = operand->value % 8 - operand->value % kind->alignment;
    else if (kind->class == CLASS_X_LENGTH)
        operand->value = operand->value % 4095 + 1;
}

Instruction random_instruction(Random *random, const Opcode *opcode) {
    uint8_t bytes[sizeof(uint64_t)];
    be_put64(bytes, random_next(random));
    bytes[0] = opcode_first_byte(opcode);
    Instruction instruction;
    instruction_decode(&instruction, opcode, bytes);
    for (size_t i = 0; i < opcode_operand_count(opcode); i++)
        make_valid(&instruction.operands[i], opcode_kind(opcode, i));
    if (opcode_id(opcode) == OPCODE_SRP)
        instruction.operands[2].value %= 10;
    return instruction;
}
