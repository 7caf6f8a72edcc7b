#include "common/instruction.h"

#include "common/bytes.h"

#include <assert.h>
#include <string.h>

/* An instruction is handled as a number with its first bit at the left of 48. */
enum { WORD_BITS = 8 * MAX_INSTRUCTION_LENGTH, REGISTER_BITS = 4 };

static uint64_t word_of(const uint8_t *bytes) {
    unsigned length = instruction_length(bytes[0]);
    return be_get(bytes, length) << (WORD_BITS - 8 * length);
}

static uint64_t field(uint64_t word, unsigned at, unsigned width) {
    return word >> (WORD_BITS - at - width) & ((UINT64_C(1) << width) - 1);
}

static uint64_t placed(uint64_t value, unsigned at, unsigned width) {
    return (value & ((UINT64_C(1) << width) - 1)) << (WORD_BITS - at - width);
}

static uint64_t encode_operand(const OperandSlot *slot, const InstructionOperand *operand) {
    if (slot->syntax == SYNTAX_VALUE)
        return placed((uint64_t)operand->value, slot->at, slot->width);
    unsigned inner = operand->index;
    if (slot->syntax == SYNTAX_LENGTH)
        inner = operand->length ? operand->length - 1U : 0;
    return placed(operand->base, slot->at, REGISTER_BITS) |
           placed((uint64_t)operand->value, slot->at + REGISTER_BITS, slot->width) |
           placed(inner, slot->inner_at, slot->inner_width);
}

static InstructionOperand decode_operand(const OperandSlot *slot, uint64_t word) {
    if (slot->syntax == SYNTAX_VALUE)
        return (InstructionOperand){.value = (int64_t)field(word, slot->at, slot->width)};
    InstructionOperand operand = {
        .value = (int64_t)field(word, slot->at + REGISTER_BITS, slot->width),
        .base = (uint8_t)field(word, slot->at, REGISTER_BITS),
    };
    uint64_t inner = field(word, slot->inner_at, slot->inner_width);
    if (slot->syntax == SYNTAX_LENGTH)
        operand.length = (uint16_t)(inner + 1);
    else
        operand.index = (uint8_t)inner;
    return operand;
}

unsigned instruction_encode(const Instruction *instruction, uint8_t *bytes) {
    const Opcode *opcode = instruction->opcode;
    const InstructionFormat *format = opcode_format(opcode);
    uint64_t word = placed(opcode_first_byte(opcode), 0, 8) |
                    placed(opcode_extension(opcode), format->extension_at, format->extension_width);
    for (size_t i = 0; i < MAX_OPERANDS && format->slots[i].syntax != SYNTAX_NONE; i++)
        word |= encode_operand(&format->slots[i], &instruction->operands[i]);
    be_put(bytes, format->length, word >> (WORD_BITS - 8 * format->length));
    return format->length;
}

void instruction_decode(Instruction *instruction, const Opcode *opcode, const uint8_t *bytes) {
    const InstructionFormat *format = opcode_format(opcode);
    uint64_t word = word_of(bytes);
    *instruction = (Instruction){.opcode = opcode};
    for (size_t i = 0; i < MAX_OPERANDS && format->slots[i].syntax != SYNTAX_NONE; i++)
        instruction->operands[i] = decode_operand(&format->slots[i], word);
}

static uint16_t *page_for(OpcodeIndex *index, uint8_t first_byte, uint8_t *pages_used) {
    if (!index->page_of[first_byte]) {
        assert(*pages_used < OPCODE_INDEX_PAGES);
        memset(index->pages[*pages_used], 0, sizeof index->pages[0]);
        index->page_of[first_byte] = ++*pages_used;
    }
    return index->pages[index->page_of[first_byte] - 1];
}

void opcode_index_build(OpcodeIndex *index, Arch arch, bool with_x_instructions) {
    uint8_t pages_used = 0;
    memset(index->by_first_byte, 0, sizeof index->by_first_byte);
    memset(index->page_of, 0, sizeof index->page_of);
    for (unsigned id = 0; id < OPCODE_COUNT; id++) {
        const Opcode *opcode = &opcode_table[id];
        if (opcode->arch > arch || (opcode->flags & OP_ASSIST && !with_x_instructions))
            continue;
        uint8_t first_byte = opcode_first_byte(opcode);
        index->by_first_byte[first_byte] = (uint16_t)(id + 1);
        if (opcode_format(opcode)->extension_width)
            page_for(index, first_byte, &pages_used)[opcode_extension(opcode)] = (uint16_t)(id + 1);
    }
}

static const Opcode *entry_opcode(uint16_t entry) {
    return entry ? &opcode_table[entry - 1] : NULL;
}

const Opcode *opcode_index_find(const OpcodeIndex *index, const uint8_t *bytes) {
    const Opcode *opcode = entry_opcode(index->by_first_byte[bytes[0]]);
    if (!index->page_of[bytes[0]])
        return opcode;
    const InstructionFormat *format = opcode_format(opcode);
    const uint16_t *page = index->pages[index->page_of[bytes[0]] - 1];
    uint64_t extension = field(word_of(bytes), format->extension_at, format->extension_width);
    if (page[extension] || opcode->format != FORMAT_S_IO)
        return entry_opcode(page[extension]);
    /* In an I/O instruction System/370 ignores bits 8-14, and System/360 bit 15 as well. */
    return entry_opcode(page[extension & 1] ? page[extension & 1] : page[0]);
}
