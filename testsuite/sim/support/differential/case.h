/* One instruction and all the state that it may use: what the generator makes, each machine runs
 * and the comparison reads. Storage outside the three areas of a State is zero. So whether the
 * instruction falls through or branches, it is followed by an operation exception, and the old PSW
 * tells where it went. Addresses are logical, but for those of the areas. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_CASE_H
#define S360_TESTSUITE_DIFFERENTIAL_CASE_H

#include "sim/sim.h"
#include "testsuite/sim/support/differential/references.h"

enum {
    GENERAL_REGISTERS = 16,
    OLD_FLOAT_REGISTERS = 4, /* numbered 0, 2, 4 and 6 */
    ADDRESS_MASK = 0xFFFFFF,

    /* With all of storage, operands wrap at its end. With less, they give addressing exceptions. */
    FULL_STORAGE = 16 << 20,
    SHORT_STORAGE = 15 << 20,
    Z_STORAGE = 32 << 20, /* which has both ends: one for the 24-bit mode, and one for the others */

    SPILL_SIZE = 32, /* at address 0, for operands that wrap */
    CODE_ADDRESS = 0xA00,
    CODE_SIZE = 16,
    PROLOGUE_SIZE = 14,
    SUBJECT_OFFSET = 8,      /* in the code, of what an EX executes */
    LANDING_ADDRESS = 0xB00, /* branches go here, or 16 MB higher if the code is */
    LANDING_SIZE = 0x100,
    FACILITY_LIST_SIZE = 32, /* that a case has room for */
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
    uint32_t high[GENERAL_REGISTERS], access[GENERAL_REGISTERS]; /* zero on System/370 */
    uint64_t floating[GENERAL_REGISTERS];
    unsigned cc, program_mask;
    SimAmode amode;
    uint8_t code[CODE_SIZE];
    uint8_t data[WINDOW_SIZE + SPILL_SIZE];
    Control control;
} State;

static inline uint64_t state_register(const State *state, size_t r) {
    return (uint64_t)state->high[r] << 32 | state->general[r];
}

static inline void state_set_register(State *state, size_t r, uint64_t value) {
    state->high[r] = (uint32_t)(value >> 32);
    state->general[r] = (uint32_t)value;
}

static inline uint64_t state_address_mask(const State *state) {
    static const uint64_t masks[] = {ADDRESS_MASK, INT32_MAX, UINT64_MAX};
    return masks[state->amode];
}

typedef struct {
    const Opcode *opcode; /* the subject's, under EX */
    Arch arch;
    bool under_execute;
    bool is_resumed; /* the instruction is followed by a branch back to it, on condition code 3 */
    uint8_t prologue[PROLOGUE_SIZE]; /* just before the code; runs first unless it is zeros */
    uint32_t start;                  /* the address of State.code */
    uint32_t window;                 /* the address of State.data */
    uint8_t fields[2];               /* the first two operands, where they are registers */
    unsigned overlap;                /* how many bytes the first two operands share */
    unsigned first_offset;           /* in State.data, of a first operand that is in storage */
    uint32_t areas[AREA_COUNT];
    State before;
} Case;

static inline uint32_t case_entry(const Case *test) {
    return test->prologue[0] ? test->start - PROLOGUE_SIZE : test->start;
}

/* The state at the first interruption. */
typedef struct {
    State after;
    bool supervisor_call;
    unsigned code;
    unsigned data_code; /* of a data exception in z/Architecture */
    unsigned length;    /* twice the ILC */
    uint64_t address;
} Outcome;

typedef struct {
    Arch arch;
    Reference reference;
    uint32_t storage_size;
    bool is_bare; /* if not, cases are as under a runtime: problem state, BC mode and key 0 */
    uint32_t prefix;
    size_t count;
    Case *cases;
} Batch;

#endif
