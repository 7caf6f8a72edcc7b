/* Text taken eight bytes at a time, in the host's order. */
#ifndef S360_COMMON_WORD_H
#define S360_COMMON_WORD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define EVERY_BYTE(byte) (UINT64_MAX / UINT8_MAX * (byte))

/* The product of this and a word is a hash of it, in its high bits. It is 2^64 over the golden
 * ratio. */
#define WORD_HASH_FACTOR UINT64_C(0x9E3779B97F4A7C15)

static inline uint64_t word_at(const void *at) {
    uint64_t word;
    memcpy(&word, at, sizeof word);
    return word;
}

static inline uint32_t word_half_at(const void *at) {
    uint32_t half;
    memcpy(&half, at, sizeof half);
    return half;
}

/* Up to eight bytes as one word, with no loop. Some count twice, but none is left out, so texts of
 * one length are equal if their words are. */
static inline uint64_t word_of(const void *text, size_t length) {
    const uint8_t *at = text;
    const size_t half = sizeof(uint32_t);
    if (length >= half)
        return (uint64_t)word_half_at(at) << 32 | word_half_at(at + length - half);
    return length ? (uint64_t)at[0] << 16 | (uint64_t)at[length / 2] << 8 | at[length - 1] : 0;
}

static inline bool word_holds(uint64_t word, uint8_t byte) {
    uint64_t differences = word ^ EVERY_BYTE(byte);
    return (differences - EVERY_BYTE(1)) & ~differences & EVERY_BYTE(0x80);
}

/* All ones in each byte that is from `least` to `most`, which are ASCII; zeros in the others. */
static inline uint64_t word_select(uint64_t word, uint8_t least, uint8_t most) {
    uint64_t low_bits = word & EVERY_BYTE(0x7F);
    uint64_t from_least = low_bits + EVERY_BYTE(0x80U - least);
    uint64_t past_most = low_bits + EVERY_BYTE(0x7FU - most);
    return ((from_least & ~past_most & ~word & EVERY_BYTE(0x80)) >> 7) * UINT8_MAX;
}

#endif
