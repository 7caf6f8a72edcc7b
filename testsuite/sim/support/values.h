/* Seeded random operands that favour the edges. A value is often close to a `theme` that the
 * caller keeps for a whole case, so that operands are equal, cancel, or just fail to. */
#ifndef S360_TESTSUITE_SIM_VALUES_H
#define S360_TESTSUITE_SIM_VALUES_H

#include "common/bytes.h"
#include "testsuite/lib/check.h"

#include <string.h>

static inline bool random_one_in(Random *random, unsigned chances) {
    return random_below(random, chances) == 0;
}

/* From -reach to reach, in two's complement. */
static inline unsigned random_nudge(Random *random, unsigned reach) {
    return random_below(random, 2 * reach + 1) - reach;
}

#define RANDOM_PICK(random, array) (array)[random_below(random, COUNT_OF(array))]

static inline uint32_t value_word(Random *random, uint32_t theme) {
    static const uint32_t edges[] = {0, 0, 0x80000000, 0x80000000, 0x8000, 0x10000, 0x1000000};
    uint32_t bits = (uint32_t)random_next(random), nudge = random_nudge(random, 1);
    uint32_t small = bits >> random_below(random, 32), edge = RANDOM_PICK(random, edges);
    uint32_t power = UINT32_C(1) << random_below(random, 32);
    uint32_t choices[] = {bits,          small,          -small, edge,          edge + nudge,
                          power + nudge, -power + nudge, theme,  theme + nudge, -theme + nudge};
    return RANDOM_PICK(random, choices);
}

static inline uint64_t value_wide(Random *random, uint64_t theme) {
    const uint64_t sign = UINT64_C(1) << 63;
    const uint64_t edges[] = {0, 0, sign, sign, UINT64_C(1) << 31, UINT64_C(1) << 32};
    uint64_t bits = random_next(random), nudge = (uint64_t)(int32_t)random_nudge(random, 1);
    uint64_t small = bits >> random_below(random, 64), edge = RANDOM_PICK(random, edges);
    uint64_t power = UINT64_C(1) << random_below(random, 64);
    uint64_t choices[] = {bits,          small,          -small, -edge,         edge + nudge,
                          power + nudge, -power + nudge, theme,  theme + nudge, -theme + nudge};
    return RANDOM_PICK(random, choices);
}

/* Fourteen digits, often with runs of 0 or F at either end. */
static inline uint64_t value_fraction(Random *random) {
    const uint64_t ones = (UINT64_C(1) << 56) - 1;
    uint64_t bits = random_next(random) & ones, tail = ones >> 4 * random_below(random, 15);
    uint64_t single = UINT64_C(1) << random_below(random, 56);
    uint64_t choices[] = {bits,         bits,   bits & tail, bits & ~tail, bits | tail,
                          bits | ~tail, single, 0,           ones,         (ones + 1) >> 4};
    return RANDOM_PICK(random, choices) & ones;
}

static inline uint64_t value_float(Random *random, uint64_t theme) {
    static const unsigned edges[] = {0, 0, 32, 64, 64, 96, 127, 127};
    unsigned near = (unsigned)(theme >> 56), edge = RANDOM_PICK(random, edges);
    unsigned step = random_nudge(random, 2), leap = random_nudge(random, 30),
             any = random_below(random, 128);
    unsigned characteristics[] = {near, near, near + step, near + leap, edge + step, any};
    uint64_t fraction = value_fraction(random);
    if (random_one_in(random, 3))
        fraction = (theme ^ fraction >> 4 * random_below(random, 15)) << 8 >> 8;
    uint64_t characteristic = RANDOM_PICK(random, characteristics) % 128;
    return (random_next(random) & UINT64_C(1) << 63) | characteristic << 56 | fraction;
}

static inline void value_set_digit(uint8_t *field, size_t place, unsigned digit) {
    uint8_t *byte = &field[place / 2];
    *byte = (uint8_t)(place % 2 ? (*byte & 0xF0) | digit : (*byte & 0x0F) | digit << 4);
}

/* A valid packed number with at most `most` significant digits, which the field has room for. */
static inline void value_packed(Random *random, uint8_t *field, size_t size, size_t most) {
    static const unsigned runs[] = {0, 9, 9, 5, 4};
    size_t places = 2 * size - 1,
           used = random_one_in(random, 3) ? most : random_below(random, most + 1);
    unsigned run = RANDOM_PICK(random, runs), rarity = random_one_in(random, 2) ? 1 : 16;
    memset(field, 0, size);
    for (size_t i = 0; i < places; i++) {
        unsigned digit = random_one_in(random, rarity) ? random_below(random, 10) : run;
        value_set_digit(field, i, i < places - used ? 0 : digit);
    }
    value_set_digit(field, places, 0xA + random_below(random, 6));
}

#endif
