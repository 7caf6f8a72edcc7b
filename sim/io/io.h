/* Channels and devices, as the processor and the host see them. They know nothing of the
 * processor: it lends them storage, tells them the time, and asks for their interruptions. */
#ifndef S360_SIM_IO_IO_H
#define S360_SIM_IO_IO_H

#include "common/codepage.h"
#include "common/diag.h"

typedef struct Io Io;

/* Simulated microseconds. */
typedef uint64_t IoTime;
#define IO_NEVER UINT64_MAX

/* The channel in the high byte, and the unit in the low. */
typedef uint16_t IoAddress;

/* As in control register 2: channel 0 is the leftmost bit. */
typedef uint32_t IoChannelMask;

enum { IO_HIGHEST_ADDRESS = 0xFFF, IO_BLOCK_SIZE = 2048 };

typedef enum { IO_ACCESS_DONE, IO_ACCESS_NO_STORAGE, IO_ACCESS_PROTECTED } IoAccess;

/* Absolute storage, under a key. No request crosses a multiple of IO_BLOCK_SIZE. */
typedef struct {
    void *context;
    IoAccess (*fetch)(void *context, unsigned key, uint32_t address, void *bytes, size_t size);
    IoAccess (*store)(void *context, unsigned key, uint32_t address, const void *bytes,
                      size_t size);
} IoStorage;

/* System/360 has no indirect data addressing. */
Io *io_create(const IoStorage *storage, bool is_system_370);
void io_free(Io *io);

/* A copy has the same files and tracer. Tapes and disks hold too much to be copied. */
bool io_can_copy(const Io *io);
Io *io_copy(const Io *io, const IoStorage *storage);

/* What the processor calls. */

typedef enum { IO_SIO, IO_SIOF, IO_TIO, IO_CLRIO, IO_HIO, IO_HDV, IO_TCH, IO_STIDC, IO_CLRCH } IoOp;

typedef struct {
    IoOp op;
    IoAddress address;
    uint32_t caw;            /* the word at 72 */
    bool block_multiplexing; /* bit 0 of control register 0 */
    IoTime now;
} IoRequest;

typedef enum {
    IO_STORES_NOTHING,
    IO_STORES_STATUS,    /* bits 32-47 of `csw`, at 68 */
    IO_STORES_CSW,       /* all of `csw`, at 64 */
    IO_STORES_CHANNEL_ID /* `channel_id`, at 168 */
} IoStores;

typedef struct {
    unsigned cc;
    IoStores stores;
    uint64_t csw;
    uint32_t channel_id;
} IoResult;

/* Carries out an I/O instruction. It touches no storage but to fetch a CCW, and does nothing that
 * has fallen due: io_advance does that. It may change the next event and the pending mask. */
IoResult io_execute(Io *io, const IoRequest *request);

/* When io_advance next has work, or IO_NEVER. Each step of a channel program is an event that
 * takes time, so an endless one never holds up its caller. */
IoTime io_next_event(const Io *io);
void io_advance(Io *io, IoTime now);

/* The channels that have an interruption to present. */
IoChannelMask io_pending(const Io *io);

typedef struct {
    IoAddress address;
    uint64_t csw;
} IoInterruption;

/* Clears and returns the most urgent interruption of the `enabled` channels, if there is one. */
bool io_take_interruption(Io *io, IoChannelMask enabled, IoInterruption *interruption);

/* The last is on no real console. It lets a handler of machine checks be tried. */
typedef enum { IO_KEY_INTERRUPT, IO_KEY_REQUEST, IO_KEY_MACHINE_CHECK, IO_KEYS } IoKey;

/* Whether one of the processor's keys has been pressed since the last call. Ask after io_advance.
 */
bool io_take_key(Io *io, IoKey key);

/* Call in an enabled wait, before skipping time: the operator may answer a long one. `timer` is
 * when the next enabled timer interruption is due, or IO_NEVER. It may change the next event. */
void io_idle(Io *io, IoChannelMask enabled, IoTime now, IoTime timer);

typedef enum { IO_IPL_RUNNING, IO_IPL_DONE, IO_IPL_NO_DEVICE, IO_IPL_FAILED } IoIplState;

/* Resets the channels and starts the IPL chain, which io_advance runs. It leaves no interruption.
 * The processor then stores the address and loads the PSW. */
void io_start_ipl(Io *io, IoAddress address, IoTime now);
IoIplState io_ipl_state(const Io *io);

typedef enum {
    IO_GOING,
    IO_STOP_HOST,    /* a callback of an IoFile failed, or refused */
    IO_STOP_NO_INPUT /* a console is reading, and its input has ended */
} IoStop;

/* Once this is not IO_GOING there are no more events, and the run should end. */
IoStop io_stop(const Io *io);

/* What the host calls. */

typedef enum {
    IO_MEDIUM_CARDS_IN,  /* uses `read` */
    IO_MEDIUM_CARDS_OUT, /* uses `write`, once for each card */
    IO_MEDIUM_PAPER,     /* uses `write`, once for each line or movement */
    IO_MEDIUM_CONSOLE,   /* uses `read`, `is_ready` and `write` */
    IO_MEDIUM_TAPE,      /* these two use `image`, and `write` only in io_save */
    IO_MEDIUM_DISK
} IoMedium;

typedef enum { IO_READ_DONE, IO_READ_END, IO_READ_FAILED } IoRead;

/* A device's only way to the host. A run that gets the same answers goes the same way. */
typedef struct {
    const char *name;
    const CodePage *page;
    bool is_binary, is_read_only, senses_overflow;
    unsigned new_cylinders; /* if not 0, there is no image yet: make an empty disk */
    Bytes image;            /* must last as long as the Io, which never changes it */
    void *context;
    /* The next card or typed line, as `size` bytes of EBCDIC, valid until the next call. */
    IoRead (*read)(void *context, size_t size, Bytes *record);
    /* NULL unless a person is typing; then false if `read` would wait for them. */
    bool (*is_ready)(void *context);
    bool (*write)(void *context, Bytes bytes);
} IoFile;

typedef struct {
    const char *name; /* such as "2540R" */
    IoMedium medium;
    const struct DeviceClass *kind;
    const void *traits; /* the class's own */
} IoModel;

/* Counting from 0; NULL after the last. */
const IoModel *io_model_at(size_t index);

/* In either case; NULL if there is none. */
const IoModel *io_model_named(const char *name);

/* The address must be free. Reports an error and returns false for an image that is damaged. */
bool io_attach(Io *io, IoAddress address, const IoModel *model, const IoFile *file,
               Diagnostics *diags);

/* Writes out, whole, each tape and disk that has changed, and ends unfinished lines. */
void io_save(Io *io);

/* The request key is that of the first console. A time that has passed means at once. */
void io_press(Io *io, IoKey key, IoTime when);

/* Call now and then while the processor runs: acts on what a person has typed meanwhile. */
void io_poll(Io *io, IoTime now);

/* Commands begun so far, for limits. */
uint64_t io_command_count(const Io *io);

/* Whether any device is at work. */
bool io_is_working(const Io *io);

typedef enum {
    IO_EVENT_INSTRUCTION, /* `op` and `result` */
    IO_EVENT_CCW,         /* `ccw` at `ccw_address` takes control; `text` names its command */
    IO_EVENT_DATA,        /* `data` has moved between the device and storage */
    IO_EVENT_STATUS,      /* the device presents `status` */
    IO_EVENT_CHECK        /* `text` is the cause of a unit, program or protection check */
} IoEventKind;

typedef struct {
    IoEventKind kind;
    IoTime time;
    IoAddress address;
    IoOp op;
    IoResult result;
    uint32_t ccw_address;
    uint64_t ccw;
    uint8_t status;
    Bytes data;
    const char *text;
} IoEvent;

typedef void IoTracer(void *context, const IoEvent *event);

/* NULL ends the trace. */
void io_trace(Io *io, IoTracer *tracer, void *context);

/* The latest IO_EVENT_CHECK, traced or not; NULL if there has been none. */
const IoEvent *io_last_check(const Io *io);

/* These append words for people to read. */
void io_describe_event(Buffer *out, const IoEvent *event, const CodePage *page);
void io_describe_csw(Buffer *out, uint64_t csw);

/* The CSW with which the IPL chain ended. */
uint64_t io_ipl_csw(const Io *io);

#endif
