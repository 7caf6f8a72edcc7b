/* How instructions reach storage: one inline range test, and behind it a careful path that deals
 * with wrapping, translation, protection, stores into code and the observer. Sizes are 1 to
 * LONGEST_OPERAND. An access that is not allowed raises its exception before any byte moves. */
#ifndef S360_SIM_OPERAND_H
#define S360_SIM_OPERAND_H

#include <string.h>

#include "common/bytes.h"
#include "common/word.h"
#include "sim/cpu.h"

static inline SimAddress cpu_wrap(const Cpu *cpu, SimAddress address) {
    return address & cpu->address_mask;
}

/* A base or an index. Where the compiler knows that there is none, it loads nothing. */
static ALWAYS_INLINE uint32_t cpu_term(const Cpu *cpu, unsigned r) {
    return __builtin_constant_p(r) && r == NO_REGISTER ? 0 : cpu->gr[r];
}

/* `wide` is cpu_is_wide, which the fastest handlers know as a constant. */
static ALWAYS_INLINE SimAddress cpu_sum(const Cpu *cpu, bool wide, unsigned base, int32_t offset) {
    if (wide)
        return cpu_wide(cpu, base) + (SimAddress)offset;
    return (cpu_term(cpu, base) + (uint32_t)offset) & cpu->low_mask;
}

static ALWAYS_INLINE SimAddress cpu_indexed_sum(const Cpu *cpu, bool wide, const Insn *in) {
    if (wide)
        return cpu_wide(cpu, in->b2) + cpu_wide(cpu, in->x2) + (SimAddress)in->d2;
    return (cpu_term(cpu, in->b2) + cpu_term(cpu, in->x2) + (uint32_t)in->d2) & cpu->low_mask;
}

/* The first of two storage operands. */
static ALWAYS_INLINE SimAddress cpu_address1(const Cpu *cpu, const Insn *in) {
    return cpu_sum(cpu, cpu_is_wide(cpu), in->b1, in->d1);
}

/* The second of two storage operands, or the only one. */
static ALWAYS_INLINE SimAddress cpu_address2(const Cpu *cpu, const Insn *in) {
    return cpu_indexed_sum(cpu, cpu_is_wide(cpu), in);
}

/* Under EX a relative operand counts from the target. */
static ALWAYS_INLINE SimAddress cpu_relative_address(const Cpu *cpu, const Insn *in) {
    SimAddress origin = UNLIKELY(in == cpu->executed) ? cpu->executed_address : in->address;
    return cpu_wrap(cpu, origin + (SimAddress)in->d2 * HALFWORD);
}

/* The address in a register, which may be register 0. */
static ALWAYS_INLINE SimAddress cpu_address_in(const Cpu *cpu, unsigned r) {
    return cpu_sum(cpu, cpu_is_wide(cpu), r, 0);
}

/* A length or the like, which has 64 bits in the 64-bit mode and otherwise 32. */
static inline uint64_t cpu_modal(const Cpu *cpu, unsigned r) {
    return cpu_is_wide(cpu) ? cpu_wide(cpu, r) : cpu->gr[r];
}

static inline void cpu_set_modal(Cpu *cpu, unsigned r, uint64_t value) {
    if (cpu_is_wide(cpu))
        cpu_set_wide(cpu, r, value);
    else
        cpu->gr[r] = (uint32_t)value;
}

/* Puts an address in a register as LA does. */
static inline void cpu_set_address(Cpu *cpu, unsigned r, SimAddress address) {
    cpu_set_modal(cpu, r, cpu_wrap(cpu, address));
}

/* The same, but in the 24-bit mode the byte to its left is kept, as by TRT and EDMK. */
static inline void cpu_insert_address(Cpu *cpu, unsigned r, SimAddress address) {
    uint32_t kept = cpu->amode == SIM_AMODE_24 ? cpu->gr[r] & ~cpu->low_mask : 0;
    cpu_set_modal(cpu, r, kept | cpu_wrap(cpu, address));
}

/* Replaces the rightmost byte of a register. */
static inline void cpu_insert_byte(Cpu *cpu, unsigned r, uint8_t byte) {
    cpu->gr[r] = (cpu->gr[r] & ~(uint32_t)UINT8_MAX) | byte;
}

/* R1 to R3, going round from 15 to 0. */
static inline size_t cpu_register_count(const Insn *in) {
    return (size_t)(in->r3 - in->r1) % SIM_REGISTERS + 1;
}

static ALWAYS_INLINE bool range_holds(const SimRange *range, SimAddress address, size_t size) {
    return address >= range->start && address <= range->end && size <= range->end - address;
}

/* `unit` is WORD or DOUBLEWORD. */
static ALWAYS_INLINE uint64_t bytes_at_ends(const uint8_t *at, size_t size, size_t unit) {
    const uint8_t *last = at + size - unit;
    return unit == WORD ? word_half_at(at) | word_half_at(last) : word_at(at) | word_at(last);
}

/* Reads overlap, so that short operands need no loop, and none reaches outside the operand. */
static ALWAYS_INLINE bool cpu_holds_code(const Cpu *cpu, SimAddress address, size_t size) {
    const uint8_t *marks = cpu->code_marks + address;
    if (size < WORD)
        return marks[0] | marks[size / 2] | marks[size - 1];
    if (size <= DOUBLEWORD)
        return bytes_at_ends(marks, size, WORD);
    uint64_t seen = 0;
    for (; size > 4 * DOUBLEWORD; size -= 2 * DOUBLEWORD, marks += 2 * DOUBLEWORD)
        seen |= bytes_at_ends(marks, 2 * DOUBLEWORD, DOUBLEWORD);
    if (size > 2 * DOUBLEWORD)
        seen |= bytes_at_ends(marks + DOUBLEWORD, size - 2 * DOUBLEWORD, DOUBLEWORD);
    return seen | bytes_at_ends(marks, size, DOUBLEWORD);
}

/* Whether the operand may be used in place, at cpu->storage + address. The address is wrapped. */
static ALWAYS_INLINE bool cpu_is_direct(const Cpu *cpu, SimAddress address, size_t size,
                                        SimAccess access) {
    if (access == SIM_FETCH)
        return LIKELY(address < cpu->easy_fetch_end) ||
               range_holds(&cpu->direct_fetch, address, size);
    if (LIKELY(address >= cpu->easy_store.start) && LIKELY(address < cpu->easy_store.end))
        return true;
    return LIKELY(range_holds(&cpu->direct_store, address, size)) &&
           LIKELY(!cpu_holds_code(cpu, address, size));
}

static ALWAYS_INLINE uint64_t tlb_tag(const Tlb *tlb, SimAddress address) {
    return address / BLOCK_SIZE | tlb->context;
}

/* If the TLB allows the access, makes the address absolute. An operand that crosses into the next
 * block ends under another tag, and so is not found. */
static ALWAYS_INLINE bool tlb_find(const Tlb *tlb, SimAddress *address, size_t size,
                                   SimAccess access) {
    const TlbEntry *entries = access == SIM_FETCH ? tlb->fetch : tlb->store;
    const TlbEntry *entry = &entries[*address / BLOCK_SIZE % TLB_ENTRIES];
    if (UNLIKELY(entry->tag != tlb_tag(tlb, *address + size - 1)) ||
        UNLIKELY((uint32_t)*address < entry->lowest))
        return false;
    *address = (uint32_t)*address + entry->offset;
    return true;
}

/* These say whether an operand may be used in place, and if so make its address absolute. The first
 * succeeds only under a runtime, the second only on the bare machine, and the third tries both. */
typedef bool Locator(const Cpu *cpu, SimAddress *address, size_t size, SimAccess access);

static ALWAYS_INLINE bool cpu_locate_direct(const Cpu *cpu, SimAddress *address, size_t size,
                                            SimAccess access) {
    return cpu_is_direct(cpu, *address, size, access);
}

static ALWAYS_INLINE bool cpu_locate_mapped(const Cpu *cpu, SimAddress *address, size_t size,
                                            SimAccess access) {
    SimAddress absolute = *address;
    if (!tlb_find(&cpu->tlb, &absolute, size, access) ||
        (access != SIM_FETCH && UNLIKELY(cpu_holds_code(cpu, absolute, size))))
        return false;
    *address = absolute;
    return true;
}

static ALWAYS_INLINE bool cpu_locate(const Cpu *cpu, SimAddress *address, size_t size,
                                     SimAccess access) {
    return cpu_locate_direct(cpu, address, size, access) ||
           cpu_locate_mapped(cpu, address, size, access);
}

/* Sends later stores into these bytes down the careful path. */
void cpu_mark_code(Cpu *cpu, SimAddress absolute, size_t size);

/* The exception that an access would give, if any. */
SimException cpu_test_access(const Cpu *cpu, SimAddress address, size_t size, SimAccess access);

/* Tells the observer of an access. */
void cpu_report(Cpu *cpu, SimAccess access, SimAddress address, size_t size);

void cpu_read_carefully(Cpu *cpu, SimAddress address, uint8_t *bytes, size_t size);
void cpu_write_carefully(Cpu *cpu, SimAddress address, const uint8_t *bytes, size_t size);
void cpu_probe_carefully(Cpu *cpu, SimAddress address, size_t size, SimAccess access);

_Noreturn void cpu_raise_for_operand(Cpu *cpu, SimException exception, SimAddress address,
                                     SimAccess access);

/* `boundary` is a power of two. */
static inline void cpu_require_boundary(Cpu *cpu, SimAddress address, unsigned boundary) {
    if (UNLIKELY(address & (boundary - 1)))
        cpu_raise_for_operand(cpu, SIM_SPECIFICATION, address, SIM_FETCH);
}

/* Works out the direct ranges again, after a change to what they depend on. */
void cpu_update_direct_ranges(Cpu *cpu);

/* Raises the exception that the access would, and otherwise does nothing. */
static inline void cpu_probe(Cpu *cpu, SimAddress address, size_t size, SimAccess access) {
    const SimRange *range = access == SIM_FETCH ? &cpu->direct_fetch : &cpu->direct_store;
    if (UNLIKELY(!range_holds(range, cpu_wrap(cpu, address), size)))
        cpu_probe_carefully(cpu, address, size, access);
}

/* Room for an operand that cannot be used in place. */
typedef struct {
    uint8_t bytes[OPERAND_SLACK + LONGEST_OPERAND + OPERAND_SLACK];
} OperandCopy;

const uint8_t *cpu_view_carefully(Cpu *cpu, SimAddress address, size_t size, OperandCopy *copy);

/* The operand's bytes, in place or copied, so a later store may or may not show in them.
 * OPERAND_SLACK bytes of no meaning can be read on either side. */
static ALWAYS_INLINE const uint8_t *cpu_view(Cpu *cpu, SimAddress address, size_t size,
                                             OperandCopy *copy) {
    address = cpu_wrap(cpu, address);
    if (cpu_is_direct(cpu, address, size, SIM_FETCH))
        return cpu->storage + address;
    return cpu_view_carefully(cpu, address, size, copy);
}

static ALWAYS_INLINE void cpu_write(Cpu *cpu, SimAddress address, const uint8_t *bytes,
                                    size_t size) {
    address = cpu_wrap(cpu, address);
    if (cpu_is_direct(cpu, address, size, SIM_STORE))
        memcpy(cpu->storage + address, bytes, size);
    else
        cpu_write_carefully(cpu, address, bytes, size);
}

/* Of 1 to 8 bytes. */
static ALWAYS_INLINE uint64_t cpu_fetch_number(Cpu *cpu, SimAddress address, size_t size) {
    OperandCopy copy;
    return be_get(cpu_view(cpu, address, size, &copy), size);
}

static ALWAYS_INLINE void cpu_store_number(Cpu *cpu, SimAddress address, size_t size,
                                           uint64_t value) {
    uint8_t bytes[DOUBLEWORD];
    be_put(bytes, size, value);
    cpu_write(cpu, address, bytes, size);
}

static inline uint8_t cpu_fetch_byte(Cpu *cpu, SimAddress address) {
    OperandCopy copy;
    return *cpu_view(cpu, address, 1, &copy);
}

static inline void cpu_store_byte(Cpu *cpu, SimAddress address, uint8_t byte) {
    cpu_write(cpu, address, &byte, 1);
}

#endif
