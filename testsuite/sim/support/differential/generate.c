/* Operands are made from their kinds alone. special.c has what the kinds do not say. */
#include "testsuite/sim/support/differential/draft.h"

enum { RARELY = 16, LONGEST_RANGE = 4 * GENERAL_REGISTERS };

bool generate_covers(const Opcode *opcode, bool is_bare) {
    if (opcode->flags & OP_ASSIST || opcode->arch > ARCH_370 || opcode_id(opcode) == OPCODE_DIAG)
        return false;
    if (is_bare)
        return control_is_installed(opcode);
    return !(opcode->flags & OP_SEMIPRIVILEGED) && opcode_id(opcode) != OPCODE_STCK;
}

/* Storage is either noise or nearly all one byte, which makes for long comparisons and scans. */
static void fill_storage(Draft *draft) {
    static const uint8_t backgrounds[] = {0x00, 0x00, 0x40, 0xFF};
    static const unsigned rarities[] = {1, 1, 8, 64, 512};
    unsigned rarity = RANDOM_PICK(draft->random, rarities);
    draft->background = RANDOM_PICK(draft->random, backgrounds);
    for (size_t i = 0; i < sizeof draft->state->data; i++) {
        uint64_t bits = random_next(draft->random);
        draft->state->data[i] = (bits >> 8) % rarity ? draft->background : (uint8_t)bits;
    }
}

static void fill_state(Draft *draft) {
    Random *random = draft->random;
    draft->word_theme = value_word(random, (uint32_t)random_next(random));
    draft->float_theme = value_float(random, random_next(random));
    for (size_t i = 0; i < GENERAL_REGISTERS; i++)
        draft->state->general[i] = value_word(random, draft->word_theme);
    for (size_t i = 0; i < FLOAT_REGISTERS; i++)
        draft->state->floating[i] = value_float(random, draft->float_theme);
    draft->state->cc = random_below(random, 4);
    draft->state->program_mask = random_below(random, 16);
    fill_storage(draft);
}

/* Now and then a register is one that the instruction does not allow. */
static unsigned choose_value(Random *random, const OperandKind *kind, unsigned width) {
    unsigned value = random_below(random, (size_t)1 << width);
    if (random_one_in(random, RARELY))
        return value;
    if (kind->class == CLASS_FLOATING)
        value %= 2 * FLOAT_REGISTERS;
    return value - value % kind->alignment;
}

/* Every field gets a value, though a real address will replace most bases and displacements. */
static void choose_fields(Draft *draft, size_t operand) {
    const Opcode *opcode = draft->instruction.opcode;
    const OperandSlot *slot = &opcode_format(opcode)->slots[operand];
    InstructionOperand *fields = &draft->instruction.operands[operand];
    fields->value = choose_value(draft->random, opcode_kind(opcode, operand), slot->width);
    fields->base = (uint8_t)random_below(draft->random, GENERAL_REGISTERS);
    fields->index = (uint8_t)random_below(draft->random, GENERAL_REGISTERS);
    if (slot->syntax == SYNTAX_LENGTH)
        fields->length = (uint16_t)draft_size(draft, 1u << slot->inner_width);
}

/* The most that the instruction can touch. */
static unsigned operand_size(const Instruction *instruction, size_t operand) {
    unsigned fixed = opcode_kind(instruction->opcode, operand)->size;
    unsigned own = instruction->operands[operand].length, first = instruction->operands[0].length;
    if (instruction->opcode->flags & OP_REGISTER_RANGE)
        return LONGEST_RANGE;
    return fixed ? fixed : own ? own : first ? first : sizeof(uint32_t);
}

static void fill_binary(Draft *draft, uint8_t *bytes, unsigned size) {
    for (unsigned done = 0; done < size; done += 4)
        be_put(bytes + done, size < 4 ? size : 4, value_word(draft->random, draft->word_theme));
}

static void fill_packed(Random *random, uint8_t *bytes, unsigned size) {
    value_packed(random, bytes, size, 2 * size - 1);
    if (random_one_in(random, RARELY)) {
        unsigned place = random_below(random, 2 * size);
        value_set_digit(bytes, place, random_below(random, 16));
    }
}

static void fill_pattern(Random *random, uint8_t *bytes, unsigned size) {
    static const uint8_t codes[] = {0x20, 0x20, 0x20, 0x20, 0x20, 0x21, 0x22, 0x40, 0x4B, 0x5C};
    for (unsigned i = 0; i < size; i++)
        bytes[i] = random_one_in(random, RARELY) ? (uint8_t)random_next(random)
                                                 : RANDOM_PICK(random, codes);
}

static void fill_operand(Draft *draft, size_t operand, OperandData data) {
    uint8_t *bytes = draft_bytes(draft, operand);
    unsigned size = draft->extents[operand].size;
    if (data == DATA_BINARY)
        fill_binary(draft, bytes, size);
    else if (data == DATA_FLOATING)
        be_put(bytes, size, value_float(draft->random, draft->float_theme) >> (64 - 8 * size));
    else if (data == DATA_PACKED)
        fill_packed(draft->random, bytes, size);
    else if (data == DATA_PATTERN)
        fill_pattern(draft->random, bytes, size);
}

static void make_storage_operand(Draft *draft, size_t operand, const OperandKind *kind) {
    unsigned size = operand_size(&draft->instruction, operand);
    Extent extent = draft_place(draft, size, kind->alignment, draft->extents[0]);
    draft->extents[operand] = extent;
    /* MVCIN names its source by the rightmost byte. */
    if (opcode_id(draft->instruction.opcode) == OPCODE_MVCIN && operand == 1)
        extent.offset += size - 1;
    draft_address(draft, &draft->instruction, operand, draft->test->window + extent.offset);
    fill_operand(draft, operand, kind->data);
}

static uint32_t landing(Random *random) {
    uint32_t even = LANDING_ADDRESS + 2 * random_below(random, LANDING_SIZE / 2);
    return even + random_one_in(random, RARELY);
}

static void make_operand(Draft *draft, size_t operand) {
    Instruction *instruction = &draft->instruction;
    const OperandKind *kind = opcode_kind(instruction->opcode, operand);
    if (kind->class == CLASS_STORAGE)
        make_storage_operand(draft, operand, kind);
    else if (kind->class == CLASS_TARGET)
        draft_address(draft, instruction, operand, landing(draft->random));
    else if (kind->class == CLASS_GENERAL && kind->data == DATA_INSTRUCTION)
        draft_pin(draft, (unsigned)instruction->operands[operand].value, landing(draft->random));
}

/* The bits of the second byte that no operand uses, which a machine must ignore. */
static uint8_t unused_bits(const Opcode *opcode) {
    uint8_t bytes[MAX_INSTRUCTION_LENGTH] = {opcode_first_byte(opcode), UINT8_MAX};
    if (opcode_format(opcode)->extension_width > 0)
        return 0;
    Instruction instruction;
    instruction_decode(&instruction, opcode, bytes);
    instruction_encode(&instruction, bytes);
    return (uint8_t)~bytes[1];
}

static void make_instruction(Draft *draft, uint8_t *code) {
    const Opcode *opcode = draft->test->opcode;
    draft->instruction.opcode = opcode;
    for (size_t i = 0; i < opcode_operand_count(opcode); i++)
        choose_fields(draft, i);
    special_fields(draft);
    for (size_t i = 0; i < opcode_operand_count(opcode); i++)
        make_operand(draft, i);
    special_contents(draft);
    if (draft->batch->is_bare)
        control_operands(draft);
    instruction_encode(&draft->instruction, code);
    code[1] |= (uint8_t)random_next(draft->random) & unused_bits(opcode);
}

/* Moves some bits of the subject's second byte to a register, from which EX will put them back. */
static void make_execute(Draft *draft, uint8_t *subject) {
    Instruction execute = {.opcode = &opcode_table[OPCODE_EX]};
    unsigned r = random_below(draft->random, GENERAL_REGISTERS);
    if (r != 0 && !(draft->pinned >> r & 1)) {
        uint8_t moved = subject[1] & (uint8_t)random_next(draft->random);
        draft->state->general[r] = draft->state->general[r] << 8 | moved;
        draft->pinned |= 1u << r;
        subject[1] &= (uint8_t) ~(moved & random_next(draft->random));
        execute.operands[0].value = r;
    }
    bool odd = random_one_in(draft->random, 2 * RARELY);
    draft_address(draft, &execute, 1, draft->test->start + SUBJECT_OFFSET + odd);
    instruction_encode(&execute, draft->state->code);
}

static void describe_operands(const Draft *draft, bool storage_ends) {
    Extent a = draft->extents[0], b = draft->extents[1];
    draft->test->first_offset = a.offset;
    for (unsigned at = a.offset; at < a.offset + a.size; at++)
        draft->test->overlap += at - b.offset < b.size;
    for (size_t i = 0; i < MAX_OPERANDS && storage_ends; i++)
        draft->test->beyond_storage |=
            draft->extents[i].offset + draft->extents[i].size > WINDOW_SIZE;
}

/* Any row may come under an EX. The row of EX itself always does, for the execute exception. */
static bool try_case(Random *random, const Opcode *opcode, const Batch *batch, Case *test) {
    uint32_t storage_size = batch->storage_size;
    bool high = random_one_in(random, 4);
    *test = (Case){.opcode = opcode, .window = high ? storage_size - WINDOW_SIZE : LOW_WINDOW};
    test->under_execute = opcode_id(opcode) == OPCODE_EX || random_one_in(random, 8);
    Draft draft = {.random = random, .batch = batch, .test = test, .state = &test->before};
    draft.room = high ? WINDOW_SIZE + SPILL_SIZE : WINDOW_SIZE;
    fill_state(&draft);
    control_surroundings(&draft);
    uint8_t *code = test->before.code + (test->under_execute ? SUBJECT_OFFSET : 0);
    make_instruction(&draft, code);
    describe_operands(&draft, storage_size != FULL_STORAGE);
    if (test->under_execute)
        make_execute(&draft, code);
    return !special_crashes_hercules(&draft);
}

void generate_case(Random *random, const Opcode *opcode, const Batch *batch, Case *test) {
    while (!try_case(random, opcode, batch, test))
        continue;
}
