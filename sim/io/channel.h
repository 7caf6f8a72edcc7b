/* The state of the channels, which the files of this folder share. */
#ifndef S360_SIM_IO_CHANNEL_H
#define S360_SIM_IO_CHANNEL_H

#include "sim/io/device.h"

/*  CAW   0     4      8             31
 *       | key | 0000 | CCW address |
 *
 *  CCW   0         8              32      40       48      63
 *       | command | data address | flags | unused | count |
 *
 *  CSW   0     4      8                 32            40               48      63
 *       | key | 0000 | CCW address + 8 | unit status | channel status | count |
 */
enum { CCW_SIZE = 8, ADDRESS_BITS = 0xFFFFFF, CAW_KEY_SHIFT = 28, CAW_ZERO_BITS = 0x0F000000 };

enum {
    CCW_CHAIN_DATA = 0x80,
    CCW_CHAIN_COMMAND = 0x40,
    CCW_SUPPRESS_LENGTH = 0x20,
    CCW_SKIP = 0x10,
    CCW_PCI = 0x08,
    CCW_INDIRECT = 0x04,
    CCW_ZERO_FLAGS = 0x03
};

/* The channel itself reads only the low bits of a command. */
enum { CODE_CLASS_BITS = 0x0F, CODE_INVALID = 0x00, CODE_TIC = 0x08, CODE_READ_BACKWARD = 0x0C };

/* Channel status. */
enum {
    CHANNEL_PCI = 0x80,
    CHANNEL_INCORRECT_LENGTH = 0x40,
    CHANNEL_PROGRAM_CHECK = 0x20,
    CHANNEL_PROTECTION_CHECK = 0x10
};

typedef struct {
    uint8_t code, flags;
    uint32_t address;
    uint16_t count;
} Ccw;

typedef struct {
    unsigned key;
    uint32_t address;
    uint8_t unit_status, channel_status;
    uint16_t count;
} Csw;

static inline Ccw ccw_unpack(uint64_t bits) {
    return (Ccw){.code = (uint8_t)(bits >> 56),
                 .address = (uint32_t)(bits >> 32) & ADDRESS_BITS,
                 .flags = (uint8_t)(bits >> 24),
                 .count = (uint16_t)bits};
}

static inline uint64_t csw_pack(Csw csw) {
    return (uint64_t)csw.key << 60 | (uint64_t)(csw.address & ADDRESS_BITS) << 32 |
           (uint64_t)csw.unit_status << 24 | (uint64_t)csw.channel_status << 16 | csw.count;
}

static inline Csw csw_unpack(uint64_t bits) {
    return (Csw){(unsigned)(bits >> 60), (uint32_t)(bits >> 32) & ADDRESS_BITS,
                 (uint8_t)(bits >> 24), (uint8_t)(bits >> 16), (uint16_t)bits};
}

typedef enum { SUBCHANNEL_AVAILABLE, SUBCHANNEL_WORKING, SUBCHANNEL_PENDING } SubchannelState;

/* One channel program. A zeroed one is available. */
typedef struct {
    SubchannelState state;
    bool is_selector; /* it has the whole channel, until it is available again */
    bool is_ipl;
    unsigned key;
    uint32_t ccw_address;
    Ccw ccw;          /* its address and count move on with the data */
    uint32_t idaw;    /* under CCW_INDIRECT, the address of the next IDAW, */
    size_t idaw_left; /* and what is left of this one's block */
    bool has_idaw;
    bool wants_pci, is_long_block;
    size_t moved; /* by the current command */
    uint8_t unit_status, channel_status;
} Subchannel;

/* What a device will do when its time comes. */
typedef enum { STEP_NONE, STEP_TRANSFER, STEP_CHANNEL_END, STEP_DEVICE_END } Step;

/* A device, with all that the channel knows of it. */
typedef struct {
    Device device; /* first, so that unit_of can find the rest */
    Io *io;
    IoAddress address;
    Subchannel subchannel;
    Step step;
    IoTime due;
    Ending ending;
    bool is_halted;
    uint8_t held_status; /* an interruption that is pending in the device */
} Unit;

typedef struct {
    IoKey key;
    IoTime when;
    Unit *console; /* NULL for the first */
} KeyPress;

struct Io {
    IoStorage storage;
    bool is_system_370;
    VEC(Unit *) units; /* by address, which is their order of priority */
    IoTime now;
    IoStop stop;
    uint64_t command_count;
    IoIplState ipl_state;
    uint64_t ipl_csw;
    VEC(KeyPress) presses; /* the latest first */
    bool was_pressed[IO_KEYS];
    IoTracer *tracer;
    void *tracer_context;
    IoEvent last_check;
    Buffer traced_data;
};

static inline Unit *unit_of(Device *device) {
    return (Unit *)device;
}

static inline unsigned channel_of(IoAddress address) {
    return address >> 8;
}

static inline IoChannelMask channel_bit(IoAddress address) {
    return UINT32_C(0x80000000) >> channel_of(address);
}

/* io.c */
Unit *io_find_unit(const Io *io, IoAddress address);
void io_report(const Unit *unit, IoEvent event);
void io_report_check(const Unit *unit, const char *cause);

/* The unit whose program, working or ended, has the whole of this address's channel; or NULL. */
Unit *io_selected_unit(const Io *io, IoAddress address);

/* device.c. NULL if the device has no such command. */
const DeviceCommand *device_find_command(const Device *device, uint8_t code);

/* transfer.c. Those that return bool have set the channel status if it is false. */
bool transfer_first_ccw(Unit *unit, uint32_t caw);
bool transfer_next_ccw(Unit *unit, uint32_t address);
void transfer_implied_ccw(Unit *unit, uint64_t ccw);
void transfer_finish(Unit *unit);

/* program.c */

/* Returns false if the program ended as it began, leaving its status pending in the subchannel. */
bool program_start(Unit *unit, uint32_t caw, bool is_selector);
void program_step(Unit *unit);
void program_halt(Unit *unit);
void program_conclude(Unit *unit, uint8_t unit_status);
void program_reset(Unit *unit);

/* The subchannel's CSW. Taking it clears a PCI, and frees a subchannel that is not working. */
uint64_t program_take_csw(Unit *unit);

/* The CSW of the status that the device holds, which is cleared. */
uint64_t program_take_held_status(Unit *unit);

/* operator.c */
IoTime operator_next_press(const Io *io);
void operator_press_next(Io *io);

#endif
