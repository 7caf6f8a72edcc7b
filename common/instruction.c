#include "common/instruction.h"

#include "common/bytes.h"

#include <assert.h>
#include <string.h>

/* An instruction is handled as a number with its first bit at the left of 48. */
enum { WORD_BITS = 8 * MAX_INSTRUCTION_LENGTH, REGISTER_BITS = 4, LOW_DISPLACEMENT_BITS = 12 };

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

static int64_t sign_extended(uint64_t value, unsigned width) {
    uint64_t sign = UINT64_C(1) << (width - 1);
    return (int64_t)(value ^ sign) - (int64_t)sign;
}

/* A long displacement has its high bits after its low twelve. */
static uint64_t encode_displacement(const OperandSlot *slot, int64_t value) {
    unsigned at = slot->at + REGISTER_BITS;
    return placed((uint64_t)value, at, LOW_DISPLACEMENT_BITS) |
           placed((uint64_t)value >> LOW_DISPLACEMENT_BITS, at + LOW_DISPLACEMENT_BITS,
                  slot->width - LOW_DISPLACEMENT_BITS);
}

static int64_t decode_displacement(const OperandSlot *slot, uint64_t word) {
    unsigned at = slot->at + REGISTER_BITS;
    uint64_t low = field(word, at, LOW_DISPLACEMENT_BITS);
    if (slot->width == LOW_DISPLACEMENT_BITS)
        return (int64_t)low;
    uint64_t high = field(word, at + LOW_DISPLACEMENT_BITS, slot->width - LOW_DISPLACEMENT_BITS);
    return sign_extended(high << LOW_DISPLACEMENT_BITS | low, slot->width);
}

static int64_t decode_value(const OperandSlot *slot, const OperandKind *kind, uint64_t word) {
    uint64_t bits = field(word, slot->at, slot->width);
    if (slot->syntax == SYNTAX_RELATIVE)
        return 2 * sign_extended(bits, slot->width);
    return kind->class == CLASS_SIGNED ? sign_extended(bits, slot->width) : (int64_t)bits;
}

static uint64_t encode_operand(const OperandSlot *slot, const InstructionOperand *operand) {
    if (slot->syntax == SYNTAX_VALUE)
        return placed((uint64_t)operand->value, slot->at, slot->width);
    if (slot->syntax == SYNTAX_RELATIVE)
        return placed((uint64_t)(operand->value / 2), slot->at, slot->width);
    unsigned inner = operand->index;
    if (slot->syntax == SYNTAX_LENGTH)
        inner = operand->length ? operand->length - 1U : 0;
    return placed(operand->base, slot->at, REGISTER_BITS) |
           encode_displacement(slot, operand->value) |
           placed(inner, slot->inner_at, slot->inner_width);
}

static InstructionOperand decode_operand(const OperandSlot *slot, const OperandKind *kind,
                                         uint64_t word) {
    if (slot->syntax == SYNTAX_VALUE || slot->syntax == SYNTAX_RELATIVE)
        return (InstructionOperand){.value = decode_value(slot, kind, word)};
    InstructionOperand operand = {
        .value = decode_displacement(slot, word),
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
        instruction->operands[i] = decode_operand(&format->slots[i], opcode_kind(opcode, i), word);
}

static uint16_t *page_for(OpcodeIndex *index, const Opcode *opcode, uint8_t *pages_used) {
    uint8_t first_byte = opcode_first_byte(opcode);
    if (!index->page_of[first_byte]) {
        assert(*pages_used < OPCODE_INDEX_PAGES);
        memset(index->pages[*pages_used], 0, sizeof index->pages[0]);
        index->page_formats[*pages_used] = opcode->format;
        index->page_of[first_byte] = ++*pages_used;
    }
    return index->pages[index->page_of[first_byte] - 1];
}

/* Where two rows have one code, the later row wins. */
static void build_index(OpcodeIndex *index, Arch arch, unsigned unwanted_flags) {
    uint8_t pages_used = 0;
    memset(index->unextended, 0, sizeof index->unextended);
    memset(index->page_of, 0, sizeof index->page_of);
    for (unsigned id = 0; id < OPCODE_COUNT; id++) {
        const Opcode *opcode = &opcode_table[id];
        if (opcode->arch > arch || opcode->flags & unwanted_flags)
            continue;
        uint16_t entry = (uint16_t)(id + 1);
        if (opcode_format(opcode)->extension_width)
            page_for(index, opcode, &pages_used)[opcode_extension(opcode)] = entry;
        else
            index->unextended[opcode_first_byte(opcode)] = entry;
    }
}

void opcode_index_build(OpcodeIndex *index, Arch arch, bool with_x_instructions) {
    unsigned dropped = arch == ARCH_Z ? OP_GONE_IN_Z : 0;
    build_index(index, arch, with_x_instructions ? dropped : dropped | OP_ASSIST);
}

void opcode_index_build_for_reading(OpcodeIndex *index, Arch arch) {
    build_index(index, arch, 0);
}

static const Opcode *entry_opcode(uint16_t entry) {
    return entry ? &opcode_table[entry - 1] : NULL;
}

static uint16_t find_extended(const OpcodeIndex *index, unsigned page_number,
                              const uint8_t *bytes) {
    const uint16_t *page = index->pages[page_number];
    FormatId format_id = index->page_formats[page_number];
    const InstructionFormat *format = &opcode_formats[format_id];
    uint64_t extension = field(word_of(bytes), format->extension_at, format->extension_width);
    if (page[extension] || format_id != FORMAT_S_IO)
        return page[extension];
    /* In an I/O instruction System/370 ignores bits 8-14, and System/360 bit 15 as well. */
    return page[extension & 1] ? page[extension & 1] : page[0];
}

/* XDUMPR shares its first byte with PKU, in which its second byte would be an invalid length. */
const Opcode *opcode_index_find(const OpcodeIndex *index, const uint8_t *bytes) {
    unsigned page = index->page_of[bytes[0]];
    uint16_t entry = page ? find_extended(index, page - 1, bytes) : 0;
    return entry_opcode(entry ? entry : index->unextended[bytes[0]]);
}
