/* What the whole program does with each name. It is found out only once a check has a suspicion,
 * so a clean program does not pay for it. */
#ifndef S360_ASM_CHECKS_SURVEY_H
#define S360_ASM_CHECKS_SURVEY_H

#include "asm/context.h"

typedef struct {
    bool is_stored;    /* by an instruction that names it */
    bool is_set;       /* by one that does not read it first */
    bool is_packed;    /* by one that sets it to packed decimal */
    bool is_addressed; /* by LA, an address constant, EQU or ORG, so anything may be stored */
    bool is_split;     /* by DP, or by being stored with a length shorter than its own */
    bool was_reported; /* for checks that speak once of each field */
} NameUse;

NameUse *survey_name(Assembler *as, const Symbol *symbol);

/* Whether it has a privileged instruction, and so may well mean low storage by a number. */
bool survey_is_system_code(Assembler *as);

/* Parses the operands of an instruction other than the current one, into the checks' Syntax. */
bool survey_parse(Assembler *as, const Statement *statement);

/* The kind of a statement's operand, counting only those that are written. */
const OperandKind *survey_operand_kind(const Statement *statement, size_t written);

/* The next statement that is neither a comment nor a macro call; or NULL. */
const Statement *survey_next(const Statement *statement);

#endif
