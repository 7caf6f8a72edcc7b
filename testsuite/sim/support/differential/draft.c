/* Places operands in the window and makes addresses for them. */
#include "testsuite/sim/support/differential/draft.h"

enum { DISPLACEMENT_BITS = 12, SHORT_SIZE = 16, NEARBY = 3, RARELY = 16 };

unsigned draft_size(Draft *draft, unsigned most) {
    unsigned any = 1 + random_below(draft->random, most);
    unsigned sizes[] = {any, any, 1 + any % SHORT_SIZE % most, 1 + any % (SHORT_SIZE / 2) % most,
                        most};
    return RANDOM_PICK(draft->random, sizes);
}

Extent draft_place(Draft *draft, unsigned size, unsigned boundary, Extent other) {
    Random *random = draft->random;
    unsigned last = draft->room - size, anywhere = random_below(random, last + 1);
    unsigned inside = random_below(random, size + 1), nudge = random_nudge(random, NEARBY);
    unsigned same_end = other.offset + other.size - size;
    unsigned alone[] = {anywhere, anywhere, WINDOW_SIZE / 2 - inside, WINDOW_SIZE - inside};
    unsigned near[] = {other.offset,
                       other.offset + nudge,
                       same_end,
                       same_end + nudge,
                       other.offset + other.size - inside,
                       other.offset - inside};
    bool overlap = other.size > 0 && random_one_in(random, 3);
    unsigned offset = overlap ? RANDOM_PICK(random, near) : RANDOM_PICK(random, alone);
    if (offset > last)
        offset = anywhere;
    if (!random_one_in(random, 4))
        offset -= offset % boundary;
    return (Extent){offset, size};
}

void draft_pin(Draft *draft, unsigned r, uint64_t address) {
    uint64_t mask = state_address_mask(draft->state), ignored = random_next(draft->random) & ~mask;
    if (draft->batch->arch != ARCH_Z)
        ignored = (uint32_t)ignored;
    state_set_register(draft->state, r, ignored | (address & mask));
    draft->pinned |= 1u << r;
}

void draft_pin_number(Draft *draft, unsigned r, uint64_t value) {
    if (draft->state->amode == SIM_AMODE_64)
        state_set_register(draft->state, r, value);
    else
        draft->state->general[r] = (uint32_t)value;
    draft->pinned |= 1u << r;
}

uint32_t draft_landing(Draft *draft) {
    uint32_t first = LANDING_ADDRESS + (draft->test->start & FULL_STORAGE);
    return first + 2 * random_below(draft->random, LANDING_SIZE / 2) +
           random_one_in(draft->random, RARELY);
}

uint64_t draft_maybe_astray(Draft *draft, uint32_t address) {
    if (draft->state->amode == SIM_AMODE_24 || draft->batch->reference != BY_HERCULES ||
        !random_one_in(draft->random, RARELY))
        return address;
    unsigned bits = draft->state->amode == SIM_AMODE_31 ? 31 : 64, least = 25;
    _Static_assert(Z_STORAGE == 1 << 25, "that is the first bit beyond storage");
    return address | UINT64_C(1) << (least + random_below(draft->random, bits - least));
}

static uint64_t contribution(const Draft *draft, unsigned r) {
    return r == 0 ? 0 : state_register(draft->state, r);
}

/* Sets `free_register` to make up the address if it may be changed; else they must reach as they
 * are. Returns the displacement, which may be `limit` or more. */
static uint64_t reach(Draft *draft, unsigned free_register, unsigned other, uint64_t address,
                      uint32_t limit) {
    address -= contribution(draft, other);
    if (free_register != 0 && free_register != other && !(draft->pinned >> free_register & 1))
        draft_pin(draft, free_register, address - random_below(draft->random, limit));
    return (address - contribution(draft, free_register)) & state_address_mask(draft->state);
}

/* Under EX, a relative operand counts from the subject. */
static int64_t distance_to(const Case *test, const Opcode *opcode, uint32_t address) {
    bool is_subject = test->under_execute && opcode_id(opcode) != OPCODE_EXRL;
    return (int64_t)(address & ~1u) - test->start - (is_subject ? SUBJECT_OFFSET : 0);
}

void draft_address(Draft *draft, Instruction *instruction, size_t operand, uint64_t address) {
    Random *random = draft->random;
    const OperandSlot *slot = &opcode_format(instruction->opcode)->slots[operand];
    if (slot->syntax == SYNTAX_RELATIVE) {
        instruction->operands[operand].value =
            distance_to(draft->test, instruction->opcode, (uint32_t)address);
        return;
    }
    bool indexed = slot->syntax == SYNTAX_INDEXED;
    uint32_t limit = 1u << slot->width, below = slot->width > DISPLACEMENT_BITS ? limit / 2 : 0;
    unsigned first, second;
    uint64_t displacement;
    do {
        first = random_below(random, GENERAL_REGISTERS);
        second = indexed && random_one_in(random, 2) ? random_below(random, GENERAL_REGISTERS) : 0;
        displacement = reach(draft, first, second, address + below, limit);
    } while (displacement >= limit);
    draft->pinned |= 1u << first | 1u << second;
    bool swap = indexed && random_one_in(random, 2);
    InstructionOperand *fields = &instruction->operands[operand];
    fields->value = (int64_t)displacement - below;
    fields->base = (uint8_t)(swap ? second : first);
    fields->index = (uint8_t)(swap ? first : second);
}
