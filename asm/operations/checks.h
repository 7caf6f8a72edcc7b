/* Warnings about instructions that assemble, but cannot do what was meant. */
#ifndef S360_ASM_OPERATIONS_CHECKS_H
#define S360_ASM_OPERATIONS_CHECKS_H

#include "asm/context.h"

#include "common/instruction.h"

/* An instruction, with what its encoding no longer shows. */
typedef struct {
    Instruction instruction;
    struct {
        uint32_t at;          /* its place in the statement */
        const Symbol *symbol; /* the symbol or literal that an address starts with; or NULL */
        bool has_address;     /* it is relocatable and has no index */
        int64_t address;
    } written[MAX_OPERANDS];
} WrittenInstruction;

void checks_instruction(Assembler *as, const WrittenInstruction *written);

#endif
