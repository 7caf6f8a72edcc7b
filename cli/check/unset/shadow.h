/* Which bits of storage and of the registers have never been set, and where they came from. */
#ifndef S360_CLI_CHECK_UNSET_SHADOW_H
#define S360_CLI_CHECK_UNSET_SHADOW_H

#include "cli/check/plan.h"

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
} CopiedByte;

/* What the source has at a byte of storage. */
enum { MARK_OPCODE = 1, MARK_OPERANDS = 2, MARK_LITERAL = 4 };

/* Storage is scanned in doublewords, and so a little past its end. */
enum { SHADOW_SLACK = 8, COPIES_KEPT = 1 << 14 };

typedef struct {
    size_t size;   /* these two have a byte for each of storage, up to here */
    uint8_t *bits; /* a one is a bit never set */
    uint8_t *marks;
    Taint registers[ALL_REGISTERS];
    CopiedByte *copies; /* by address; a byte that has no entry is its own origin */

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

/* Up to 8 bytes, as a big-endian number. */
Taint shadow_get(const Shadow *shadow, uint32_t address, unsigned size);
void shadow_put(Shadow *shadow, uint32_t address, unsigned size, Taint taint);

/* The address of the first byte in the range that is not zero, or else the range's end. */
SimAddress shadow_first(const uint8_t *bytes, SimRange range);

static inline uint64_t shadow_word(const uint8_t *bytes) {
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* Zero if all the bytes are. There must be 8 or more. */
static inline uint64_t shadow_long_run(const uint8_t *bytes, size_t size) {
    const uint8_t *last = bytes + size - sizeof(uint64_t);
    uint64_t seen = shadow_word(last);
    for (; bytes < last; bytes += sizeof(uint64_t))
        seen |= shadow_word(bytes);
    return seen;
}

#endif
