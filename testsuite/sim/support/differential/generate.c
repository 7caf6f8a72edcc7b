/* Operands are made from their kinds alone. special.c has what the kinds do not say. */
#include "testsuite/sim/support/differential/draft.h"

enum { RARELY = 16, FIELD_BITS = 4 };

bool generate_covers(const Opcode *opcode, const Batch *batch) {
    if (batch->arch == ARCH_Z)
        return sim_support(opcode, ARCH_Z) == SIM_RUNS && reference_for(opcode) == batch->reference;
    if (opcode->flags & OP_ASSIST || opcode->arch > ARCH_370 || opcode_id(opcode) == OPCODE_DIAG)
        return false;
    if (batch->is_bare)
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

static void fill_z_state(Draft *draft) {
    Random *random = draft->random;
    draft->wide_theme = value_wide(random, random_next(random));
    for (size_t i = 0; i < GENERAL_REGISTERS; i++) {
        if (random_one_in(random, 2))
            state_set_register(draft->state, i, value_wide(random, draft->wide_theme));
        else
            draft->state->high[i] = value_word(random, draft->word_theme);
        draft->state->access[i] = (uint32_t)random_next(random);
        draft->state->floating[i] = value_float(random, draft->float_theme);
    }
}

static void fill_state(Draft *draft) {
    Random *random = draft->random;
    draft->word_theme = value_word(random, (uint32_t)random_next(random));
    draft->float_theme = value_float(random, random_next(random));
    for (size_t i = 0; i < GENERAL_REGISTERS; i++)
        draft->state->general[i] = value_word(random, draft->word_theme);
    for (size_t i = 0; i < OLD_FLOAT_REGISTERS; i++)
        draft->state->floating[2 * i] = value_float(random, draft->float_theme);
    if (draft->batch->arch == ARCH_Z)
        fill_z_state(draft);
    draft->state->cc = random_below(random, 4);
    draft->state->program_mask = random_below(random, 16);
    fill_storage(draft);
}

/* Often a register's own low bits, so that a comparison finds them equal. */
static int64_t choose_immediate(Draft *draft, const OperandKind *kind, unsigned width) {
    Random *random = draft->random;
    uint32_t near = draft->state->general[draft_field(draft, 0) % GENERAL_REGISTERS];
    uint32_t bits =
        random_one_in(random, 2) ? value_word(random, near) : (uint32_t)random_next(random);
    int64_t range = INT64_C(1) << width, value = bits % range;
    return kind->class == CLASS_SIGNED && value >= range / 2 ? value - range : value;
}

/* Now and then a register is one that the instruction does not allow. */
static int64_t choose_value(Draft *draft, const OperandKind *kind, const OperandSlot *slot) {
    if (slot->syntax == SYNTAX_RELATIVE)
        return 2 * choose_immediate(draft, &operand_kinds[KIND_SIGNED], slot->width);
    if (slot->syntax != SYNTAX_VALUE || slot->width > FIELD_BITS)
        return choose_immediate(draft, kind, slot->width);
    unsigned value;
    do
        value = random_below(draft->random, 1u << FIELD_BITS);
    while (!operand_register_is_valid(kind, value, draft->batch->arch) &&
           !random_one_in(draft->random, 2 * RARELY));
    return value;
}

/* Every field gets a value, though a real address will replace most bases and displacements. */
static void choose_fields(Draft *draft, size_t operand) {
    const Opcode *opcode = draft->instruction.opcode;
    const OperandSlot *slot = &opcode_format(opcode)->slots[operand];
    InstructionOperand *fields = &draft->instruction.operands[operand];
    fields->value = choose_value(draft, opcode_kind(opcode, operand), slot);
    fields->base = (uint8_t)random_below(draft->random, GENERAL_REGISTERS);
    fields->index = (uint8_t)random_below(draft->random, GENERAL_REGISTERS);
    if (slot->syntax == SYNTAX_LENGTH)
        fields->length = (uint16_t)draft_size(draft, 1u << slot->inner_width);
}

/* The most that the instruction can touch. */
static unsigned operand_size(const Instruction *instruction, size_t operand) {
    unsigned fixed = opcode_kind(instruction->opcode, operand)->size;
    unsigned own = instruction->operands[operand].length, first = instruction->operands[0].length;
    if (opcode_id(instruction->opcode) == OPCODE_STFLE)
        return FACILITY_LIST_SIZE;
    if (instruction->opcode->flags & OP_REGISTER_RANGE)
        return GENERAL_REGISTERS * (opcode_kind(instruction->opcode, 0)->data == DATA_WIDE ? 8 : 4);
    return fixed ? fixed : own ? own : first ? first : sizeof(uint32_t);
}

static void fill_binary(Draft *draft, uint8_t *bytes, unsigned size) {
    for (unsigned done = 0; done < size; done += 4)
        be_put(bytes + done, size < 4 ? size : 4, value_word(draft->random, draft->word_theme));
    if (size == sizeof(uint64_t) && draft->batch->arch == ARCH_Z)
        be_put64(bytes, value_wide(draft->random, draft->wide_theme));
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
    /* These name an operand by its rightmost byte. */
    if (draft_is(draft, operand == 0 ? OPCODE_TRTR : OPCODE_MVCIN))
        extent.offset += size - 1;
    draft_address(draft, &draft->instruction, operand,
                  draft_maybe_astray(draft, draft->test->window + extent.offset));
    fill_operand(draft, operand, kind->data);
}

static uint64_t branch_target(Draft *draft, size_t operand) {
    bool is_relative = opcode_format(draft->test->opcode)->slots[operand].syntax == SYNTAX_RELATIVE;
    return is_relative ? draft_landing(draft) : draft_maybe_astray(draft, draft_landing(draft));
}

static void make_operand(Draft *draft, size_t operand) {
    Instruction *instruction = &draft->instruction;
    const OperandKind *kind = opcode_kind(instruction->opcode, operand);
    if (kind->class == CLASS_STORAGE)
        make_storage_operand(draft, operand, kind);
    else if (kind->class == CLASS_TARGET)
        draft_address(draft, instruction, operand, branch_target(draft, operand));
    else if (kind->class == CLASS_GENERAL && kind->data == DATA_INSTRUCTION)
        draft_pin(draft, (unsigned)instruction->operands[operand].value,
                  branch_target(draft, operand));
}

/* The bits of the second byte that no operand uses, which a machine must ignore. */
static uint8_t unused_bits(const Opcode *opcode) {
    uint8_t bytes[MAX_INSTRUCTION_LENGTH] = {opcode_first_byte(opcode), UINT8_MAX};
    if (opcode_format(opcode)->extension_width > 0 || opcode->arch == ARCH_Z)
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
    special_z_fields(draft);
    strings_make(draft);
    for (size_t i = 0; i < opcode_operand_count(opcode); i++)
        make_operand(draft, i);
    special_contents(draft);
    special_z_contents(draft);
    if (draft->batch->is_bare)
        control_operands(draft);
    instruction_encode(&draft->instruction, code);
    code[1] |= (uint8_t)random_next(draft->random) & unused_bits(opcode);
}

/* Moves some bits of the subject's second byte to a register, from which EX will put them back. */
static void make_execute(Draft *draft, uint8_t *subject) {
    bool relative = draft->batch->arch == ARCH_Z && random_one_in(draft->random, 2);
    Instruction execute = {.opcode = &opcode_table[relative ? OPCODE_EXRL : OPCODE_EX]};
    unsigned r = random_below(draft->random, GENERAL_REGISTERS);
    if (r != 0 && !(draft->pinned >> r & 1)) {
        uint8_t moved = subject[1] & (uint8_t)random_next(draft->random);
        /* Hercules 3.13 looks for a second EXRL before it puts the bits back. */
        if (subject[0] == opcode_first_byte(&opcode_table[OPCODE_EXRL]))
            moved = (uint8_t)(moved >> FIELD_BITS << FIELD_BITS);
        draft->state->general[r] = draft->state->general[r] << 8 | moved;
        draft->pinned |= 1u << r;
        subject[1] &= (uint8_t) ~(moved & random_next(draft->random));
        execute.operands[0].value = r;
    }
    /* qemu would execute it. */
    bool odd = draft->batch->reference != BY_QEMU && random_one_in(draft->random, 2 * RARELY);
    draft_address(draft, &execute, 1, draft->test->start + SUBJECT_OFFSET + odd);
    instruction_encode(&execute, draft->state->code);
}

static void describe_operands(const Draft *draft) {
    Extent a = draft->extents[0], b = draft->extents[1];
    draft->test->first_offset = a.offset;
    for (size_t i = 0; i < sizeof draft->test->fields; i++)
        draft->test->fields[i] = draft_field(draft, i) % GENERAL_REGISTERS;
    for (unsigned at = a.offset; at < a.offset + a.size; at++)
        draft->test->overlap += at - b.offset < b.size;
}

/* Beyond the 24-bit mode, code and operands may lie above 16 MB, and operands across that line. */
static void choose_z_places(Draft *draft) {
    static const uint32_t windows[] = {LOW_WINDOW, LOW_WINDOW, FULL_STORAGE - WINDOW_SIZE,
                                       Z_STORAGE - WINDOW_SIZE};
    Case *test = draft->test;
    draft->state->amode = (SimAmode)random_below(draft->random, SIM_AMODE_64 + 1);
    bool is_24 = draft->state->amode == SIM_AMODE_24;
    test->window = windows[random_below(draft->random, COUNT_OF(windows) - is_24)];
    test->start = CODE_ADDRESS + (!is_24 && random_one_in(draft->random, 2) ? FULL_STORAGE : 0);
    test->areas[AREA_SPILL] = !is_24 && test->window < FULL_STORAGE ? FULL_STORAGE : 0;
    /* qemu does not wrap within an operand, and has no end of storage. */
    bool spills = test->window != LOW_WINDOW && draft->batch->reference == BY_HERCULES;
    draft->room = spills ? WINDOW_SIZE + SPILL_SIZE : WINDOW_SIZE;
}

static void choose_370_places(Draft *draft) {
    bool high = random_one_in(draft->random, 4);
    draft->test->window = high ? draft->batch->storage_size - WINDOW_SIZE : LOW_WINDOW;
    draft->room = high ? WINDOW_SIZE + SPILL_SIZE : WINDOW_SIZE;
    control_surroundings(draft);
}

/* Any row may come under an EX. The row of EX itself always does, for the execute exception. */
static bool try_case(Random *random, const Opcode *opcode, const Batch *batch, Case *test) {
    *test = (Case){.opcode = opcode, .arch = batch->arch};
    Draft draft = {.random = random, .batch = batch, .test = test, .state = &test->before};
    test->under_execute =
        draft_is(&draft, OPCODE_EX) || draft_is(&draft, OPCODE_EXRL) || random_one_in(random, 8);
    fill_state(&draft);
    (batch->arch == ARCH_Z ? choose_z_places : choose_370_places)(&draft);
    uint8_t code[MAX_INSTRUCTION_LENGTH] = {0};
    make_instruction(&draft, code);
    describe_operands(&draft);
    uint8_t *place = test->before.code + (test->under_execute ? SUBJECT_OFFSET : 0);
    memcpy(place, code, sizeof code);
    if (test->under_execute)
        make_execute(&draft, place);
    special_z_sequence(&draft);
    return !special_crashes_hercules(&draft) && !special_z_is_unpredictable(&draft);
}

void generate_case(Random *random, const Opcode *opcode, const Batch *batch, Case *test) {
    while (!try_case(random, opcode, batch, test))
        continue;
}
