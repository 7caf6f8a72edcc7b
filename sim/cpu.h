/* The processor's state, and the decoded form in which it keeps instructions. */
#ifndef S360_SIM_CPU_H
#define S360_SIM_CPU_H

#include <setjmp.h>

#include "common/compiler.h"
#include "sim/tap.h"

typedef struct Sim Cpu;
typedef struct Insn Insn;

/* Instructions that may yet run before the next branch returns to the run loop. */
typedef int64_t Fuel;

/* Runs one instruction, and ends by calling the next one's handler. */
typedef void Handler(Cpu *cpu, Insn *in, Fuel fuel);

enum {
    NO_REGISTER = SIM_REGISTERS, /* a base or index field of 0; this register stays zero */
    LONGEST_OPERAND = 256,
    OPERAND_SLACK = 16,
    HALFWORD = 2,
    WORD = 4,
    DOUBLEWORD = 8,
    BYTE_BITS = 8,
    WORD_BITS = 32,
    QUADWORD = 16,
    ADDRESS_MASK_24 = 0xFFFFFF,
    ADDRESS_MASK_31 = 0x7FFFFFFF,
    CLOCK_PER_MICROSECOND = 1 << 12, /* which is also what an instruction takes */
    MASK_FOR_CC_0 = 8,               /* in a branch; codes 1 to 3 have the bits to its right */
};

enum { ON_0 = MASK_FOR_CC_0, ON_1 = ON_0 >> 1, ON_2 = ON_0 >> 2, ON_3 = ON_0 >> 3 };
enum { ON_ANY = ON_0 | ON_1 | ON_2 | ON_3, CONDITION_MASKS };

/* The first byte of a 24-bit link address, of which SPM reads back the last two fields.
 *
 *     0     2    4              8
 *    | ILC | CC | program mask | address ...
 */
enum {
    ILC_SHIFT = 30,
    CC_SHIFT = 28,
    CC_BITS = 3,
    PROGRAM_MASK_SHIFT = 24,
    PROGRAM_MASK_BITS = 15
};

enum { OPCODE_BITS = 15 };

/* A decoded instruction. Its last or only storage operand is always d2(x2,b2). */
struct Insn {
    Handler *run;
    uint32_t address; /* this and `length` are the EX's, for the target of one */
    uint8_t length;
    uint8_t r1; /* or M1 */
    union {
        uint8_t r3, m3;
    };
    uint8_t bc_mask; /* M1 of a BC or BRC that cpu_proceed_and_branch may take; else 0 */
    int32_t d2;      /* for a relative operand, in halfwords */
    uint8_t b2;
    union {
        uint8_t x2, r2;    /* no format has both */
        uint8_t comparand; /* the I2 of a compare and branch */
    };
    unsigned opcode : OPCODE_BITS; /* the row of the opcode table */
    bool may_pair : 1;             /* it has its usual handler; see sim/pairs.h */
    union {
        struct {
            union {
                struct {
                    uint16_t d1;
                    uint8_t b1;
                    uint8_t l1; /* the length field, one less than the length; also the only L */
                };
                int32_t i2; /* extended by its sign, if the table says that it has one */
                struct {
                    uint8_t i3, i4, i5;
                };
            };
            union {
                uint8_t l2, immediate; /* the latter is I, the I2 of format SI, or SRP's I3 */
            };
            uint8_t off_boundary; /* address bits that System/360's rules want to be zero */
        };
        /* For a branch. While register b2 points at `known_base`, the target's Insn lies this many
         * host bytes from this one. */
        struct {
            uint32_t known_base;
            int32_t known_distance;
        };
    };
};

/* Equal to no wrapped address. */
#define NO_ADDRESS UINT32_MAX

enum {
    BLOCK_SIZE = 2048, /* the unit of storage keys, and the smallest of translation */
    TLB_ENTRIES = 1024,
};

/* On the bare machine, leave to use a block of logical addresses in place. */
typedef struct {
    uint64_t tag;    /* the block's number, and the context in which leave was given */
    uint32_t lowest; /* addresses below this are excepted */
    uint32_t offset; /* added to a logical address, gives the absolute one */
} TlbEntry;

typedef struct {
    uint64_t context; /* never 0, and clear of any block number's bits */
    TlbEntry fetch[TLB_ENTRIES], store[TLB_ENTRIES];
} Tlb;

/* An Insn outside the cache is followed by one for each place at which it can end. */
enum { LONE_SLOTS = 1 + SIM_LONGEST_INSTRUCTION / HALFWORD };

/* Of the linkage stack. */
typedef struct {
    uint64_t registers[SIM_REGISTERS];
    uint32_t access_registers[SIM_REGISTERS];
    SimPsw psw;         /* that PR will load */
    SimAddress stacker; /* where the BAKR is */
    uint64_t called;    /* the branch address, marked with its mode as BASSM would */
    uint64_t modifiable;
} SimStackEntry;

/* The rest of an instruction, given its R1 and a value; see cpu_defer. */
typedef SimException Remainder(Cpu *cpu, unsigned r1, uint64_t value);

struct Sim {
    /* Bits 32-63. The high halves belong in an array of their own: a host stalls when it loads 64
     * bits of which it has just stored 32. */
    uint32_t gr[SIM_REGISTERS + 1];
    uint32_t low_mask; /* address_mask, but never more than 31 bits, where all storage lies */
    SimAmode amode;
    uint64_t address_mask;
    int64_t condition; /* see cpu_cc */
    /* An operand of any length that starts in these needs no other test. */
    SimAddress easy_fetch_end;
    SimRange easy_store; /* it is above all code */
    /* Where an operand may be used in place. */
    SimRange direct_fetch, direct_store;
    SimAddress code_end;  /* nothing here or above has been decoded */
    uint8_t *code_marks;  /* a byte for each of storage: nonzero if it may have been decoded */
    Insn **pages;         /* the cache: for each page of addresses, NULL or an Insn a halfword */
    SimAddress pages_end; /* the first address that `pages` does not cover */
    Insn *current;        /* with `fuel`, the position as of the last cpu_note_position */
    Fuel fuel;
    /* A ring of the Insns to which unfinished calls should return. They are only guesses. */
    Insn *returns[UINT8_MAX + 1];
    uint8_t last_return;
    uint32_t gr_high[SIM_REGISTERS + 1];
    uint32_t ar[SIM_REGISTERS];
    bool has_been_wide; /* in the 64-bit mode */
    uint64_t fpr[SIM_REGISTERS];
    unsigned program_mask;
    bool ascii; /* System/360's PSW bit 12: decimal results get signs A and B, and zone 5 */

    SimAddress address; /* the PSW's; stale while handlers run */
    uint64_t count;     /* instructions begun, plus the fuel while handlers run */
    uint64_t clock_origin;
    size_t storage_size;
    SimRange fetch_window, store_window;

    struct Bare *bare; /* NULL when a runtime stands in for the supervisor */

    struct CachedPage **frames; /* for each block of storage, the pages that were decoded from it */
    struct CachedPage *newest_page, *newest_mapped;
    size_t page_count;
    struct Decoder *decoder;
    Insn stepped[LONE_SLOTS];
    Insn executed[LONE_SLOTS]; /* the target of EX, */
    uint64_t executed_text;    /* as an InsnText, */
    SimAddress executed_address;
    Insn *executing; /* and the EX itself */

    Remainder *deferred;
    uint64_t deferred_value;

    SimObserver observer;
    SimTap tap;
    bool is_running; /* within sim_run */
    bool stopping;
    bool yielding;      /* see cpu_yield */
    bool fell_through;  /* the last single step did not branch */
    uint64_t long_work; /* see cpu_charge */
    SimStop stop;
    jmp_buf interruption;
    Tlb tlb;
    size_t stack_depth;
    SimStackEntry stack[SIM_STACK_ENTRIES];

    /* At a fixed distance, storage is reached without loading a pointer. */
    uint8_t slack[OPERAND_SLACK];
    _Alignas(16) uint8_t storage[];
};

static inline uint64_t cpu_wide(const Cpu *cpu, unsigned r) {
    return (uint64_t)cpu->gr_high[r] << WORD_BITS | cpu->gr[r];
}

static inline void cpu_set_wide(Cpu *cpu, unsigned r, uint64_t value) {
    cpu->gr_high[r] = (uint32_t)(value >> WORD_BITS);
    cpu->gr[r] = (uint32_t)value;
}

static inline bool cpu_is_wide(const Cpu *cpu) {
    return UNLIKELY(cpu->amode == SIM_AMODE_64);
}

/* Decoded instructions belong to one mode, so a handler that calls this must end in cpu_jump. */
void cpu_set_amode(Cpu *cpu, SimAmode amode);

/* The condition code is kept as any number that is zero (0), negative (1) or positive (2), or as
 * CONDITION_3. So most instructions just store their result or a difference. */
#define CONDITION_3 INT64_MIN

/* Only for codes 2 and 3 does the negated condition have its sign bit on. */
static inline unsigned cpu_cc(const Cpu *cpu) {
    uint64_t condition = (uint64_t)cpu->condition;
    return (unsigned)(-condition > INT64_MAX) * 2 + (condition > INT64_MAX);
}

static inline void cpu_set_cc(Cpu *cpu, unsigned cc) {
    static const int64_t conditions[] = {0, -1, 1, CONDITION_3};
    cpu->condition = conditions[cc];
}

static inline bool cpu_cc_is_in(const Cpu *cpu, unsigned mask) {
    return mask & MASK_FOR_CC_0 >> cpu_cc(cpu);
}

/* Taken as unsigned, the conditions run in a circle: 0, 2, 3, 1. So nearly every mask selects one
 * range of them, and needs no code to be worked out. */
typedef struct {
    uint64_t first[CONDITION_MASKS], span[CONDITION_MASKS];
} ConditionRanges;

extern const ConditionRanges cpu_condition_ranges;

static inline bool cpu_mask_is_range(unsigned mask) {
    return mask != 0 && mask != (ON_0 | ON_3) && mask != (ON_1 | ON_2);
}

static ALWAYS_INLINE bool cpu_cc_is_in_range(const Cpu *cpu, size_t mask) {
    const ConditionRanges *ranges = &cpu_condition_ranges;
    if (__builtin_constant_p(mask) && mask == ON_ANY)
        return true;
    return (uint64_t)cpu->condition - ranges->first[mask] <= ranges->span[mask];
}

/* Sets code 0, 1 or 2 for a zero, negative or positive value, which must not be INT64_MIN. */
static inline void cpu_set_cc_by_sign(Cpu *cpu, int64_t value) {
    cpu->condition = value;
}

static inline void cpu_note_position(Cpu *cpu, Insn *in, Fuel fuel) {
    cpu->current = in;
    cpu->fuel = fuel;
}

/* A compiler makes this call a jump. If it does not, the fuel bounds the depth of the stack. */
static ALWAYS_INLINE void cpu_dispatch(Cpu *cpu, Insn *in, Fuel fuel) {
    in->run(cpu, in, fuel);
}

/* Ends the current instruction with a program interruption. What it has changed stays changed. */
_Noreturn void cpu_raise(Cpu *cpu, SimException exception);

_Noreturn void cpu_call_supervisor(Cpu *cpu, unsigned number);

/* Makes the run return once the current instruction has ended, which goes on as usual. */
void cpu_yield(Cpu *cpu);

/* Accounts for the bytes that a long instruction has been through, and may yield. */
void cpu_charge(Cpu *cpu, size_t bytes);

#endif
