/* What the bare machine has beyond a problem program's processor, and where the architecture puts
 * things. Bits are numbered from the left, as in IBM's manuals. */
#ifndef S360_SIM_CONTROL_STATE_H
#define S360_SIM_CONTROL_STATE_H

#include "sim/bare.h"
#include "sim/cpu.h"

#define BIT32(n) (UINT32_C(1) << (31 - (n)))
#define BIT64(n) (UINT64_C(1) << (63 - (n)))

/* Real addresses. Those from 132 on are System/370's. */
enum {
    LOW_IPL_PSW = 0,
    LOW_IPL_DEVICE = 2,
    LOW_CSW = 64,
    LOW_CSW_STATUS = 68,
    LOW_CAW = 72,
    LOW_INTERVAL_TIMER = 80,
    LOW_EXTERNAL_CODE = 132,
    LOW_SVC_CODE = 136,
    LOW_PROGRAM_CODE = 140,
    LOW_TRANSLATION_ADDRESS = 144,
    LOW_MONITOR_CLASS = 148,
    LOW_PER_CODE = 150,
    LOW_PER_ADDRESS = 152,
    LOW_MONITOR_CODE = 156,
    LOW_CHANNEL_ID = 168,
    LOW_IO_ADDRESS = 184,
    LOW_SAVED_CPU_TIMER = 216,
    LOW_SAVED_COMPARATOR = 224,
    LOW_MACHINE_CHECK_CODE = 232,
    LOW_SAVED_FLOATING = 352,
    LOW_SAVED_GENERAL = 384,
    LOW_SAVED_CONTROL = 448,
    LOW_PROTECTED_SIZE = 512,
    PREFIX_SIZE = 4096,
};

/* Control registers. System/360 behaves as if they kept their initial values. */
enum {
    CR_FEATURES = 0,
    CR_SEGMENT_TABLE = 1,
    CR_CHANNEL_MASKS = 2,
    CR_MONITOR_MASKS = 8,
    CR_PER_MASKS = 9,
    CR_PER_START = 10,
    CR_PER_END = 11,
    CR_MACHINE_CHECK = 14,
    CR_LOGOUT_ADDRESS = 15,
};

#define CR0_BLOCK_MULTIPLEXING BIT32(0)
#define CR0_SSM_SUPPRESSION BIT32(1)
#define CR0_LOW_ADDRESS_PROTECTION BIT32(3)
#define CR0_COMPARATOR BIT32(20)
#define CR0_CPU_TIMER BIT32(21)
#define CR0_INTERVAL_TIMER BIT32(24)
#define CR0_INTERRUPT_KEY BIT32(25)
#define CR0_EXTERNAL_SIGNAL BIT32(26)
#define CR14_CHECK_STOP BIT32(0)
#define CR14_SYNCHRONOUS_LOGOUT BIT32(1)
#define CR14_EXTERNAL_DAMAGE BIT32(6)

/* A storage key:   | access key (4) | fetch protection | reference | change | 0 | */
enum {
    KEY_SHIFT = 4,
    KEY_ACCESS = 0xF0,
    KEY_FETCH_PROTECTION = 0x08,
    KEY_REFERENCE = 0x04,
    KEY_CHANGE = 0x02,
    MOST_BLOCKS = BARE_MOST_STORAGE / BLOCK_SIZE,
};

/* The last interruption of a class, by which a loop is known. */
typedef struct {
    bool happened;
    uint64_t old_psw, progress;
    unsigned code;
} Precedent;

struct Bare {
    Cpu *cpu;
    Io *io;
    SimConfig model;
    bool is_370;
    bool loading;
    IoAddress load_device;
    uint32_t prefix;

    uint64_t psw; /* as loaded; the Cpu has the current address, condition code and program mask */
    uint32_t cr[SIM_REGISTERS];

    uint8_t keys[MOST_BLOCKS];
    bool holds_tables[MOST_BLOCKS]; /* the TLB may depend on marked bytes in the block */
    uint32_t tlb_generation;

    IoTime waited;
    uint64_t interval_ticks; /* how many have been taken off the interval timer */
    uint64_t comparator;
    uint64_t cpu_timer_origin;  /* its value at time 0 */
    uint32_t external_requests; /* the interval timer's and the key's bits of control register 0 */
    bool machine_check_pending;

    /* What a program interruption stores besides its code. */
    SimAddress untranslated, monitor_code, per_address;
    unsigned monitor_class;
    uint32_t per_events; /* as in control register 9 */

    uint64_t fruitless; /* instructions whose only effect was an interruption */
    uint64_t latest_progress;
    bool has_interrupted;
    Precedent precedents[BARE_CLASSES];
    bool stopped;
    BareStop stop;

    BareTracer *tracer;
    void *tracer_context;
};

static inline void bare_stop_for(Bare *bare, BareStopReason reason) {
    bare->stopped = true;
    bare->stop.reason = reason;
}

#endif
