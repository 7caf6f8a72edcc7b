/* What a kind of device supplies, and what it may ask of its channel.
 *
 * A kind is a table of commands. The channel looks a command up, rejects it or lets time pass, and
 * calls its function, which moves all the data at once and says how the command ends. */
#ifndef S360_SIM_IO_DEVICE_H
#define S360_SIM_IO_DEVICE_H

#include "sim/io/io.h"

/* Unit status. */
enum {
    UNIT_ATTENTION = 0x80,
    UNIT_STATUS_MODIFIER = 0x40,
    UNIT_BUSY = 0x10,
    UNIT_CHANNEL_END = 0x08,
    UNIT_DEVICE_END = 0x04,
    UNIT_CHECK = 0x02,
    UNIT_EXCEPTION = 0x01
};

/* A sense bit is written as its byte's number, then its mask. Those of byte 0 are common. */
typedef unsigned SenseBit;
#define SENSE_BIT(byte, mask) ((byte) << 8 | (mask))

enum {
    SENSE_COMMAND_REJECT = SENSE_BIT(0, 0x80),
    SENSE_INTERVENTION_REQUIRED = SENSE_BIT(0, 0x40),
    SENSE_EQUIPMENT_CHECK = SENSE_BIT(0, 0x10),
    SENSE_DATA_CHECK = SENSE_BIT(0, 0x08),
    LONGEST_SENSE = 24
};

/* How a command ends. A zeroed one is channel end and device end together. */
typedef struct {
    uint8_t status;      /* besides channel end */
    IoTime work;         /* if not 0, device end comes this much later, */
    uint8_t late_status; /* with this */
    bool is_put_off;     /* nothing has happened: call the function again later */
} Ending;

typedef struct Device Device;

enum {
    COMMAND_IMMEDIATE = 1,   /* moves no data, and gives channel end as it is accepted */
    COMMAND_KEEPS_SENSE = 2, /* any other command clears the sense bytes */
    COMMAND_OWN_FLAG = 4     /* this bit and those above it are the class's own */
};

typedef struct {
    uint8_t code;
    uint8_t modifiers; /* bits of the code that may have either value */
    unsigned flags;
    const char *name;
    Ending (*run)(Device *device);
} DeviceCommand;

typedef struct DeviceClass {
    const DeviceCommand *commands; /* the first match wins; ends with a row of zeros */
    size_t state_size;
    IoTime latency;          /* from accepting a command to moving its data */
    unsigned bytes_per_tick; /* a tick is a microsecond */

    /* Any of these may be NULL. */
    bool (*open)(Device *device, Diagnostics *diags);
    bool (*accepts)(Device *device); /* returns false after device_check */
    void (*save)(Device *device);
    void (*close)(Device *device);
    /* Duplicates what `close` releases. A class that has only that cannot be copied. */
    void (*unshare)(Device *device);
    /* Lets the operator use a console. Returns true to present attention. */
    bool (*attend)(Device *device, bool may_request);
} DeviceClass;

struct Device {
    const IoModel *model;
    IoFile file;
    void *state; /* the class's own, zeroed at first */
    uint8_t sense[LONGEST_SENSE];
    uint8_t code;                 /* of the current command */
    const DeviceCommand *command; /* its row */
    bool is_chained;              /* from an earlier command */
};

/* Offers the bytes of a read to the channel, in the order in which they pass the head. */
void device_send(Device *device, Bytes bytes);

/* Asks the channel for `size` bytes, and returns how many came. Fewer is an incorrect length. */
size_t device_receive(Device *device, uint8_t *bytes, size_t size);

/* The same, for a record that may be any length up to `size`. */
size_t device_receive_up_to(Device *device, uint8_t *bytes, size_t size);

/* Sets a sense bit and notes the cause. Returns an ending with unit check. */
Ending device_check(Device *device, SenseBit bit, const char *cause);
void device_set_sense(Device *device, SenseBit bit);

/* These go to the host. A failure stops the run. */
IoRead device_read(Device *device, size_t size, Bytes *record);
bool device_write(Device *device, Bytes bytes);

/* Appends what a print head makes of the bytes: a blank for each that has no graphic. */
void device_add_printed(const Device *device, Buffer *out, Bytes ebcdic);
Bytes device_trim_blanks(Bytes ebcdic);

void device_stop_run(Device *device, IoStop reason);
void device_press_interrupt_key(Device *device);

/* Commands that most devices have. */
Ending device_do_nothing(Device *device);
Ending device_sense_one_byte(Device *device);

#define NO_OPERATION_COMMAND                                                                       \
    { 0x03, 0, COMMAND_IMMEDIATE | COMMAND_KEEPS_SENSE, "no operation", device_do_nothing }
#define SENSE_COMMAND(function)                                                                    \
    { 0x04, 0, COMMAND_KEEPS_SENSE, "sense", function }

/* Each file of devices/ defines one such list, which ends with a row of zeros. */
#define DEVICE(name) extern const IoModel name##_models[];
#include "sim/io/devices/devices.def"
#undef DEVICE

#endif
