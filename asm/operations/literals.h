/* Literals and their pools. */
#ifndef S360_ASM_OPERATIONS_LITERALS_H
#define S360_ASM_OPERATIONS_LITERALS_H

#include "asm/context.h"

/* Enters each literal of the instruction just parsed into the pool that comes next, and gives
 * its node the symbol that stands for it. */
void literals_collect(Assembler *as, bool must_be_even);

static inline bool literals_is_literal(const Symbol *symbol) {
    return symbol->name[0] == '=';
}

/* Places those that no LTORG has. */
void literals_place_last(Assembler *as);

/* Recalls the literals that an earlier pass found for the next pool. Each pass starts with this. */
void literals_open_pool(Assembler *as);

/* The bytes of a literal, if they depend on no symbol; else none. */
Bytes literals_plain_value(const Symbol *symbol);

#endif
