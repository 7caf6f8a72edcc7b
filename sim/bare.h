/* The bare machine: the processor of sim/sim.h with its supervisor state, interruptions, timers and
 * channels. Time is simulated, a microsecond for each instruction, so a run goes the same way
 * however it is cut into budgets, and whether or not it is observed. */
#ifndef S360_SIM_BARE_H
#define S360_SIM_BARE_H

#include "sim/io/io.h"
#include "sim/sim.h"

typedef struct Bare Bare;

enum { BARE_LEAST_STORAGE = 8 << 10, BARE_MOST_STORAGE = 16 << 20, BARE_STORAGE_UNIT = 2 << 10 };

/* The storage size must be 0 or within the limits above. The machine starts as after a clear reset,
 * and `check_alignment` is implied by ARCH_360. */
Bare *bare_create(const SimConfig *config);
void bare_free(Bare *bare);

/* A second machine that goes on from the same point, with no observer; NULL unless io_can_copy. */
Bare *bare_copy(const Bare *original);

/* For registers, the count and the observer, but not for sim_run, the windows or the services'
 * accesses. sim_read and sim_write take absolute addresses; the observer is told logical ones. */
Sim *bare_sim(const Bare *bare);
Io *bare_io(const Bare *bare);
IoTime bare_time(const Bare *bare);

uint64_t bare_psw(const Bare *bare);
void bare_set_psw(Bare *bare, uint64_t psw);
uint32_t bare_control_register(const Bare *bare, unsigned number);

/* Four access bits, then the fetch-protection, reference and change bits. The address exists. */
uint8_t bare_storage_key(const Bare *bare, SimAddress absolute);

/* Where a logical address leads under the current PSW, whatever its key. Changes nothing. */
SimException bare_locate(const Bare *bare, SimAddress logical, SimAddress *absolute);

/* The operator's controls. The other keys are io_press. */
void bare_restart(Bare *bare);
void bare_load(Bare *bare, IoAddress device); /* bare_run then does the IPL */

typedef enum {
    BARE_RESTART,
    BARE_EXTERNAL,
    BARE_SVC,
    BARE_PROGRAM,
    BARE_MACHINE_CHECK,
    BARE_IO,
    BARE_CLASSES
} BareClass;

typedef struct {
    BareClass class;
    unsigned code;      /* for I/O, the device's address */
    unsigned length;    /* twice the ILC, for an SVC or program interruption, */
    SimAddress address; /* and where its instruction is */
    uint64_t old_psw, new_psw;
    uint64_t csw; /* for I/O */
    IoTime time;
} BareInterruption;

typedef void BareTracer(void *context, const BareInterruption *interruption);

/* Called as each interruption is taken. NULL ends the trace. */
void bare_trace(Bare *bare, BareTracer *tracer, void *context);

typedef enum {
    BARE_STOP_BUDGET,
    BARE_STOP_DISABLED_WAIT, /* the PSW allows no I/O or external interruption */
    BARE_STOP_ENDLESS_WAIT,  /* it allows some, but none will come */
    BARE_STOP_LOOP,          /* an interruption's new PSW leads straight to the same one again */
    BARE_STOP_LOAD_FAILED,   /* io_ipl_state says how; IO_IPL_DONE means an invalid PSW */
    BARE_STOP_IO,            /* io_stop says why */
    BARE_STOP_OBSERVER
} BareStopReason;

typedef struct {
    BareStopReason reason;
    /* For a loop: the interruption that led into it, and the one that repeats. */
    BareInterruption first, repeated;
    /* For an endless wait: what the PSW and the control registers allow. */
    IoChannelMask enabled_channels;
    bool external_enabled;
} BareStop;

/* Runs for at most `budget` steps, and may return sooner. A step is an instruction, an attempt to
 * fetch one, or an event that is waited for. */
BareStop bare_run(Bare *bare, uint64_t budget);

#endif
