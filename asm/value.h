/* The value of an expression: a number, plus some multiple of the address of each of a few
 * sections. With none it is absolute; with one, counted once, it is simply relocatable. */
#ifndef S360_ASM_VALUE_H
#define S360_ASM_VALUE_H

#include <stdbool.h>
#include <stdint.h>

typedef uint16_t SectionId; /* from 1 */

enum { VALUE_MAX_TERMS = 6 };

typedef struct {
    SectionId section;
    int16_t count;
} ValueTerm;

typedef struct {
    int32_t number;
    /* A statement whose size is not yet known adds a mark to the doubt of the locations after it.
     * Marks cancel in the distance between two of those, which is therefore known. */
    uint32_t doubt;
    uint32_t term_count;
    ValueTerm terms[VALUE_MAX_TERMS];
} Value;

static inline Value value_in(SectionId section, uint32_t offset, uint32_t doubt) {
    return (Value){(int32_t)offset, doubt, 1, {{section, 1}}};
}

/* Any mark will do that differs between statements and is unlikely to be a sum of others. */
static inline uint32_t value_doubt_mark(uint32_t statement) {
    uint32_t mark = statement * 0x9E3779B1U;
    return (mark ^ mark >> 15) | 1;
}

static inline bool value_is_absolute(const Value *value) {
    return value->term_count == 0;
}

/* 0 unless the value is simply relocatable. */
static inline SectionId value_section(const Value *value) {
    return value->term_count == 1 && value->terms[0].count == 1 ? value->terms[0].section : 0;
}

bool value_equal(const Value *a, const Value *b);

/* Each returns NULL, or else what is wrong. `sign` is 1 or -1. */
const char *value_add(Value *sum, const Value *addend, int sign);
const char *value_multiply(Value *product, const Value *factor);
const char *value_divide(Value *quotient, const Value *divisor);

#endif
