/* Operands for the instructions of sim/strings/, which take them from registers. Those registers
 * are all different, since otherwise most results are unpredictable. */
#include "testsuite/sim/support/differential/draft.h"

enum { LONGEST_STRING = 200, TABLE_OFFSET = WINDOW_SIZE / 2 - 8, RARELY = 32 };

static unsigned free_pair(Draft *draft) {
    unsigned r;
    do
        r = 2 * random_below(draft->random, GENERAL_REGISTERS / 2);
    while (draft->pinned >> r & 3);
    draft->pinned |= 3u << r;
    return r;
}

/* Registers 0 and 1 are kept for implied operands. A rare odd register is refused before it is
 * used. The reference may stop where it likes with code 3, so the case goes on until it is done. */
static void choose_registers(Draft *draft) {
    draft->pinned |= 3;
    for (size_t i = 0; i < 2; i++) {
        bool is_pair = opcode_kind(draft->test->opcode, i)->alignment == 2;
        draft->instruction.operands[i].value =
            free_pair(draft) + random_one_in(draft->random, is_pair ? RARELY : 2);
    }
    draft->test->is_resumed = true;
    draft->test->under_execute = false;
}

static unsigned choose_size(Draft *draft, unsigned most, unsigned width) {
    unsigned size = random_one_in(draft->random, RARELY) ? 0 : draft_size(draft, most);
    return draft_usually(draft) ? size - size % width : size;
}

static void place(Draft *draft, size_t operand, unsigned size) {
    draft->extents[operand] = draft_place(draft, size, 1, draft->extents[0]);
    draft_pin(draft, draft_field(draft, operand),
              draft_maybe_astray(draft, draft_start(draft, operand)));
}

static void place_pair(Draft *draft, size_t operand, unsigned size) {
    place(draft, operand, size);
    draft_pin_number(draft, draft_field(draft, operand) | 1, size);
}

static uint8_t likely_byte(Draft *draft) {
    return draft_usually(draft) ? draft->background : (uint8_t)random_next(draft->random);
}

static void make_padded(Draft *draft, unsigned width) {
    choose_registers(draft);
    place_pair(draft, 0, choose_size(draft, LONGEST_STRING, width));
    place_pair(draft, 1, choose_size(draft, LONGEST_STRING, width));
    uint32_t pad = likely_byte(draft);
    pad = pad << 8 | likely_byte(draft);
    /* A base that the instruction changed would give another pad when it is resumed. */
    unsigned changed = draft->pinned & ~1u;
    do
        draft_address(draft, &draft->instruction, 2, pad);
    while (changed >> draft->instruction.operands[2].base & 1);
}

/* Now and then register 0 has bits that must be zero. Each operand has the ending last, if not
 * sooner. */
static void make_ended(Draft *draft) {
    choose_registers(draft);
    uint8_t ending = (uint8_t)random_next(draft->random);
    if (!random_one_in(draft->random, RARELY))
        draft->state->general[0] = ending;
    unsigned size = draft_size(draft, LONGEST_STRING);
    for (size_t i = 0; i < 2; i++) {
        place(draft, i, size);
        draft_bytes(draft, i)[size - 1] = (uint8_t)draft->state->general[0];
        if (draft_is(draft, OPCODE_CLST) && random_one_in(draft->random, 2))
            size = draft_size(draft, LONGEST_STRING);
    }
}

static void make_search(Draft *draft, unsigned width) {
    choose_registers(draft);
    /* Hercules 3.13 runs past an end that is an odd number of bytes away. */
    unsigned size = choose_size(draft, LONGEST_STRING, width) / width * width;
    place(draft, 1, size + width);
    draft_pin(draft, draft_field(draft, 0), draft_start(draft, 1) + size);
    uint8_t *wanted = draft_bytes(draft, 1) + random_below(draft->random, size + 1);
    if (random_one_in(draft->random, 2))
        *wanted = (uint8_t)random_next(draft->random);
    if (!random_one_in(draft->random, RARELY))
        draft->state->general[0] = (uint32_t)be_get(wanted, width);
}

static void make_substrings(Draft *draft) {
    choose_registers(draft);
    for (size_t i = 0; i < 2; i++) {
        place_pair(draft, i, choose_size(draft, LONGEST_STRING, 1));
        if (random_one_in(draft->random, RARELY))
            draft_pin_number(draft, draft_field(draft, i) | 1, -(uint64_t)draft_size(draft, 9));
    }
    draft->state->general[0] = draft->state->general[0] << 8 | choose_size(draft, UINT8_MAX, 1);
    draft->state->general[1] = draft->state->general[1] << 8 | likely_byte(draft);
}

/* Operands lie before the table, which runs on into zeros. */
static void make_table(Draft *draft, unsigned r) {
    draft->test->window = LOW_WINDOW;
    draft->room = TABLE_OFFSET;
    draft_pin(draft, r, LOW_WINDOW + TABLE_OFFSET + random_below(draft->random, 16));
    for (unsigned at = TABLE_OFFSET; at < WINDOW_SIZE; at++)
        if (random_one_in(draft->random, 4))
            draft->state->data[at] = (uint8_t)random_next(draft->random);
}

static void place_before_table(Draft *draft, size_t operand, unsigned size) {
    draft->extents[operand] = (Extent){random_below(draft->random, TABLE_OFFSET - size), size};
    draft_pin(draft, draft_field(draft, operand), draft_start(draft, operand));
}

/* Most characters of two bytes are small, so as to find the part of the table that is not zeros. */
static void make_arguments(Draft *draft, size_t operand, unsigned size, unsigned width) {
    place_before_table(draft, operand, size);
    draft_pin_number(draft, draft_field(draft, 0) | 1, size);
    for (unsigned at = 0; at + 1 < size && width == 2; at += 2)
        if (draft_usually(draft))
            draft_bytes(draft, operand)[at] = 0;
}

static void make_translation(Draft *draft, unsigned from_width, unsigned to_width) {
    choose_registers(draft);
    make_table(draft, 1);
    unsigned size = choose_size(draft, TABLE_OFFSET / 4, from_width);
    place_before_table(draft, 0, size / from_width * to_width);
    make_arguments(draft, 1, size, from_width);
    const uint8_t *entry = draft->state->data + TABLE_OFFSET + random_below(draft->random, 256);
    draft->state->general[0] = draft->state->general[0] << 16 | be_get16(entry);
}

static void make_table_test(Draft *draft) {
    enum { WIDE_ARGUMENTS = 8 };
    choose_registers(draft);
    make_table(draft, draft_is(draft, OPCODE_TRE) ? draft_field(draft, 1) : 1);
    unsigned width = draft_field(draft, 2) & WIDE_ARGUMENTS ? 2 : 1;
    /* Hercules 3.13 does not refuse an odd length. */
    unsigned size = choose_size(draft, LONGEST_STRING, width) / width * width;
    make_arguments(draft, 0, size, width);
    if (draft_is(draft, OPCODE_TRTRE))
        draft_pin(draft, draft_field(draft, 0), draft_start(draft, 0) + size - width);
}

static uint32_t any_character(Random *random) {
    static const uint32_t edges[] = {0x80, 0x800, 0xD800, 0xDC00, 0xE000, 0x10000, 0x110000};
    uint32_t edge = RANDOM_PICK(random, edges);
    return random_one_in(random, 8) ? edge + random_nudge(random, 1) : random_below(random, edge);
}

/* Without regard to validity. Returns the size. */
static unsigned encode(uint32_t value, unsigned width, uint8_t bytes[4]) {
    static const uint8_t marks[] = {0, 0, 0xC0, 0xE0, 0xF0};
    bool is_pair = width == 2 && value > UINT16_MAX;
    if (is_pair)
        value = 0xD800DC00 | (value - 0x10000) >> 10 << 16 | (value & 0x3FF);
    if (width > 1) {
        be_put(bytes, is_pair ? 4 : width, value);
        return is_pair ? 4 : width;
    }
    unsigned size = 1u + (value >= 0x80) + (value >= 0x800) + (value >= 0x10000);
    for (unsigned i = size - 1; i > 0; i--, value >>= 6)
        bytes[i] = 0x80 | (value & 0x3F);
    bytes[0] = (uint8_t)(marks[size] | value);
    return size;
}

/* When it checks well-formedness, qemu 7.2 refuses all that starts with X'E0'. When it does not,
 * it makes no surrogates of four bytes whose value is small. */
static void spare_qemu(uint8_t *utf8, unsigned size, bool checks) {
    for (unsigned at = 0; at + 1 < size; at++)
        if (checks ? utf8[at] == 0xE0 : utf8[at] == 0xF0 && !(utf8[at + 1] & 0x30))
            utf8[at]++;
}

static void make_conversion(Draft *draft, unsigned width) {
    choose_registers(draft);
    unsigned size = choose_size(draft, LONGEST_STRING / 4, 1);
    place_pair(draft, 0, choose_size(draft, LONGEST_STRING, 1));
    place_pair(draft, 1, size);
    for (unsigned at = 0, step; at < size; at += step) {
        uint8_t bytes[4];
        step = encode(any_character(draft->random), width, bytes);
        if (random_one_in(draft->random, RARELY / 2))
            bytes[random_below(draft->random, step)] ^= 1u << random_below(draft->random, 8);
        memcpy(draft_bytes(draft, 1) + at, bytes, step < size - at ? step : size - at);
    }
    if (width == 1)
        spare_qemu(draft_bytes(draft, 1), size, draft_field(draft, 2) % 2);
}

static unsigned rarely_off(Draft *draft, unsigned boundary) {
    return random_one_in(draft->random, RARELY) ? boundary / 2 : 0;
}

static void make_keys(Draft *draft) {
    enum { LONGEST_KEY = 64, LAST_UNIT = 8 };
    unsigned limit = draft_size(draft, LONGEST_KEY);
    for (unsigned i = 0; i < 2; i++) {
        draft->extents[i] = draft_place(draft, limit + LAST_UNIT, 2, draft->extents[0]);
        draft_pin(draft, 1 + 2 * i, (draft_start(draft, i) & ~1u) + rarely_off(draft, 2));
    }
    unsigned index = random_below(draft->random, limit + 4) & ~1u;
    draft->state->general[2] = draft->state->general[2] << 16 | (index + rarely_off(draft, 2));
    draft->pinned |= 1u << 2;
    draft_address(draft, &draft->instruction, 0, random_below(draft->random, 4) << 15 | limit);
}

static void make_tree(Draft *draft) {
    enum { TREE_SIZE = 256 };
    unsigned size = draft->state->amode == SIM_AMODE_64 ? 8 : 4, node = 2 * size;
    Extent tree = draft_place(draft, TREE_SIZE, node, (Extent){0});
    tree.offset -= tree.offset % node;
    draft->extents[0] = tree;
    for (unsigned at = 0; at < TREE_SIZE; at += size)
        be_put(draft_bytes(draft, 0) + at, size,
               draft_usually(draft) ? random_below(draft->random, 16) : random_next(draft->random));
    draft->pinned |= 1;
    if (draft_usually(draft))
        draft_pin_number(draft, 0, random_below(draft->random, 16));
    draft_pin(draft, 4, draft_start(draft, 0) + rarely_off(draft, node));
    draft_pin_number(draft, 5,
                     node * random_below(draft->random, 2 * TREE_SIZE / node) +
                         rarely_off(draft, node));
}

static void make_checksum(Draft *draft) {
    choose_registers(draft);
    place_pair(draft, 1, choose_size(draft, LONGEST_STRING, 1));
}

void strings_make(Draft *draft) {
    // clang-format off
    switch (opcode_id(draft->test->opcode)) {
    case OPCODE_MVCLE: case OPCODE_CLCLE: make_padded(draft, 1); break;
    case OPCODE_MVCLU: case OPCODE_CLCLU: make_padded(draft, 2); break;
    case OPCODE_MVST:  case OPCODE_CLST:  make_ended(draft); break;
    case OPCODE_SRST:                     make_search(draft, 1); break;
    case OPCODE_SRSTU:                    make_search(draft, 2); break;
    case OPCODE_CUSE:                     make_substrings(draft); break;
    case OPCODE_CKSM:                     make_checksum(draft); break;
    case OPCODE_CFC:                      make_keys(draft); break;
    case OPCODE_UPT:                      make_tree(draft); break;
    case OPCODE_TRTE:  case OPCODE_TRTRE:
    case OPCODE_TRE:                      make_table_test(draft); break;
    case OPCODE_TROO:                     make_translation(draft, 1, 1); break;
    case OPCODE_TROT:                     make_translation(draft, 1, 2); break;
    case OPCODE_TRTO:                     make_translation(draft, 2, 1); break;
    case OPCODE_TRTT:                     make_translation(draft, 2, 2); break;
    case OPCODE_CU12:  case OPCODE_CU14:  make_conversion(draft, 1); break;
    case OPCODE_CU21:  case OPCODE_CU24:  make_conversion(draft, 2); break;
    case OPCODE_CU41:  case OPCODE_CU42:  make_conversion(draft, 4); break;
    default: break;
    }
    // clang-format on
}
