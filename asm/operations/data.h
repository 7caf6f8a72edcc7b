/* Lays out and generates the operands of DC, DS and DXD, and literals. */
#ifndef S360_ASM_OPERATIONS_DATA_H
#define S360_ASM_OPERATIONS_DATA_H

#include "asm/context.h"

/* A constant that depends on no symbol and draws no message, as most do. The first pass keeps what
 * it makes of one, so that the final pass need not parse and convert it again. */
typedef struct PlainConstant {
    const Statement *statement;
    uint32_t size;
    uint8_t alignment;
    uint8_t bytes[]; /* none for DS */
} PlainConstant;

/* Finds the attributes and size of the literal in `syntax`. Returns false after an error. */
bool data_measure_literal(Assembler *as, const Syntax *syntax, Definition *definition,
                          uint64_t *size, const PlainConstant **plain);

/* Generates it at the current location. */
void data_emit_literal(Assembler *as, const Syntax *syntax);

/* The attributes that a parsed constant will have when it is reached; it lays nothing out.
 * False if its modifiers cannot be worked out yet. */
bool data_foresee(Assembler *as, const Syntax *syntax, Definition *definition);

/* For L'=C'AB', which puts nothing in a pool. `constant` follows the =. False after an error. */
bool data_literal_attributes(Assembler *as, Span constant, Definition *definition);

#endif
