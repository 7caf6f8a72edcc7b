/* ED and EDMK, one pattern byte at a time. This touches no machine, so whatever shows or checks
 * an edit can take the very steps that the instruction takes. */
#ifndef S360_SIM_ARITH_EDIT_H
#define S360_SIM_ARITH_EDIT_H

#include "sim/arith/packed.h"

enum { EDIT_DIGIT_SELECTOR = 0x20, EDIT_SIGNIFICANCE_STARTER = 0x21, EDIT_FIELD_SEPARATOR = 0x22 };

typedef struct {
    uint8_t fill, zone;
    bool significance; /* the significance indicator */
    bool nonzero;      /* this field has had a digit other than zero */
    bool digit_waits;  /* `waiting` is the right half of the last source byte, still to be used */
    uint8_t waiting;
} EditState;

typedef struct {
    EditState next;
    uint8_t result; /* replaces the pattern byte */
    uint8_t digit;  /* the source digit that was used, if any */
    uint8_t sign;   /* the sign code that followed it, or 0 */
    bool marks;     /* EDMK puts the address of this byte in register 1 */
    bool invalid;   /* `digit` is none: a data exception, and nothing else here counts */
} EditStep;

/* The fill byte is the first of the pattern, and is then edited like the others. */
static inline EditState edit_begin(uint8_t fill, bool ascii) {
    return (EditState){.fill = fill, .zone = packed_zone(ascii)};
}

static inline bool edit_takes_digit(uint8_t pattern) {
    return pattern == EDIT_DIGIT_SELECTOR || pattern == EDIT_SIGNIFICANCE_STARTER;
}

/* Whether the step for this pattern byte uses up the next byte of the source. */
static inline bool edit_needs_source(EditState state, uint8_t pattern) {
    return edit_takes_digit(pattern) && !state.digit_waits;
}

FOLDED EditStep edit_digit(EditState state, uint8_t pattern, uint8_t digit) {
    EditStep step = {.next = state, .digit = digit, .invalid = digit > 9};
    bool shown = state.significance | (digit != 0);
    step.result = shown ? state.zone | digit : state.fill;
    step.marks = shown & !state.significance;
    step.next.significance = shown | (pattern == EDIT_SIGNIFICANCE_STARTER);
    step.next.nonzero |= digit != 0;
    step.next.digit_waits = false;
    return step;
}

/* The right half of a source byte is looked at along with the left: it is a digit or a sign. */
FOLDED EditStep edit_source_byte(EditState state, uint8_t pattern, uint8_t source) {
    EditStep step = edit_digit(state, pattern, source >> DIGIT_BITS);
    uint8_t right = source & DIGIT_MASK;
    if (packed_is_sign(right)) {
        step.sign = right;
        step.next.significance &= packed_is_minus(right);
    } else {
        step.next.digit_waits = true;
        step.next.waiting = right;
    }
    return step;
}

/* `source` matters only where edit_needs_source says so. */
FOLDED EditStep edit_step(EditState state, uint8_t pattern, uint8_t source) {
    if (edit_needs_source(state, pattern))
        return edit_source_byte(state, pattern, source);
    if (edit_takes_digit(pattern))
        return edit_digit(state, pattern, state.waiting);
    if (pattern == EDIT_FIELD_SEPARATOR)
        state.significance = state.nonzero = false;
    return (EditStep){.next = state, .result = state.significance ? pattern : state.fill};
}

/* The condition code, which describes the last field: zero, negative or positive. */
static inline unsigned edit_condition(EditState state) {
    return !state.nonzero ? 0 : state.significance ? 1 : 2;
}

#endif
