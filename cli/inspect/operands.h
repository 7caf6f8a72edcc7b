/* What one instruction reads and writes, worked out from the opcode table and the registers. */
#ifndef S360_CLI_INSPECT_OPERANDS_H
#define S360_CLI_INSPECT_OPERANDS_H

#include "cli/inspect/inspect.h"

/* An instruction about to run. It is cheap to take, and enough to decode it later. */
typedef struct {
    SimAddress address;
    SimAddress text_address; /* of the target, under EX; else the same */
    unsigned length;         /* of the instruction at `address` */
    bool under_execute;
    uint8_t execute_text[SIM_LONGEST_INSTRUCTION]; /* the EX itself */
    uint8_t text[SIM_LONGEST_INSTRUCTION];         /* under EX, the modified target */
    Registers registers;
} Snapshot;

/* False if the instruction is not in storage. An EX whose target is not stands for itself. */
bool inspect_snapshot(const Inspector *inspector, SimAddress address, Snapshot *snapshot);

typedef struct {
    OperandClass class;
    OperandAccess access;
    OperandData data;
    unsigned alignment; /* as in OperandKind */
    unsigned number;    /* a register's; or the value of a mask or an immediate */

    /* An address, of CLASS_STORAGE, CLASS_NUMBER or CLASS_TARGET. */
    SimAddress address;
    int64_t displacement;
    uint8_t base, index; /* 0 for none */
    bool is_relative;    /* the displacement is from the instruction */

    uint64_t size;   /* in bytes. 8 for a pair of general registers */
    bool is_inexact; /* the data decide how much is used: TR's table, ED's source, XDECI's text */
} Operand;

typedef uint16_t RegisterSet;

static inline RegisterSet register_bit(unsigned number) {
    return (RegisterSet)(1U << number % SIM_REGISTERS);
}

enum { MOST_DECODED_OPERANDS = MAX_OPERANDS + 2 };

typedef struct {
    const Opcode *opcode;
    /* In the order written. The storage of MVCL and CLCL follows their registers. */
    Operand operands[MOST_DECODED_OPERANDS];
    size_t count;

    /* General registers, with ranges, pairs and implicit ones. What a service does is not here. */
    RegisterSet reads;     /* as values. SR 2,2 and the like read nothing */
    RegisterSet addresses; /* as a base, an index or a branch address */
    RegisterSet writes;    /* in whole or in part */
    RegisterSet may_write; /* of those, the ones that the data may leave alone: TRT, EDMK, XDECI */
    RegisterSet float_reads, float_writes;
} Decoded;

/* False, with a zeroed result, if the bytes are no instruction. */
bool inspect_decode(const Inspector *inspector, const Snapshot *snapshot, Decoded *decoded);

/* The first storage operand that is read (ACCESS_READ) or written (ACCESS_WRITE); or NULL. */
const Operand *inspect_storage_operand(const Decoded *decoded, OperandAccess access);

/* The operand that gives a branch its address, a register or not; or NULL. */
const Operand *inspect_branch_operand(const Decoded *decoded);

/* The symbol or literal that the source names in an address operand; or NULL. `at` is the place of
 * the snapshot's `text_address`. */
const SourceSymbol *inspect_operand_symbol(const Place *at, const Decoded *decoded,
                                           const Operand *operand);

#endif
