/* The symbol table. */
#ifndef S360_ASM_SYMBOLS_H
#define S360_ASM_SYMBOLS_H

#include "asm/context.h"

/* The symbol of that name, in any letter case; it is added, undefined, if it is new. */
Symbol *symbol_named(Assembler *as, const char *text, size_t length);

/* The symbol of that name, if some statement defines it; else NULL. */
Symbol *symbol_find(const Assembler *as, const char *text, size_t length);

/* The symbol that `span` of the operands names; NULL after reporting that it is too long. */
Symbol *symbol_at(Assembler *as, Span span);

/* The symbol in the name field of the current statement; NULL if there is no valid one. */
Symbol *symbol_of_label(Assembler *as);
void symbol_check_label(Assembler *as);

/* Makes the current statement the one that defines `symbol`. False if another already is. */
bool symbol_claim(Assembler *as, Symbol *symbol, uint32_t at);

/* Gives a claimed symbol its meaning, or with NULL marks it faulty. */
void symbol_set(Assembler *as, Symbol *symbol, const Definition *definition);

/* Claims and sets the current statement's label, if it has one. */
void symbol_define_label(Assembler *as, const Definition *definition);

/* After an error in a macro call or its expansion, spares uses of the call's label another. */
void symbol_excuse_call(Assembler *as, const Statement *statement);

/* Defines the label as the current location. */
void symbol_label_here(Assembler *as, uint32_t length, char type);

/* Notes a use. False if the symbol has no value, which is reported once for each symbol. */
bool symbol_use(Assembler *as, Symbol *symbol, uint32_t at);

#endif
