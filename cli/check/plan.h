/* What must be checked each time an instruction runs, worked out once from its bytes and source. */
#ifndef S360_CLI_CHECK_PLAN_H
#define S360_CLI_CHECK_PLAN_H

#include "cli/check/check.h"
#include "cli/inspect/operands.h"
#include "sim/tap.h"

/* Registers are numbered in one series: the general ones, and then the floating-point ones. */
enum { FIRST_FLOATING = SIM_REGISTERS, ALL_REGISTERS = 2 * SIM_REGISTERS };

/* As a base, an index or a register written. It indexes the machine's register of zeros. */
enum { NO_REGISTER_NAMED = SIM_REGISTERS };

enum { R_PARAMETER = 1, R_AREA = 13, R_RETURN = 14, R_ENTRY = 15 };
enum { BRANCH_ALWAYS = 15 };
enum { BYTE_WIDTH = 8, WORD_BYTES = 4, DOUBLEWORD_BYTES = 8 };

/* How never-set bits pass through an instruction. */
typedef enum {
    RULE_USE, /* all that it reads must be set, and then all that it writes is */
    RULE_COPY,
    RULE_INSERT, /* a copy into the right of a register */
    RULE_MASKED, /* ICM, STCM, CLM */
    RULE_RANGE,
    RULE_RANGE_HIGH,
    RULE_CLEAR, /* the difference of an operand and itself */
    RULE_AND,
    RULE_OR,
    RULE_XOR,
    RULE_SHIFT_LEFT,
    RULE_SHIFT_RIGHT,
    RULE_TEST_BITS,
    RULE_SET_MASK,
    RULE_MOVE,
    RULE_MOVE_NUMERICS,
    RULE_MOVE_ZONES,
    RULE_MOVE_INVERSE,
    RULE_MOVE_OFFSET,
    RULE_PACK,
    RULE_UNPACK,
    RULE_TRANSLATE,
    RULE_SCAN,
    RULE_COMPARE,
    RULE_EDIT,
    RULE_MOVE_LONG,
    RULE_ADVANCE, /* it stores from the address in its first register, and steps that register */
    RULE_EXECUTE
} Rule;

/* An instruction's part in OS linkage. */
typedef enum { ROLE_NONE, ROLE_CALL, ROLE_SAVE, ROLE_RELOAD, ROLE_RETURN } Role;

/* An operand that is an address. */
typedef struct {
    uint32_t displacement;
    uint8_t base, index;
    uint8_t access;        /* an OperandAccess; ACCESS_NONE if no storage is touched */
    uint8_t position;      /* among the operands */
    uint32_t promise;      /* what a USING says that the base holds, */
    uint32_t promise_mask; /* in these bits; 0 if there is nothing to check */
    uint64_t head_mask;    /* in the host's order, selects up to 8 of the operand's bytes */
    uint32_t size;
    const SourceSymbol *symbol; /* that the source names; or NULL */
} Reference;

/* An operand of any kind, for the rules. */
typedef struct {
    uint8_t class;   /* an OperandClass */
    uint8_t access;  /* an OperandAccess */
    uint8_t width;   /* of a register, in bytes */
    bool is_pair;    /* of general registers */
    uint32_t number; /* a register's, an immediate, or the index of the Reference */
} Argument;

enum { MOST_REFERENCES = 2, MOST_ARGUMENTS = 3 };

typedef struct Site Site;

typedef struct {
    /* The quick handlers need only these. */
    Checker *checker;
    uint64_t touched;   /* the registers read or written, and ALWAYS_TOUCHED */
    Site *site;         /* of the instruction, or of the EX that runs it */
    uint8_t written[2]; /* the first two general registers */
    uint8_t reference_count;
    uint8_t branch_register; /* that holds the target of a ROLE_CALL or ROLE_RETURN */
    uint32_t next;           /* the address after the instruction */
    Reference references[MOST_REFERENCES];

    SimHandler *handler;
    uint64_t text; /* at the right */
    uint32_t address;
    const Opcode *opcode; /* NULL if the text is no instruction */
    Rule rule;
    Role role;
    Argument arguments[MOST_ARGUMENTS];
    uint32_t reads, wide_reads, addresses, writes, wide_writes; /* sets of registers */
    bool may_overrun;
} Plan;

#define ALWAYS_TOUCHED (UINT64_C(1) << ALL_REGISTERS)

/* An address at which an instruction has run. */
struct Site {
    Plan plan; /* for the text last seen there */
    uint32_t address;
    uint32_t reported; /* a bit for each FindingKind */
};

/* The plan is the site's own, and lasts as long as the checker. */
Plan *plan_at(Checker *checker, uint32_t address, const uint8_t *text);

/* For the target of the EX at `site`. The plan lasts until the next call of either function. */
Plan *plan_for_target(Checker *checker, Site *site, uint32_t address, const uint8_t *text);

/* NULL if no instruction has run there. */
Site *plan_site_at(const Checker *checker, SimAddress address);

/* Forgets what the source said about a range, when another program takes its place. */
void plan_forget(Checker *checker, SimRange range);

/* rules.c */
void rules_build(uint8_t rules[OPCODE_COUNT]);

#endif
