/* Which bits of storage and of the registers have never been set, and where they came from. */
#ifndef S360_CLI_CHECK_UNSET_SHADOW_H
#define S360_CLI_CHECK_UNSET_SHADOW_H

#include "cli/check/plan.h"
#include "common/compiler.h"
#include "common/word.h"

#include <string.h>

/* The address of a byte that was never set; or one of these plus the number of a register that
 * was never set, or that a routine has spoilt for its caller. */
typedef uint32_t Origin;
#define ORIGIN_REGISTER (UINT32_C(1) << 31)
#define ORIGIN_SPOILT (ORIGIN_REGISTER + ALL_REGISTERS)

/* The never-set bits of a value. */
typedef struct {
    uint64_t bits;
    Origin origin;
} Taint;

typedef struct {
    uint32_t address;
    Origin origin;
    uint32_t era; /* how many long moves came before */
} CopiedByte;

/* A long move is recorded once for each block that it touches, and not for each byte. */
typedef struct {
    uint32_t to, from, size;
    uint32_t era; /* counting this one */
} LongMove;

/* What the source has at a byte of storage. */
enum { MARK_OPCODE = 1, MARK_OPERANDS = 2, MARK_LITERAL = 4 };

/* Storage is scanned in doublewords, and so a little past its end. */
enum { SHADOW_SLACK = 8, COPIES_KEPT = 1 << 14, MOVE_BLOCK = 64, MOVES_KEPT = 1 << 10 };

typedef struct {
    size_t size;   /* these two have a byte for each of storage, up to here */
    uint8_t *bits; /* a one is a bit never set */
    uint8_t *marks;
    Taint registers[ALL_REGISTERS];

    /* Both are by address, and forgetful. A byte that is in neither is its own origin. */
    CopiedByte copies[COPIES_KEPT];
    LongMove moves[MOVES_KEPT];
    uint32_t era;

    /* The last instruction was a RULE_ADVANCE, from this address in this register. */
    uint32_t advance_start;
    unsigned advance_register;
} Shadow;

void shadow_init(Shadow *shadow);
void shadow_grow(Shadow *shadow, size_t size);
void shadow_free(Shadow *shadow);

/* Alone among these, it takes a range that the shadow does not reach. */
void shadow_set(Shadow *shadow, SimRange range);
void shadow_unset(Shadow *shadow, SimRange range);

/* As MVC does it. */
void shadow_move(Shadow *shadow, uint32_t to, uint32_t from, uint32_t size);

/* Follows an origin back through long moves, to what was never set in the first place. */
Origin shadow_trace(const Shadow *shadow, Origin origin);

/* The address of the first byte in the range that is not zero, or else the range's end. */
SimAddress shadow_first(const uint8_t *bytes, SimRange range);

/* Zero if all the bytes are. There must be 8 or more. */
static inline uint64_t shadow_long_run(const uint8_t *bytes, size_t size) {
    const uint8_t *last = bytes + size - sizeof(uint64_t);
    uint64_t seen = word_at(last);
    for (; bytes < last; bytes += sizeof(uint64_t))
        seen |= word_at(bytes);
    return seen;
}

static inline Origin shadow_origin(const Shadow *shadow, uint32_t address) {
    const CopiedByte *copy = &shadow->copies[address % COPIES_KEPT];
    bool was_copied = copy->address == address;
    if (LIKELY(was_copied && copy->era == shadow->era))
        return copy->origin;
    const LongMove *move = &shadow->moves[address / MOVE_BLOCK % MOVES_KEPT];
    if (address - move->to < move->size && (!was_copied || move->era > copy->era))
        return move->from + (address - move->to);
    return was_copied ? copy->origin : address;
}

static inline uint64_t shadow_low_bytes(unsigned count) {
    return count < DOUBLEWORD_BYTES ? (UINT64_C(1) << count * BYTE_WIDTH) - 1 : UINT64_MAX;
}

/* A value's origin is kept with the first of its bytes that is not set. */
static inline uint32_t shadow_first_of(uint32_t address, unsigned size, uint64_t bits) {
    if (LIKELY(bits > shadow_low_bytes(size - 1)))
        return address;
    return address + size + (unsigned)__builtin_clzll(bits) / BYTE_WIDTH - DOUBLEWORD_BYTES;
}

/* These take up to 8 bytes, as a big-endian number. */

static inline Taint shadow_get(const Shadow *shadow, uint32_t address, unsigned size) {
    uint64_t bits = size == WORD_BYTES ? be_get32(shadow->bits + address)
                                       : be_get(shadow->bits + address, size);
    return (Taint){bits, bits ? shadow_origin(shadow, shadow_first_of(address, size, bits)) : 0};
}

static inline void shadow_put(Shadow *shadow, uint32_t address, unsigned size, Taint taint) {
    uint64_t bits = taint.bits & shadow_low_bytes(size);
    if (size == WORD_BYTES)
        be_put32(shadow->bits + address, (uint32_t)bits);
    else
        be_put(shadow->bits + address, size, bits);
    if (bits) {
        uint32_t first = shadow_first_of(address, size, bits);
        shadow->copies[first % COPIES_KEPT] = (CopiedByte){first, taint.origin, shadow->era};
    }
}

#endif
