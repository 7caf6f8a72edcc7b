/* Warnings about statements that assemble, but cannot do what was meant. */
#ifndef S360_ASM_CHECKS_CHECKS_H
#define S360_ASM_CHECKS_CHECKS_H

#include "asm/context.h"

#include "common/instruction.h"

typedef struct {
    uint32_t at;          /* its place in the statement */
    const Symbol *symbol; /* the symbol or literal that an address starts with; or NULL */
    bool has_address;     /* it is relocatable and has no index */
    int64_t address;
} WrittenOperand;

/* An instruction, with what its encoding no longer shows. */
typedef struct {
    Instruction instruction;
    WrittenOperand written[MAX_OPERANDS];
} WrittenInstruction;

/* Both are for the current statement, in the final pass, once it is known to have no error. */
void checks_instruction(Assembler *as, const WrittenInstruction *written);
void checks_statement(Assembler *as);

void checks_free(Checks *checks);

#endif
