/* As special.c, for z/Architecture's instructions other than those on strings. */
#include "sim/arith/hfp_extended.h"
#include "testsuite/sim/support/differential/draft.h"
#include "testsuite/sim/support/differential/emit.h"

enum { RARELY = 24, QUADWORD = 16, LONGEST_ASCII = 32 };

static void pin_low_bits(Draft *draft, unsigned r, unsigned bits, uint32_t value) {
    if (!random_one_in(draft->random, RARELY))
        draft->state->general[r] = (uint32_t)((uint64_t)draft->state->general[r] << bits) | value;
    draft->pinned |= 1u << r;
}

/* An address with the marks by which BSM would choose any of the modes. */
static void pin_marked(Draft *draft, unsigned r) {
    uint64_t address = draft_landing(draft) & ~1u, high = random_next(draft->random) << 32;
    uint64_t choices[] = {high | address, high | address | UINT32_C(1) << 31, address | 1};
    state_set_register(draft->state, r, RANDOM_PICK(draft->random, choices));
    draft->pinned |= 1u << r;
}

static uint64_t with_characteristic(uint64_t value, uint64_t characteristic) {
    return (value & ~(UINT64_C(0x7F) << 56)) | characteristic << 56;
}

/* Numbers whose point lies among their digits, or near. */
static void make_nearly_integers(Draft *draft, unsigned most_digits) {
    for (size_t i = 0; i < GENERAL_REGISTERS; i++) {
        uint64_t characteristic = 0x3F + random_below(draft->random, most_digits + 3);
        if (draft_usually(draft))
            draft->state->floating[i] =
                with_characteristic(draft->state->floating[i], characteristic);
        /* Hercules 3.13 can round this up to 2^64, and take that for zero. */
        if (draft->state->floating[i] << 1 == UINT64_C(0x50FFFFFFFFFFFFFF) << 1)
            draft->state->floating[i]--;
    }
}

/* Hercules 3.13 multiplies and then adds, losing digits in between. So operands are normalized
 * numbers of two digits, which leave it none to lose; float-laws.c tries all the others. */
static void make_small_numbers(Draft *draft) {
    uint64_t numbers[GENERAL_REGISTERS + 1];
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        uint64_t sign = random_below(draft->random, 2) << 7;
        uint64_t first = sign | (0x40 + random_below(draft->random, 2));
        numbers[i] = first << 56 | (uint64_t)(0x10 + random_below(draft->random, 0xF0)) << 48;
        if (opcode_kind(draft->test->opcode, 0)->size == sizeof(uint32_t))
            numbers[i] |= (uint32_t)random_next(draft->random);
    }
    memcpy(draft->state->floating, numbers + 1, sizeof draft->state->floating);
    unsigned size = draft->extents[2].size;
    if (size)
        be_put(draft_bytes(draft, 2), size, numbers[0] >> (64 - 8 * size));
    draft->state->program_mask &= ~(unsigned)SIM_MASK_SIGNIFICANCE;
}

/* With like signs the addend may lie on either side of the product; otherwise, to its right. */
static uint64_t near_one(Draft *draft, uint64_t value, bool like_signs) {
    if (like_signs)
        return with_characteristic(value << 1 >> 1, 0x3B + random_below(draft->random, 11));
    return with_characteristic(value, 0x44 + random_below(draft->random, 5));
}

/* Hercules 3.13 cuts the addend to the product's places before it finds the sign of the sum. That
 * does no harm to these; float-laws.c has the others. */
static void make_level_numbers(Draft *draft) {
    bool like_signs = random_one_in(draft->random, 2);
    uint8_t *operand = draft_bytes(draft, 2);
    for (size_t i = 0; i < GENERAL_REGISTERS; i++)
        draft->state->floating[i] = near_one(draft, draft->state->floating[i], like_signs);
    if (draft->extents[2].size)
        be_put64(operand, near_one(draft, be_get64(operand), like_signs));
}

static void limit_length(Draft *draft, size_t operand, unsigned width) {
    if (draft_usually(draft))
        draft->instruction.operands[operand].length =
            (uint16_t)(width * draft_size(draft, LONGEST_ASCII + 1));
}

/* When it rounds CGXR toward an infinity, Hercules 3.13 can overlook a very small fraction. */
static void avoid_directed_rounding(Draft *draft) {
    if (draft_field(draft, 1) == HFP_UPWARD || draft_field(draft, 1) == HFP_DOWNWARD)
        draft->instruction.operands[1].value = HFP_NEAREST_EVEN;
}

void special_z_fields(Draft *draft) {
    const Opcode *opcode = draft->test->opcode;
    if (opcode->format == FORMAT_RRF_E)
        make_nearly_integers(draft, 2 * opcode_kind(opcode, 0)->size);
    // clang-format off
    switch (opcode_id(opcode)) {
    case OPCODE_FIER: case OPCODE_FIDR:
    case OPCODE_FIXR:  make_nearly_integers(draft, 2 * opcode_kind(opcode, 0)->size); break;
    case OPCODE_CGXR:  avoid_directed_rounding(draft); break;
    case OPCODE_PKA:   limit_length(draft, 1, 1); break;
    case OPCODE_PKU:   limit_length(draft, 1, 2); break;
    case OPCODE_UNPKA: limit_length(draft, 0, 1); break;
    case OPCODE_UNPKU: limit_length(draft, 0, 2); break;
    case OPCODE_ESTA:  pin_low_bits(draft, draft_field(draft, 1), 8, random_below(draft->random, 7)); break;
    case OPCODE_STFLE:
        draft->room = WINDOW_SIZE;
        draft_pin_number(draft, 0, FACILITY_LIST_SIZE / sizeof(uint64_t) - 1);
        break;
    case OPCODE_MYHR:  draft->instruction.operands[0].value &= ~2; break; /* Hercules wants a pair */
    case OPCODE_CSST:  draft->pinned |= 3; break;
    case OPCODE_ECTG:
        draft->extents[2] = draft_place(draft, sizeof(uint64_t), 1, (Extent){0});
        draft_pin(draft, draft_field(draft, 2), draft_start(draft, 2));
        break;
    default: break;
    }
    // clang-format on
}

/* Puts a register's low half, or all of it, or all of a pair, in storage. */
static void copy_register(const Draft *draft, unsigned r, uint8_t *bytes, size_t size) {
    size_t part = size < sizeof(uint64_t) ? size : sizeof(uint64_t);
    for (size_t i = 0; i < size / part; i++)
        be_put(bytes + part * i, part, state_register(draft->state, (r + i) % GENERAL_REGISTERS));
}

/* Room for a parameter list of so many quadwords, and four operands after it. Returns its offset.
 */
static unsigned make_block(Draft *draft, unsigned quadwords) {
    unsigned size = (quadwords + 5) * QUADWORD;
    unsigned offset = draft_place(draft, size, 1, (Extent){0}).offset / QUADWORD * QUADWORD;
    for (unsigned at = 0; at < size; at++)
        draft->state->data[offset + at] = (uint8_t)random_next(draft->random);
    return offset;
}

/* The address of a quadword of a block, or now and then one that is off its boundary. */
static uint32_t block_address(Draft *draft, unsigned block, unsigned quadword) {
    unsigned error =
        random_one_in(draft->random, RARELY) ? 1u << random_below(draft->random, 4) : 0;
    return draft->test->window + block + QUADWORD * quadword + error;
}

static void make_swap_and_store(Draft *draft) {
    enum { LIST_SIZE = 2 };
    unsigned block = make_block(draft, LIST_SIZE), swap = random_below(draft->random, 3);
    pin_low_bits(draft, 0, 16, random_below(draft->random, 6) << 8 | swap);
    draft_pin(draft, 1, block_address(draft, block, 0));
    draft_address(draft, &draft->instruction, 0, block_address(draft, block, LIST_SIZE));
    draft_address(draft, &draft->instruction, 1, block_address(draft, block, LIST_SIZE + 2));
    if (draft_usually(draft))
        copy_register(draft, draft_field(draft, 2),
                      draft->state->data + block + (size_t)QUADWORD * LIST_SIZE, 4u << swap);
}

static void make_locked(Draft *draft) {
    enum { LIST_SIZE = 9, FUNCTIONS = 24, FIRST_ALWAYS_LISTED = 16, TEST_BIT = 0x100 };
    static const size_t sizes[] = {4, 8, 8, 16};
    unsigned block = make_block(draft, LIST_SIZE);
    unsigned function = random_below(draft->random, FUNCTIONS + 1);
    bool is_listed = function % 2, has_list = is_listed || function >= FIRST_ALWAYS_LISTED;
    size_t size = sizes[function % COUNT_OF(sizes)];
    uint8_t *list = draft->state->data + block, *second = list + (size_t)QUADWORD * LIST_SIZE;
    draft->state->general[0] = function | (random_one_in(draft->random, RARELY) ? TEST_BIT : 0);
    draft->state->general[0] |= random_one_in(draft->random, RARELY) ? 2 * TEST_BIT : 0;
    for (size_t i = 0; i < 4 && draft_usually(draft); i += 2)
        draft->instruction.operands[i].value &= ~1;
    /* A list that is off its boundary would hold wild addresses. */
    uint32_t fourth = block_address(draft, block, has_list ? 0 : LIST_SIZE + 1);
    draft_address(draft, &draft->instruction, 1, block_address(draft, block, LIST_SIZE));
    draft_address(draft, &draft->instruction, 3, has_list ? fourth & ~8u : fourth);
    for (unsigned i = 0; i < 3; i++) {
        uint64_t ignored = random_next(draft->random) & ~state_address_mask(draft->state);
        be_put64(list + (size_t)QUADWORD * (4 + 2 * i) + 8,
                 ignored | block_address(draft, block, LIST_SIZE + 1 + i));
    }
    for (size_t i = 0; i < 2 && draft_usually(draft); i++) {
        if (is_listed)
            memcpy(second + QUADWORD * i, list + QUADWORD * (2 * i + 1) - size, size);
        else
            copy_register(draft, draft_field(draft, 2 * i), second + QUADWORD * i, size);
    }
}

/* Numbers around the limits of 64 bits. */
static void make_nearly_a_doubleword(Draft *draft) {
    uint8_t *field = draft_bytes(draft, 1);
    value_packed(draft->random, field, QUADWORD, 19);
    if (draft_usually(draft))
        return;
    be_put64(field, 0x9223);
    be_put64(field + 8, UINT64_C(0x3720368547758000) | random_below(draft->random, 10) << 4 |
                            (0xC + random_below(draft->random, 2)));
}

/* We stay in key 8 and the primary space, and refuse to leave them. */
static void make_control_operand(Draft *draft, uint32_t allowed, uint32_t invalid) {
    draft_address(draft, &draft->instruction, 0, draft_usually(draft) ? allowed : invalid);
}

void special_z_contents(Draft *draft) {
    if (draft->batch->arch != ARCH_Z)
        return;
    // clang-format off
    switch (opcode_id(draft->test->opcode)) {
    case OPCODE_CSG:  case OPCODE_CDSG:
        if (random_one_in(draft->random, 2))
            copy_register(draft, draft_field(draft, 0), draft_bytes(draft, 2), draft->extents[2].size);
        break;
    case OPCODE_BSM:  case OPCODE_BASSM: pin_marked(draft, draft_field(draft, 1)); break;
    case OPCODE_SAC:  case OPCODE_SACF:  make_control_operand(draft, 0xF0FF, 0x400); break;
    case OPCODE_SPKA: make_control_operand(draft, 0xF8F, 0x90); break;
    case OPCODE_MAE:  case OPCODE_MAER: case OPCODE_MAD: case OPCODE_MADR:
    case OPCODE_MSE:  case OPCODE_MSER: case OPCODE_MSD: case OPCODE_MSDR:
        make_small_numbers(draft);
        break;
    case OPCODE_MAY:  case OPCODE_MAYH:  case OPCODE_MAYL:
    case OPCODE_MAYR: case OPCODE_MAYHR: case OPCODE_MAYLR:
        make_level_numbers(draft);
        break;
    case OPCODE_CSST: make_swap_and_store(draft); break;
    case OPCODE_PLO:  draft->pinned |= 1; make_locked(draft); break;
    case OPCODE_CVBG: if (draft_usually(draft)) make_nearly_a_doubleword(draft); break;
    case OPCODE_TP:
        if (random_one_in(draft->random, 2))
            value_packed(draft->random, draft_bytes(draft, 0), draft->extents[0].size, 2 * draft->extents[0].size - 1);
        break;
    default: break;
    }
    // clang-format on
}

enum { BAKR = 0x40, ESTA = 0x4A }; /* after EXTENDED */

/* A BAKR stacks other registers than those of the case, which are then loaded from the window. */
static void make_stack_entry(Draft *draft) {
    Case *test = draft->test;
    test->window = LOW_WINDOW;
    for (unsigned r = 0; r < GENERAL_REGISTERS; r++) {
        copy_register(draft, r, draft->state->data + sizeof(uint64_t) * r, sizeof(uint64_t));
        state_set_register(draft->state, r, random_next(draft->random));
    }
    unsigned back = random_below(draft->random, GENERAL_REGISTERS / 2);
    unsigned called = random_one_in(draft->random, 2) ? 0 : GENERAL_REGISTERS - 1 - back;
    if (draft_is(draft, OPCODE_PR) && back == 0)
        back = 1; /* or it would return to itself */
    pin_marked(draft, back);
    Emitter out = {test->prologue, 0};
    emit_instruction(&out, EXTENDED, BAKR, back << 4 | called);
    if (called)
        draft_pin(draft, called, test->start - PROLOGUE_SIZE + out.address);
    emit_rsy(&out, LMG, LOW_WINDOW);
    emit_instruction(&out, LAM, ALL_REGISTERS, LOW_WINDOW);
}

static bool uses_stack_entry(const Draft *draft) {
    return draft_is(draft, OPCODE_PR) || draft_is(draft, OPCODE_EREG) ||
           draft_is(draft, OPCODE_EREGG) || draft_is(draft, OPCODE_ESTA) ||
           draft_is(draft, OPCODE_MSTA);
}

void special_z_sequence(Draft *draft) {
    enum { MODIFIABLE_AREA = 3 };
    Emitter out = {draft->state->code, opcode_format(draft->test->opcode)->length};
    if (draft->test->is_resumed)
        emit_jump(&out, IF_CC_3, 0);
    if (uses_stack_entry(draft) && draft_usually(draft))
        make_stack_entry(draft);
    if (draft_is(draft, OPCODE_MSTA) && !draft->test->under_execute) {
        emit_ri(&out, LHI, 1, MODIFIABLE_AREA);
        emit_instruction(&out, EXTENDED, ESTA, 2 << 4 | 1);
    }
}

static bool only_reads(const Draft *draft) {
    return draft_is(draft, OPCODE_CLCLE) || draft_is(draft, OPCODE_CLCLU) ||
           draft_is(draft, OPCODE_CLST) || draft_is(draft, OPCODE_CUSE);
}

bool special_z_is_unpredictable(const Draft *draft) {
    bool converts = draft_is(draft, OPCODE_PKA) || draft_is(draft, OPCODE_PKU) ||
                    draft_is(draft, OPCODE_UNPKA) || draft_is(draft, OPCODE_UNPKU);
    return draft->test->overlap && (converts || (draft->test->is_resumed && !only_reads(draft)));
}
