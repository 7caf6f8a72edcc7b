/* Literals and their pools. */
#ifndef S360_ASM_LITERALS_H
#define S360_ASM_LITERALS_H

#include "asm/context.h"

/* Enters each literal of the instruction just parsed into the pool that comes next. */
void literals_collect(Assembler *as);

/* The literal written at `span` of the current instruction; NULL if it was not collected. */
Symbol *literals_find(Assembler *as, Span span);

static inline bool literals_is_literal(const Symbol *symbol) {
    return symbol->name[0] == '=';
}

/* Places those that no LTORG has. */
void literals_place_last(Assembler *as);

#endif
