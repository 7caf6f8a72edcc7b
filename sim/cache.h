/* The cache of decoded instructions. A page of storage in which code has run has an Insn for each
 * halfword, decoded when control first reaches it. So the next instruction is a constant step away,
 * and a store into code need only reset the Insns that it touches.
 *
 * A page belongs to one addressing mode, and only those of the current mode are mapped.
 *
 * On the bare machine a page belongs to one logical address and one block of storage. It is kept
 * when translation or keys change, but must be mapped again before it is used. There, nothing in a
 * page depends on another: neither an instruction's bytes nor a remembered branch target. */
#ifndef S360_SIM_CACHE_H
#define S360_SIM_CACHE_H

#include "common/instruction.h"
#include "sim/cpu.h"

enum {
    CODE_PAGE_SIZE = BLOCK_SIZE,
    CODE_PAGE_SLOTS = CODE_PAGE_SIZE / HALFWORD,
};

static inline SimAddress cpu_next_address(const Cpu *cpu, const Insn *in) {
    return (in->address + in->length) & cpu->address_mask;
}

/* NULL if the address is odd or its page is not mapped. */
static inline Insn *cache_find(const Cpu *cpu, SimAddress address) {
    if (UNLIKELY(address >= cpu->pages_end))
        return NULL;
    Insn *page = cpu->pages[address / CODE_PAGE_SIZE];
    return page && address % HALFWORD == 0 ? page + address % CODE_PAGE_SIZE / HALFWORD : NULL;
}

/* Whether a whole instruction lies at this address, inside the fetch window and unwrapped. */
static inline bool cache_can_hold(const Cpu *cpu, SimAddress address) {
    const SimRange *window = &cpu->fetch_window;
    return address % HALFWORD == 0 && address >= window->start && address < window->end &&
           address + instruction_length(cpu->storage[address]) <= window->end &&
           address + instruction_length(cpu->storage[address]) - 1 <= cpu->low_mask;
}

/* Finds or makes the Insn for an address. NULL if the instruction there must be run as a single
 * step. This may empty the cache, so it is not for handlers. */
Insn *cache_enter(Cpu *cpu, SimAddress address);

/* Whether a branch may remember where this target's Insn is. */
static inline bool cache_may_link(const Cpu *cpu, const Insn *in, SimAddress target) {
    return !cpu->bare || in->address / CODE_PAGE_SIZE == target / CODE_PAGE_SIZE;
}

/* Forgets whatever was derived from a byte in this range of absolute addresses. */
void cache_forget(Cpu *cpu, SimAddress address, size_t size);
void cache_clear(Cpu *cpu);

/* After this, handlers find no page until the run loop has entered it again. */
void cache_unmap(Cpu *cpu);

/* Unmaps the pages, and makes the instruction after the current one return to the run loop. */
void cache_unmap_from_handler(Cpu *cpu);

/* For handlers. `fuel` is what remains for the instruction at `address`. */

/* Returns to the run loop. */
static inline void cpu_leave(Cpu *cpu, SimAddress address, Fuel fuel) {
    cpu->address = address;
    cpu->fuel = fuel;
}

/* Goes on at any address, or leaves that to the run loop. */
static ALWAYS_INLINE void cpu_jump(Cpu *cpu, SimAddress address, Fuel fuel) {
    Insn *target = cache_find(cpu, address);
    if (LIKELY(target) && LIKELY(fuel > 0))
        cpu_dispatch(cpu, target, fuel);
    else
        cpu_leave(cpu, address, fuel);
}

#endif
