/* One instruction and all the state that it may use: what the generator makes, each machine runs
 * and the comparison reads. Storage outside the three areas of a State is zero. So whether the
 * instruction falls through or branches, it is followed by an operation exception, and the old PSW
 * tells where it went. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_CASE_H
#define S360_TESTSUITE_DIFFERENTIAL_CASE_H

#include "common/opcodes.h"

enum {
    GENERAL_REGISTERS = 16,
    FLOAT_REGISTERS = 4, /* numbered 0, 2, 4 and 6 */
    ADDRESS_MASK = 0xFFFFFF,

    /* With all of storage, operands wrap at its end. With less, they give addressing exceptions. */
    FULL_STORAGE = 16 << 20,
    SHORT_STORAGE = 15 << 20,

    SPILL_SIZE = 32, /* at address 0, for operands that wrap */
    CODE_ADDRESS = 0xA00,
    CODE_SIZE = 16,
    SUBJECT_OFFSET = 8,      /* in the code, of what an EX executes */
    LANDING_ADDRESS = 0xB00, /* branches go here */
    LANDING_SIZE = 0x100,
    WINDOW_SIZE = 512,
    LOW_WINDOW = 0xF00, /* across a page boundary. The other place is the end of storage */
};

typedef struct {
    uint32_t general[GENERAL_REGISTERS];
    uint64_t floating[FLOAT_REGISTERS];
    unsigned cc, program_mask;
    uint8_t code[CODE_SIZE];
    uint8_t data[WINDOW_SIZE + SPILL_SIZE];
} State;

typedef struct {
    const Opcode *opcode; /* the subject's, under EX */
    bool under_execute;
    uint32_t window;     /* the address of State.data */
    unsigned overlap;    /* how many bytes the first two operands share */
    bool beyond_storage; /* an operand may reach addresses that do not exist */
    State before;
} Case;

/* The state at the first interruption. */
typedef struct {
    State after;
    bool supervisor_call;
    unsigned code;
    unsigned length; /* twice the ILC */
    uint32_t address;
} Outcome;

typedef struct {
    uint32_t storage_size;
    size_t count;
    Case *cases;
} Batch;

#endif
