/* How a branch reaches a target that is near it. If the distance were loaded and added, all that
 * follows would wait for that. Each distance has instead a hop, in which it is a constant: the host
 * predicts the jump to the hop, and goes ahead. */
#ifndef S360_SIM_HOPS_H
#define S360_SIM_HOPS_H

#include "common/mem.h"
#include "sim/cpu.h"

enum { HOP_REACH = 128 }; /* halfwords, in each direction */

/* From the farthest back. Each is given the branch, and the fuel that remains for the target. */
extern Handler *const cpu_hops[2 * HOP_REACH];

/* Returns to the run loop, which will go on at `target`. */
SELDOM_CALLED void cpu_leave_before(Cpu *cpu, Insn *target, Fuel fuel);

/* `fuel` is what remains for the target. */
static ALWAYS_INLINE void cpu_go_to(Cpu *cpu, Insn *target, Fuel fuel) {
    if (LIKELY(fuel > 0))
        cpu_dispatch(cpu, target, fuel);
    else
        cpu_leave_before(cpu, target, fuel);
}

_Static_assert((HOP_REACH * sizeof(Insn) & (HOP_REACH * sizeof(Insn) - 1)) == 0, "a power of two");

/* The mask also turns away a target in another page that is near, but not by whole Insns. */
static ALWAYS_INLINE void cpu_go_to_known_target(Cpu *cpu, Insn *in, Fuel fuel) {
    const uint32_t last_place = (COUNT_OF(cpu_hops) - 1) * sizeof(Insn);
    uint32_t place = (uint32_t)in->known_distance + HOP_REACH * (uint32_t)sizeof(Insn);
    if (LIKELY((place & ~last_place) == 0))
        cpu_hops[place / sizeof(Insn)](cpu, in, fuel - 1);
    else
        cpu_go_to(cpu, (Insn *)((uintptr_t)in + (uintptr_t)in->known_distance), fuel - 1);
}

#endif
