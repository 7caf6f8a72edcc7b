/* Tells the listing and the source map what the final pass made of each statement. */
#ifndef S360_ASM_RECORD_H
#define S360_ASM_RECORD_H

#include "asm/context.h"

/* Before and after the final pass. */
void record_start(Assembler *as);
void record_finish(Assembler *as);

/* Each closes the record before, and takes the next statement number. */
void record_open_statement(Assembler *as);
void record_open_literal(Assembler *as, const Symbol *literal);
void record_close(Assembler *as);

/* The statement lies at the current location. Text before this call was padding. */
void record_location(Assembler *as, SourceStatementKind kind);
void record_text(Assembler *as, Bytes text);

/* The statement's storage ends at the current location. */
void record_extent(Assembler *as);

/* `column` is 0 for ADDR1 and 1 for ADDR2. */
void record_address(Assembler *as, size_t column, const Value *value);
void record_reference(Assembler *as, Symbol *symbol);

/* The USING ends with the current statement. */
void record_using(Assembler *as, const Using *using);

#endif
