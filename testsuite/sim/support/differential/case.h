/* One instruction and all the state that it may use: what the generator makes, each machine runs
 * and the comparison reads. Storage outside the three areas of a State is zero. So whether the
 * instruction falls through or branches, it is followed by an operation exception, and the old PSW
 * tells where it went. Addresses are logical, but for those of the areas. */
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

/* The places in real storage that a case uses. Those before AREA_KEYED_COUNT have their keys set.
 */
typedef enum {
    AREA_FIRST_HALF, /* of the window */
    AREA_SECOND_HALF,
    AREA_SPILL,
    AREA_CODE,
    AREA_CODE_AGAIN, /* placed for the page of its last byte */
    AREA_SIBLING,    /* the other block in the frame of the second half */
    AREA_KEYED_COUNT,
    AREA_LOW_SEGMENT = AREA_KEYED_COUNT,
    AREA_HIGH_SEGMENT,
    AREA_LOW_PAGES,
    AREA_HIGH_PAGE,
    AREA_DETAILS,
    AREA_COUNT
} Area;

/* In the first halfword of the PSW. */
enum {
    PSW_PER = 0x4000,
    PSW_TRANSLATION = 0x0400,
    PSW_KEY_SHIFT = 4,
    PSW_EC = 8,
    PSW_WAIT = 2,
    PSW_PROBLEM = 1,
};

enum {
    CONTROL_REGISTERS = 16,
    LOW_PAGE_ENTRIES = 8,
    DETAILS_ADDRESS = 144, /* of a translation exception, a monitor call or a program event */
    DETAILS_SIZE = 16,
    PER_DETAILS = 6, /* among those */
    PER_DETAILS_SIZE = 6,
    BLOCK = 0x800,
    FRAME = 0x1000,
    SEGMENT_TABLE = 0xE000,
    SEGMENT_TABLE_SIZE = 0x400,
    SEGMENT_INVALID = 1,
    PREFIX = 0xD000,
    KEY_REFERENCE = 4,
    KEY_CHANGE = 2,
};

/* What only a supervisor sees, as big-endian bytes. */
typedef struct {
    uint8_t registers[CONTROL_REGISTERS][4];
    uint8_t low_segment[4], high_segment[4], low_pages[LOW_PAGE_ENTRIES][2], high_page[2];
    uint8_t psw[2];
    uint8_t details[DETAILS_SIZE];
    uint8_t keys[AREA_KEYED_COUNT], sibling[2];
} Control;

typedef struct {
    uint32_t general[GENERAL_REGISTERS];
    uint64_t floating[FLOAT_REGISTERS];
    unsigned cc, program_mask;
    uint8_t code[CODE_SIZE];
    uint8_t data[WINDOW_SIZE + SPILL_SIZE];
    Control control;
} State;

typedef struct {
    const Opcode *opcode; /* the subject's, under EX */
    bool under_execute;
    uint32_t start;        /* the address of State.code */
    uint32_t window;       /* the address of State.data */
    unsigned overlap;      /* how many bytes the first two operands share */
    unsigned first_offset; /* in State.data, of a first operand that is in storage */
    bool beyond_storage;   /* an operand may reach addresses that do not exist */
    uint32_t areas[AREA_COUNT];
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
    bool is_bare; /* if not, cases are as under a runtime: problem state, BC mode and key 0 */
    uint32_t prefix;
    size_t count;
    Case *cases;
} Batch;

#endif
