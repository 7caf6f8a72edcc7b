/* Instructions that would seldom get past their first check on operands made from kinds alone, or
 * that take addresses from registers. */
#include "testsuite/sim/support/differential/draft.h"

#include <string.h>

enum { LONGEST_FACTOR = 8, LONGEST_PACKED = 16, LONGEST_LONG_OPERAND = 300, MONITOR_CLASSES = 16 };

/* Hercules 3.13 may pause in a longer CLCL, and under EX does not take it up again. */
enum { LONGEST_UNDER_EXECUTE = 127 };

static void choose_factor_lengths(Draft *draft) {
    unsigned second = draft_size(draft, LONGEST_FACTOR);
    draft->instruction.operands[1].length = (uint16_t)second;
    draft->instruction.operands[0].length =
        (uint16_t)(second + draft_size(draft, LONGEST_PACKED - second));
}

/* For MVCL and CLCL. An odd register is left alone, as it is refused before it is used. */
static void make_long_operand(Draft *draft, size_t operand) {
    unsigned r = (unsigned)draft->instruction.operands[operand].value;
    if (r % 2)
        return;
    unsigned longest = draft->test->under_execute ? LONGEST_UNDER_EXECUTE : LONGEST_LONG_OPERAND;
    unsigned size = draft_usually(draft) ? draft_size(draft, longest) : 0;
    draft->extents[operand] = draft_place(draft, size, 1, draft->extents[0]);
    draft_pin(draft, r, draft->test->window + draft->extents[operand].offset);
    uint32_t pad = draft_usually(draft) ? draft->background : (uint8_t)random_next(draft->random);
    draft->state->general[r + 1] = pad << 24 | size;
    draft->pinned |= 1u << (r + 1);
}

/* A product and a small addend, so that the quotient lies near or within its limits. */
static void make_dividend(Draft *draft) {
    unsigned r = (unsigned)draft->instruction.operands[0].value & ~1u;
    int64_t quotient = (int32_t)value_word(draft->random, 0);
    int64_t dividend =
        quotient * (int32_t)draft->word_theme + (int32_t)random_nudge(draft->random, 2);
    draft->state->general[r] = (uint32_t)((uint64_t)dividend >> 32);
    draft->state->general[r + 1] = (uint32_t)dividend;
}

static void usually_limit(Draft *draft, size_t operand, unsigned limit) {
    if (draft_usually(draft))
        draft->instruction.operands[operand].value %= limit;
}

void special_fields(Draft *draft) {
    switch (opcode_id(draft->instruction.opcode)) {
    case OPCODE_MP:
    case OPCODE_DP:
        if (draft_usually(draft))
            choose_factor_lengths(draft);
        break;
    case OPCODE_MVCL:
    case OPCODE_CLCL:
        make_long_operand(draft, 0);
        make_long_operand(draft, 1);
        break;
    case OPCODE_D:
    case OPCODE_DR:
        if (random_one_in(draft->random, 2))
            make_dividend(draft);
        break;
    case OPCODE_MC:
        usually_limit(draft, 1, MONITOR_CLASSES);
        break;
    case OPCODE_SRP:
        usually_limit(draft, 2, 10);
        break;
    default:
        break;
    }
}

/* A multiplicand with just enough leading zeros, or one too few. */
static void make_multiplicand(Draft *draft) {
    unsigned size = draft->extents[0].size, other = draft->extents[1].size;
    if (size > other)
        value_packed(draft->random, draft_bytes(draft, 0), size,
                     2 * (size - other) - draft_usually(draft));
}

/* Several numbers end to end. */
static void make_edit_source(Draft *draft) {
    for (unsigned done = 0; done < draft->extents[1].size;) {
        unsigned size = draft_size(draft, draft->extents[1].size - done);
        value_packed(draft->random, draft_bytes(draft, 1) + done, size, 2 * size - 1);
        done += size;
    }
}

/* Makes the operands end alike, but for the sign. */
static void make_same_magnitude(Draft *draft) {
    unsigned first = draft->extents[0].size, second = draft->extents[1].size;
    unsigned common = first < second ? first : second;
    uint8_t digits[LONGEST_PACKED];
    value_packed(draft->random, digits, common, 2 * common - 1);
    for (size_t i = 0; i < 2; i++) {
        unsigned size = draft->extents[i].size;
        memset(draft_bytes(draft, i), 0, size);
        memcpy(draft_bytes(draft, i) + size - common, digits, common);
        value_set_digit(draft_bytes(draft, i), 2 * size - 1, 0xA + random_below(draft->random, 6));
    }
}

static void make_swap_succeed(Draft *draft) {
    size_t r = (size_t)draft->instruction.operands[0].value;
    for (size_t i = 0; i < draft->extents[2].size / 4; i++)
        be_put32(draft_bytes(draft, 2) + 4 * i, draft->state->general[(r + i) % GENERAL_REGISTERS]);
}

/* Numbers around the limits of 32 bits. */
static void make_nearly_a_word(Draft *draft) {
    uint64_t sign = 0xC + random_below(draft->random, 2);
    be_put64(draft_bytes(draft, 1),
             UINT64_C(0x21474836400) | random_below(draft->random, 10) << 4 | sign);
}

void special_contents(Draft *draft) {
    switch (opcode_id(draft->instruction.opcode)) {
    case OPCODE_MP:
        if (draft_usually(draft))
            make_multiplicand(draft);
        break;
    case OPCODE_ED:
    case OPCODE_EDMK:
        if (draft_usually(draft))
            make_edit_source(draft);
        break;
    case OPCODE_AP:
    case OPCODE_SP:
    case OPCODE_CP:
        if (!draft_usually(draft))
            make_same_magnitude(draft);
        break;
    case OPCODE_CS:
    case OPCODE_CDS:
    case OPCODE_CSY:
    case OPCODE_CDSY:
        if (random_one_in(draft->random, 2))
            make_swap_succeed(draft);
        break;
    case OPCODE_CVB:
    case OPCODE_CVBY:
        if (!draft_usually(draft))
            make_nearly_a_word(draft);
        break;
    default:
        break;
    }
}

static bool wraps(const Draft *draft, size_t operand) {
    uint32_t start = draft_start(draft, operand);
    return draft->state->amode == SIM_AMODE_24 && start < FULL_STORAGE &&
           start + draft->extents[operand].size > FULL_STORAGE;
}

static bool has_least_dividend(const Draft *draft) {
    const uint32_t *pair = &draft->state->general[draft->instruction.operands[0].value & ~1];
    return pair[0] == UINT32_C(1) << 31 && pair[1] == 0;
}

bool special_crashes_hercules(const Draft *draft) {
    switch (opcode_id(draft->instruction.opcode)) {
    case OPCODE_PACK:
    case OPCODE_UNPK:
    case OPCODE_MVO:
        return wraps(draft, 0) || wraps(draft, 1);
    case OPCODE_LCTL:
    case OPCODE_STCTL:
    case OPCODE_LAM:
    case OPCODE_LAMY:
    case OPCODE_STAM:
    case OPCODE_STAMY:
        return wraps(draft, 2);
    case OPCODE_D:
    case OPCODE_DR:
        return has_least_dividend(draft);
    default:
        return false;
    }
}
