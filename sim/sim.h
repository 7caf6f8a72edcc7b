/* The machine: a processor and its storage. It knows no operating system. */
#ifndef S360_SIM_SIM_H
#define S360_SIM_SIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "common/opcodes.h"

typedef struct Sim Sim;
typedef uint64_t SimAddress;

enum { SIM_REGISTERS = 16, SIM_LONGEST_INSTRUCTION = 6, SIM_DEFAULT_STORAGE = 16 << 20 };

#define SIM_MOST_STORAGE ((size_t)1 << 31)
#define SIM_NO_LIMIT UINT64_MAX

/* Program interruption codes. */
typedef enum {
    SIM_NO_EXCEPTION = 0x00,
    SIM_OPERATION = 0x01,
    SIM_PRIVILEGED_OPERATION = 0x02,
    SIM_EXECUTE = 0x03,
    SIM_PROTECTION = 0x04,
    SIM_ADDRESSING = 0x05,
    SIM_SPECIFICATION = 0x06,
    SIM_DATA = 0x07,
    SIM_FIXED_OVERFLOW = 0x08,
    SIM_FIXED_DIVIDE = 0x09,
    SIM_DECIMAL_OVERFLOW = 0x0A,
    SIM_DECIMAL_DIVIDE = 0x0B,
    SIM_EXPONENT_OVERFLOW = 0x0C,
    SIM_EXPONENT_UNDERFLOW = 0x0D,
    SIM_SIGNIFICANCE = 0x0E,
    SIM_FLOATING_DIVIDE = 0x0F,
    SIM_SQUARE_ROOT = 0x1D,
    SIM_STACK_FULL = 0x30,
    SIM_STACK_EMPTY = 0x31,
    /* The rest happen only on the bare machine. */
    SIM_SEGMENT_TRANSLATION = 0x10,
    SIM_PAGE_TRANSLATION = 0x11,
    SIM_TRANSLATION_SPECIFICATION = 0x12,
    SIM_SPECIAL_OPERATION = 0x13,
    SIM_MONITOR_EVENT = 0x40,
    SIM_PROGRAM_EVENT = 0x80, /* may be added to any other */
} SimException;

/* Data-exception codes. */
enum { SIM_DXC_DECIMAL = 0x00, SIM_DXC_TRAP = 0xFF };

/* The bits of the program mask. */
enum {
    SIM_MASK_FIXED_OVERFLOW = 8,
    SIM_MASK_DECIMAL_OVERFLOW = 4,
    SIM_MASK_EXPONENT_UNDERFLOW = 2,
    SIM_MASK_SIGNIFICANCE = 1,
};

typedef struct {
    Arch arch;            /* later instructions give an operation exception */
    size_t storage_size;  /* 0 for SIM_DEFAULT_STORAGE; costs nothing until it is used */
    size_t least_storage; /* if not 0, what will do when the host has too few addresses for that */
    bool check_alignment; /* System/360's boundary rules, which come before protection */
    uint64_t clock;       /* the TOD clock before the first instruction */
} SimConfig;

/* Storage, registers and PSW start as zeros, and all storage is accessible. */
Sim *sim_create(const SimConfig *config);
void sim_free(Sim *sim);

/* Gives `to` the state of `from`, less its observer. `to` has the same configuration.
 * Only storage below `used` is copied, and there `to` must be new. */
void sim_assign(Sim *to, const Sim *from, size_t used);
size_t sim_storage_size(const Sim *sim);

/* Registers. These are bits 32-63 of the general registers, which is all that System/370 has. */
uint32_t sim_register(const Sim *sim, unsigned number);
void sim_set_register(Sim *sim, unsigned number, uint32_t value);
uint64_t sim_float_register(const Sim *sim, unsigned number);
void sim_set_float_register(Sim *sim, unsigned number, uint64_t value);

/* All 64 bits. */
uint64_t sim_wide_register(const Sim *sim, unsigned number);
void sim_set_wide_register(Sim *sim, unsigned number, uint64_t value);
uint32_t sim_access_register(const Sim *sim, unsigned number);
void sim_set_access_register(Sim *sim, unsigned number, uint32_t value);

enum {
    SIM_USED_HIGH_HALVES = 1, /* or the 64-bit addressing mode */
    SIM_USED_ACCESS_REGISTERS = 2,
    SIM_USED_MORE_FLOATING = 4, /* a floating-point register other than 0, 2, 4 and 6 */
};

/* Which of z/Architecture's registers have been named by an instruction that was begun. */
unsigned sim_registers_used(const Sim *sim);

typedef enum { SIM_AMODE_24, SIM_AMODE_31, SIM_AMODE_64 } SimAmode;

typedef struct {
    SimAddress address; /* of the next instruction */
    unsigned cc;
    unsigned program_mask;
    SimAmode amode;
} SimPsw;

SimPsw sim_psw(const Sim *sim);
void sim_set_psw(Sim *sim, SimPsw psw);

/* Cuts an address to the width of the addressing mode. */
SimAddress sim_wrap(const Sim *sim, SimAddress address);

/* The PSW's first 64 bits in z/Architecture's form, with the key and masks that z/OS gives. */
uint64_t sim_psw_status(SimPsw psw);

/* The linkage stack, which is as deep as z/OS makes it. */
enum { SIM_STACK_ENTRIES = 96 };

size_t sim_stack_depth(const Sim *sim);

/* Discards the entries beyond this depth. */
void sim_trim_stack(Sim *sim, size_t depth);

/* Instructions begun so far. One that is interrupted counts; EX and its target count as one. */
uint64_t sim_instruction_count(const Sim *sim);

/* The TOD clock. It advances with the instruction count alone, so that runs repeat. */
uint64_t sim_clock(const Sim *sim);
void sim_set_clock(Sim *sim, uint64_t clock);

/* Storage. */

typedef enum { SIM_FETCH = 1, SIM_STORE = 2, SIM_UPDATE = SIM_FETCH | SIM_STORE } SimAccess;

typedef struct {
    SimAddress start;
    SimAddress end; /* just past the last byte */
} SimRange;

/* Confines the program. An operand outside its range gives a protection exception, and an
 * instruction outside `fetch` gives SIM_STOP_OUTSIDE. */
void sim_set_windows(Sim *sim, SimRange fetch, SimRange store);

/* For loaders and dumps: these ignore the windows and the observer. They return false, having
 * done nothing, unless all the bytes exist. */
bool sim_read(const Sim *sim, SimAddress address, void *bytes, size_t size);
bool sim_write(Sim *sim, SimAddress address, const void *bytes, size_t size);
bool sim_fill(Sim *sim, SimAddress address, uint8_t byte, size_t size);

/* For services that act for the program: these wrap, obey the windows and tell the observer, as
 * an instruction does. On an exception nothing is moved. */
SimException sim_fetch(Sim *sim, SimAddress address, void *bytes, size_t size);
SimException sim_store(Sim *sim, SimAddress address, const void *bytes, size_t size);
SimException sim_probe(const Sim *sim, SimAddress address, size_t size, SimAccess access);

/* Running. */

/* What becomes of an instruction in the problem state. */
typedef enum {
    SIM_RUNS,
    SIM_NOT_IN_ARCH,
    SIM_LEFT_TO_RUNTIME, /* an X instruction */
    /* These assemble, but are not executed. */
    SIM_NO_CONTROL,
    SIM_NO_BINARY_FLOATING,
    SIM_NO_DECIMAL_FLOATING,
    SIM_NO_CRYPTOGRAPHY,
    SIM_NO_COMPRESSION,
} SimSupport;

SimSupport sim_support(const Opcode *opcode, Arch arch);

/* For those that are not executed, a word to put before "instruction": "cryptographic". Else NULL.
 */
const char *sim_unexecuted_kind(SimSupport support);

typedef enum {
    SIM_STOP_BUDGET,   /* as many instructions ran as were asked for, but see sim_run */
    SIM_STOP_SVC,      /* `code` is the SVC number */
    SIM_STOP_PROGRAM,  /* `code` is a SimException */
    SIM_STOP_OUTSIDE,  /* the PSW points outside the fetch window; nothing there ran or counted */
    SIM_STOP_OBSERVER, /* the observer asked */
} SimStopReason;

/* After an SVC or a program interruption the PSW is the old PSW, so running again goes on with the
 * next instruction. An odd PSW address gives SIM_SPECIFICATION with a `length` of 0. */
typedef struct {
    SimStopReason reason;
    unsigned code;
    SimAddress address; /* of the interrupted instruction, or of its EX; else the PSW's */
    unsigned length;    /* in bytes, of the instruction at `address`: twice the ILC */
    uint8_t text[SIM_LONGEST_INSTRUCTION]; /* the instruction; under EX, the modified target */
    bool under_execute;
    SimAddress target_address; /* where `text` came from */
    bool has_operand;          /* an operand was inaccessible or off its boundary: */
    SimAddress operand_address;
    SimAccess operand_access;
    unsigned data_code; /* with SIM_DATA */
    /* With SIM_OPERATION or SIM_PRIVILEGED_OPERATION: why an instruction of this architecture was
     * not executed. Otherwise SIM_RUNS. */
    SimSupport support;
} SimStop;

/* Runs at most `budget` instructions in problem state. The X instructions, which are no part of
 * the machine, stop it with SIM_OPERATION. So that a budget bounds the host's time too, a run in
 * which MVCL and CLCL have been through 64 MB ends early, with SIM_STOP_BUDGET. */
SimStop sim_run(Sim *sim, uint64_t budget);

/* Any callback may be NULL. Each may inspect the machine, and returns false to stop the run. */
typedef struct {
    void *context;
    /* Before each instruction; `text` holds `length` bytes. A stop leaves it unexecuted and
     * uncounted, and the next run reports it again. EX's target is reported as a fetch. */
    bool (*instruction)(void *context, SimAddress address, const uint8_t *text, unsigned length);
    /* Before each valid SIM_FETCH or SIM_STORE of an operand. A stop comes once the instruction
     * has ended; an SVC or program interruption takes its place. */
    bool (*access)(void *context, SimAccess access, SimAddress address, size_t size);
} SimObserver;

/* Copies the observer; NULL removes it. A run without one pays nothing for the facility. */
void sim_observe(Sim *sim, const SimObserver *observer);

#endif
