/* PKA, PKU, UNPKA and UNPKU: between 16 packed bytes and up to 32 characters of ASCII or UTF-16.
 * Like PACK and UNPK they check no digit. */
#include "sim/arith/field.h"
#include "sim/define.h"

enum { ASCII_WIDTH = 1, UNICODE_WIDTH = 2, MOST_CHARACTERS = 32, DIGIT_ZERO = 0x30 };

static unsigned checked_size(Cpu *cpu, unsigned length_field, unsigned width) {
    unsigned size = length_field + 1;
    if (size % width || size / width > MOST_CHARACTERS)
        cpu_raise(cpu, SIM_SPECIFICATION);
    return size;
}

/* The first of 32 characters has no room, and is dropped. */
static void pack_characters(Cpu *cpu, const Insn *in, unsigned width) {
    unsigned size = checked_size(cpu, in->l2, width);
    OperandCopy copy;
    const uint8_t *text = cpu_view(cpu, cpu_address2(cpu, in), size, &copy);
    Wide digits = 0;
    for (unsigned at = width - 1; at < size; at += width)
        digits = digits << DIGIT_BITS | (text[at] & DIGIT_MASK);
    field_store(cpu, (Field){cpu_address1(cpu, in), PACKED_MAX_SIZE},
                digits << DIGIT_BITS | PACKED_PLUS);
}

static void unpack_characters(Cpu *cpu, const Insn *in, unsigned width) {
    unsigned size = checked_size(cpu, in->l1, width);
    Wide field = field_fetch(cpu, (Field){cpu_address2(cpu, in), PACKED_MAX_SIZE});
    unsigned sign = field & DIGIT_MASK;
    uint8_t text[UNICODE_WIDTH * MOST_CHARACTERS] = {0};
    for (unsigned end = size; end > 0; end -= width) {
        field >>= DIGIT_BITS;
        text[end - 1] = (uint8_t)(DIGIT_ZERO | (field & DIGIT_MASK));
    }
    cpu_write(cpu, cpu_address1(cpu, in), text, size);
    cpu_set_cc(cpu, packed_is_sign(sign) ? packed_is_minus(sign) : 3);
}

INSTRUCTION(PKA) {
    pack_characters(cpu, in, ASCII_WIDTH);
}

INSTRUCTION(PKU) {
    pack_characters(cpu, in, UNICODE_WIDTH);
}

INSTRUCTION(UNPKA) {
    unpack_characters(cpu, in, ASCII_WIDTH);
}

INSTRUCTION(UNPKU) {
    unpack_characters(cpu, in, UNICODE_WIDTH);
}
