#include "testsuite/common/support/random_instruction.h"

#include "common/bytes.h"

static void make_valid(InstructionOperand *operand, const OperandKind *kind, Arch arch) {
    while (!operand_register_is_valid(kind, operand->value, arch))
        operand->value = (operand->value + 1) % 16;
    if (kind->class == CLASS_TARGET || kind->class == CLASS_STORAGE || kind->class == CLASS_NUMBER)
        operand->value %= 1 << 30; /* a relative address must be an assembler's expression */
    if (kind->class == CLASS_X_LENGTH)
        operand->value = operand->value % 4095 + 1;
}

Instruction random_instruction(Random *random, const Opcode *opcode) {
    uint8_t bytes[sizeof(uint64_t)];
    be_put64(bytes, random_next(random));
    bytes[0] = opcode_first_byte(opcode);
    Instruction instruction;
    instruction_decode(&instruction, opcode, bytes);
    for (size_t i = 0; i < opcode_operand_count(opcode); i++)
        make_valid(&instruction.operands[i], opcode_kind(opcode, i), opcode->arch);
    if (opcode_id(opcode) == OPCODE_SRP)
        instruction.operands[2].value %= 10;
    if (opcode_id(opcode) == OPCODE_MAY || opcode_id(opcode) == OPCODE_MAYR)
        instruction.operands[0].value &= ~2; /* either of a pair will do, but not for GNU as */
    return instruction;
}
