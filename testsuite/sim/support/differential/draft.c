/* Places operands in the window and makes addresses for them. */
#include "testsuite/sim/support/differential/draft.h"

enum { DISPLACEMENT_LIMIT = 4096, SHORT_SIZE = 16, NEARBY = 3 };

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

void draft_pin(Draft *draft, unsigned r, uint32_t address) {
    uint32_t high = (uint32_t)random_next(draft->random) & ~(uint32_t)ADDRESS_MASK;
    draft->state->general[r] = high | (address & ADDRESS_MASK);
    draft->pinned |= 1u << r;
}

static uint32_t contribution(const Draft *draft, unsigned r) {
    return r == 0 ? 0 : draft->state->general[r];
}

/* Sets `free_register` to make up the address if it may be changed; else they must reach as they
 * are. Returns the displacement, which may be too large. */
static uint32_t reach(Draft *draft, unsigned free_register, unsigned other, uint32_t address) {
    address -= contribution(draft, other);
    if (free_register != 0 && free_register != other && !(draft->pinned >> free_register & 1))
        draft_pin(draft, free_register, address - random_below(draft->random, DISPLACEMENT_LIMIT));
    return (address - contribution(draft, free_register)) & ADDRESS_MASK;
}

void draft_address(Draft *draft, Instruction *instruction, size_t operand, uint32_t address) {
    Random *random = draft->random;
    bool indexed = opcode_format(instruction->opcode)->slots[operand].syntax == SYNTAX_INDEXED;
    unsigned first, second;
    uint32_t displacement;
    do {
        first = random_below(random, GENERAL_REGISTERS);
        second = indexed && random_one_in(random, 2) ? random_below(random, GENERAL_REGISTERS) : 0;
        displacement = reach(draft, first, second, address);
    } while (displacement >= DISPLACEMENT_LIMIT);
    draft->pinned |= 1u << first | 1u << second;
    bool swap = indexed && random_one_in(random, 2);
    InstructionOperand *fields = &instruction->operands[operand];
    fields->value = displacement;
    fields->base = (uint8_t)(swap ? second : first);
    fields->index = (uint8_t)(swap ? first : second);
}
