/* Where a binary operand lies: in part of a register, in a pair, or in storage. All of a Place but
 * its register or pointer is constant in each handler, so none of this is left at run time. */
#ifndef S360_SIM_GENERAL_PLACE_H
#define S360_SIM_GENERAL_PLACE_H

#include "sim/operand.h"

enum { WIDE_BITS = 64 };

#define SIGN_BIT (UINT64_C(1) << (WIDE_BITS - 1))

/* Every compiler that we support converts in two's complement, and shifts the sign in. */
static inline int64_t signed_word(uint32_t word) {
    return (int32_t)word;
}

/* The value's rightmost `size` bytes, extended by their sign or with zeros. */
static ALWAYS_INLINE int64_t as_signed(uint64_t value, unsigned size) {
    unsigned spare = WIDE_BITS - size * BYTE_BITS;
    return size == WORD ? signed_word((uint32_t)value) : (int64_t)(value << spare) >> spare;
}

static ALWAYS_INLINE uint64_t as_unsigned(uint64_t value, unsigned size) {
    return value & UINT64_MAX >> (WIDE_BITS - size * BYTE_BITS);
}

/* `r` is even. */
static inline uint64_t cpu_pair(const Cpu *cpu, unsigned r) {
    return (uint64_t)cpu->gr[r] << WORD_BITS | cpu->gr[r + 1];
}

static inline void cpu_set_pair(Cpu *cpu, unsigned r, uint64_t value) {
    cpu->gr[r] = (uint32_t)(value >> WORD_BITS);
    cpu->gr[r + 1] = (uint32_t)value;
}

typedef struct {
    enum { IN_REGISTER, IN_PAIR, IN_STORAGE } kind;
    unsigned size;
    unsigned r;
    unsigned shift; /* how many bits of the register lie to its right */
    uint8_t *bytes;
} Place;

/* Each takes the name of a field of `in`. The halfwords are named as in IIHH to IILL. */
#define PART(field, size, shift) ((Place){IN_REGISTER, size, in->field, shift, NULL})
#define WHOLE(field) PART(field, DOUBLEWORD, 0)
#define HIGH(field) PART(field, WORD, 32)
#define LOW(field) PART(field, WORD, 0)
#define HH(field) PART(field, HALFWORD, 48)
#define HL(field) PART(field, HALFWORD, 32)
#define LH(field) PART(field, HALFWORD, 16)
#define LL(field) PART(field, HALFWORD, 0)
#define LOW_BYTE(field) PART(field, 1, 0)
#define PAIR(field) ((Place){IN_PAIR, DOUBLEWORD, in->field, 0, NULL})
#define STORED(bytes, size) ((Place){IN_STORAGE, size, 0, 0, bytes})

static ALWAYS_INLINE unsigned place_bits(Place place) {
    return place.size * BYTE_BITS;
}

/* The same part of a later register, going round from 15 to 0. */
static ALWAYS_INLINE Place place_after(Place place, size_t count) {
    place.r = (place.r + (unsigned)count) % SIM_REGISTERS;
    return place;
}

static ALWAYS_INLINE Place place_odd(Place even) {
    even.r |= 1;
    return even;
}

static ALWAYS_INLINE uint64_t number_get(const uint8_t *at, unsigned size) {
    if (size >= WORD)
        return size == WORD ? be_get32(at) : be_get64(at);
    return size == HALFWORD ? be_get16(at) : *at;
}

static ALWAYS_INLINE void number_put(uint8_t *at, unsigned size, uint64_t value) {
    if (size == DOUBLEWORD)
        be_put64(at, value);
    else if (size == WORD)
        be_put32(at, (uint32_t)value);
    else if (size == HALFWORD)
        be_put16(at, (uint16_t)value);
    else
        *at = (uint8_t)value;
}

static ALWAYS_INLINE uint64_t place_get(const Cpu *cpu, Place place) {
    if (place.kind == IN_STORAGE)
        return number_get(place.bytes, place.size);
    if (place.size == DOUBLEWORD)
        return place.kind == IN_PAIR ? cpu_pair(cpu, place.r) : cpu_wide(cpu, place.r);
    uint32_t half = place.shift < WORD_BITS ? cpu->gr[place.r] : cpu->gr_high[place.r];
    return as_unsigned(half >> place.shift % WORD_BITS, place.size);
}

static ALWAYS_INLINE int64_t place_get_signed(const Cpu *cpu, Place place) {
    return as_signed(place_get(cpu, place), place.size);
}

static ALWAYS_INLINE uint32_t with_part(uint32_t half, Place place, uint64_t value) {
    unsigned shift = place.shift % WORD_BITS;
    uint32_t mask = (uint32_t)as_unsigned(UINT64_MAX, place.size) << shift;
    return (half & ~mask) | ((uint32_t)value << shift & mask);
}

/* Bits that do not fit are dropped. */
static ALWAYS_INLINE void place_put(Cpu *cpu, Place place, uint64_t value) {
    if (place.kind == IN_STORAGE)
        number_put(place.bytes, place.size, value);
    else if (place.kind == IN_PAIR)
        cpu_set_pair(cpu, place.r, value);
    else if (place.size == DOUBLEWORD)
        cpu_set_wide(cpu, place.r, value);
    else if (place.shift < WORD_BITS)
        cpu->gr[place.r] = with_part(cpu->gr[place.r], place, value);
    else
        cpu->gr_high[place.r] = with_part(cpu->gr_high[place.r], place, value);
}

#endif
