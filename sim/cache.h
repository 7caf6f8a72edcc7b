/* The cache of decoded instructions. A page of storage in which code has run has an Insn for each
 * halfword, decoded when control first reaches it. So the next instruction is a constant step away,
 * and a store into code need only reset the Insns that it touches. */
#ifndef S360_SIM_CACHE_H
#define S360_SIM_CACHE_H

#include "sim/cpu.h"

enum {
    CODE_PAGE_SIZE = 2048, /* the unit of storage keys, and the smallest of translation */
    CODE_PAGE_SLOTS = CODE_PAGE_SIZE / HALFWORD,
};

static inline SimAddress code_page_start(SimAddress address) {
    return address & ~(SimAddress)(CODE_PAGE_SIZE - 1);
}

static inline SimAddress cpu_next_address(const Cpu *cpu, const Insn *in) {
    return (cpu->page_address + in->next_offset) & cpu->address_mask;
}

/* Whether a whole instruction lies at this address, inside the fetch window and unwrapped. */
bool cache_can_hold(const Cpu *cpu, SimAddress address);

/* Makes the page of an address that the cache can hold the running one. This may empty the cache,
 * so it is not for handlers. */
Insn *cache_enter(Cpu *cpu, SimAddress address);

/* Forgets each instruction that has a byte in this range of storage. */
void cache_forget(Cpu *cpu, SimAddress address, size_t size);
void cache_clear(Cpu *cpu);

/* For handlers. `fuel` is what remains for the instruction at `address`. */

/* Goes on at any address, or leaves that to the run loop. */
void cpu_jump(Cpu *cpu, SimAddress address, Fuel fuel);

/* The same, and notes the target in the branch `in` for its next time. */
void cpu_jump_and_remember(Cpu *cpu, Insn *in, Fuel fuel, SimAddress address);

/* Returns to the run loop. */
static inline void cpu_leave(Cpu *cpu, SimAddress address, Fuel fuel) {
    cpu->address = address;
    cpu->fuel = fuel;
}

#endif
