/* A way to look at every instruction for a few nanoseconds each, where SimObserver takes many.
 *
 * As the machine decodes an instruction, the tap may put a handler of its own in front of the
 * machine's. That handler has what it prepared at decoding, and ends with sim_tap_resume, which a
 * compiler makes a jump. A tap only looks: it must not change the machine. */
#ifndef S360_SIM_TAP_H
#define S360_SIM_TAP_H

#include "sim/sim.h"

typedef struct Insn SimInstruction;
typedef void SimHandler(Sim *sim, SimInstruction *instruction, int64_t fuel);

typedef struct {
    SimHandler *handler;
    void *data;
} SimDetour;

/* All the callbacks are needed. */
typedef struct {
    void *context;
    /* The detour is taken before each execution, until the text changes. EX's target has none. */
    SimDetour (*decoded)(void *context, SimAddress address, const uint8_t *text);
    /* Stands in for the detour where an instruction runs by itself, as under an observer. */
    void (*stepping)(void *context, SimAddress address, const uint8_t *text);
    /* The host has changed storage or a register between instructions. */
    void (*stored)(void *context, SimAddress address, size_t size);
    void (*register_set)(void *context, unsigned number);
} SimTap;

/* The machine's state in place. It lasts as long as the machine. */
typedef struct {
    const uint32_t *registers;    /* bits 32-63; at index SIM_REGISTERS there is a zero */
    const uint32_t *address_mask; /* in 64-bit mode as in 31, since storage ends at 2 GB */
    const uint8_t *storage;
    size_t storage_size;
} SimView;

/* Copies the tap; NULL removes it. Not for the bare machine. */
void sim_tap(Sim *sim, const SimTap *tap);
SimView sim_view(const Sim *sim);

/* An instruction's detour lies at a fixed distance from it, so finding it takes no search. */
enum { SIM_DETOUR_DISTANCE = 0xC800 };

static inline SimDetour *sim_detour_of(SimInstruction *instruction) {
    return (SimDetour *)(void *)((char *)instruction + SIM_DETOUR_DISTANCE);
}

static inline void *sim_tap_data(SimInstruction *instruction) {
    return sim_detour_of(instruction)->data;
}

static inline void sim_tap_resume(Sim *sim, SimInstruction *instruction, int64_t fuel) {
    sim_detour_of(instruction)->handler(sim, instruction, fuel);
}

#endif
