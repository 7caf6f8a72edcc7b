#include "common/disassemble.h"

#include <inttypes.h>
#include <string.h>

enum { MNEMONIC_COLUMNS = 5, X_LENGTH_DISPLACEMENT_BITS = 12 };

static bool stands_for(const ExtendedMnemonic *extended, const Instruction *instruction) {
    if (extended->opcode != opcode_id(instruction->opcode) || !extended->omitted)
        return false;
    for (size_t i = 0; i < MAX_OPERANDS; i++) {
        int64_t implied = i == extended->operand ? extended->value : 0;
        if (extended_omits(extended, i) && instruction->operands[i].value != implied)
            return false;
    }
    return true;
}

static const ExtendedMnemonic *extended_mnemonic_for(const Instruction *instruction) {
    for (size_t i = 0; i < extended_mnemonic_count; i++)
        if (stands_for(&extended_mnemonics[i], instruction))
            return &extended_mnemonics[i];
    return NULL;
}

static void add_value(Buffer *out, const OperandSlot *slot, const OperandKind *kind,
                      int64_t value) {
    int64_t length_register = value >> X_LENGTH_DISPLACEMENT_BITS;
    if (kind->class == CLASS_X_LENGTH && length_register &&
        value == length_register << X_LENGTH_DISPLACEMENT_BITS)
        buffer_printf(out, "(%" PRId64 ")", length_register);
    else if (slot->width >= 8 && kind->class == CLASS_MASK)
        buffer_printf(out, "X'%02" PRIX64 "'", (uint64_t)value);
    else if (value > INT32_MAX || value == INT32_MIN) /* too large for a decimal term */
        buffer_printf(out, "X'%08" PRIX32 "'", (uint32_t)value);
    else
        buffer_printf(out, "%" PRId64, value);
}

static void add_address(Buffer *out, const OperandSlot *slot, const InstructionOperand *operand) {
    unsigned inner = slot->syntax == SYNTAX_LENGTH ? operand->length : operand->index;
    buffer_printf(out, "%" PRId64, operand->value);
    if (inner || slot->syntax == SYNTAX_REGISTER_LENGTH)
        buffer_printf(out, "(%u,%u)", inner, operand->base);
    else if (operand->base)
        buffer_printf(out, slot->syntax == SYNTAX_INDEXED ? "(,%u)" : "(%u)", operand->base);
}

static void add_instruction(Buffer *out, const Instruction *instruction) {
    const Opcode *opcode = instruction->opcode;
    const ExtendedMnemonic *extended = extended_mnemonic_for(instruction);
    size_t count = opcode_operand_count(opcode);
    buffer_printf(out, "%-*s", count ? MNEMONIC_COLUMNS : 0,
                  extended ? extended->mnemonic : opcode->mnemonic);
    uint8_t separator = ' ';
    for (size_t i = 0; i < count; i++) {
        const OperandSlot *slot = &opcode_format(opcode)->slots[i];
        if (extended_omits(extended, i) || (slot->optional && instruction->operands[i].value == 0))
            continue;
        buffer_add_byte(out, separator);
        separator = ',';
        if (slot->syntax == SYNTAX_VALUE)
            add_value(out, slot, opcode_kind(opcode, i), instruction->operands[i].value);
        else if (slot->syntax == SYNTAX_RELATIVE)
            buffer_printf(out, "*%+" PRId64, instruction->operands[i].value);
        else
            add_address(out, slot, &instruction->operands[i]);
    }
}

static bool decode_exactly(Instruction *instruction, const OpcodeIndex *index,
                           const uint8_t *bytes) {
    const Opcode *opcode = opcode_index_find(index, bytes);
    if (!opcode)
        return false;
    uint8_t again[MAX_INSTRUCTION_LENGTH];
    instruction_decode(instruction, opcode, bytes);
    return memcmp(again, bytes, instruction_encode(instruction, again)) == 0;
}

unsigned disassemble(Buffer *out, const OpcodeIndex *index, const uint8_t *bytes) {
    unsigned length = instruction_length(bytes[0]);
    Instruction instruction;
    if (decode_exactly(&instruction, index, bytes))
        add_instruction(out, &instruction);
    else
        buffer_printf(out, "%-*s X'%0*" PRIX64 "'", MNEMONIC_COLUMNS, "DC", (int)(2 * length),
                      be_get(bytes, length));
    return length;
}
