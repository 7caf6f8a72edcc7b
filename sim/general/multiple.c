/* Loads and stores of several registers, of the bytes that a mask selects, and interlocked ones.
 * See also frequent.c. */
#include "sim/general/operations.h"

MULTIPLE(LMY, load_registers, SIM_FETCH, LOW(r1))
MULTIPLE(LMH, load_registers, SIM_FETCH, HIGH(r1))
MULTIPLE(LMG, load_registers, SIM_FETCH, WHOLE(r1))
MULTIPLE(STMY, store_registers, SIM_STORE, LOW(r1))
MULTIPLE(STMH, store_registers, SIM_STORE, HIGH(r1))
MULTIPLE(STMG, store_registers, SIM_STORE, WHOLE(r1))

INSTRUCTION(LMD) {
    OperandCopy high_copy, low_copy;
    size_t count = cpu_register_count(in);
    const uint8_t *high = cpu_view(cpu, cpu_address1(cpu, in), count * WORD, &high_copy);
    const uint8_t *low = cpu_view(cpu, cpu_address2(cpu, in), count * WORD, &low_copy);
    load_registers(cpu, HIGH(r1), count, high);
    load_registers(cpu, LOW(r1), count, low);
}

/* In these, bit `i` of M3 selects byte `i` of the word, both counted from the right. */

static inline size_t selected_count(unsigned mask) {
    return (mask & 1) + (mask >> 1 & 1) + (mask >> 2 & 1) + (mask >> 3);
}

static inline uint32_t selected_bytes(uint64_t word, unsigned mask) {
    uint32_t bytes = 0;
    for (unsigned i = WORD; i-- > 0;)
        if (mask >> i & 1)
            bytes = bytes << BYTE_BITS | (uint8_t)(word >> i * BYTE_BITS);
    return bytes;
}

static ALWAYS_INLINE void insert_selected(Cpu *cpu, Place to, unsigned mask,
                                          const uint8_t *operand) {
    uint32_t word = (uint32_t)place_get(cpu, to), inserted = 0;
    const uint8_t *next = operand;
    for (unsigned i = WORD; i-- > 0;) {
        if (mask >> i & 1) {
            word &= ~((uint32_t)UINT8_MAX << i * BYTE_BITS);
            inserted |= (uint32_t)*next++ << i * BYTE_BITS;
        }
    }
    place_put(cpu, to, word | inserted);
    cpu_set_cc_by_sign(cpu, inserted && *operand > INT8_MAX ? -1 : (int64_t)inserted);
}

static ALWAYS_INLINE void compare_selected(Cpu *cpu, Place first, unsigned mask,
                                           const uint8_t *operand) {
    int64_t second = (int64_t)be_get(operand, selected_count(mask));
    cpu_set_cc_by_sign(cpu, selected_bytes(place_get(cpu, first), mask) - second);
}

/* A mask of zero still needs one byte to be accessible. */
#define UNDER_MASK(name, operation, first)                                                         \
    STORAGE_INSTRUCTION(name, SIM_FETCH, in->m3 ? selected_count(in->m3) : 1) {                    \
        operation(cpu, first, in->m3, operand);                                                    \
        return SIM_NO_EXCEPTION;                                                                   \
    }

UNDER_MASK(ICM, insert_selected, LOW(r1))
UNDER_MASK(ICMY, insert_selected, LOW(r1))
UNDER_MASK(ICMH, insert_selected, HIGH(r1))
UNDER_MASK(CLM, compare_selected, LOW(r1))
UNDER_MASK(CLMY, compare_selected, LOW(r1))
UNDER_MASK(CLMH, compare_selected, HIGH(r1))

static ALWAYS_INLINE void store_selected(Cpu *cpu, const Insn *in, Place from) {
    uint8_t bytes[WORD];
    size_t size = selected_count(in->m3);
    be_put32(bytes, selected_bytes(place_get(cpu, from), in->m3));
    if (size)
        cpu_write(cpu, cpu_address2(cpu, in), bytes + WORD - size, size);
}

PERFORMING(STCM, store_selected, LOW(r1))
PERFORMING(STCMY, store_selected, LOW(r1))
PERFORMING(STCMH, store_selected, HIGH(r1))

/* With one processor, all that is left of an interlock is the rule about boundaries. */

STORAGE_INSTRUCTION(TS, SIM_UPDATE, 1) {
    cpu_set_cc(cpu, *operand > INT8_MAX);
    *operand = UINT8_MAX;
    return SIM_NO_EXCEPTION;
}

static ALWAYS_INLINE void compare_and_swap(Cpu *cpu, const Insn *in, Place expected,
                                           Place replacement, unsigned count) {
    uint8_t found[QUADWORD], bytes[QUADWORD];
    unsigned size = count * expected.size;
    SimAddress address = cpu_address2(cpu, in);
    cpu_read_aligned(cpu, address, found, size, SIM_UPDATE);
    store_registers(cpu, expected, count, bytes);
    bool differs = memcmp(found, bytes, size) != 0;
    if (differs) {
        load_registers(cpu, expected, count, found);
    } else {
        store_registers(cpu, replacement, count, bytes);
        cpu_write(cpu, address, bytes, size);
    }
    cpu_set_cc(cpu, differs);
}

PERFORMING(CS, compare_and_swap, LOW(r1), LOW(r3), 1)
PERFORMING(CSY, compare_and_swap, LOW(r1), LOW(r3), 1)
PERFORMING(CSG, compare_and_swap, WHOLE(r1), WHOLE(r3), 1)
PERFORMING(CDS, compare_and_swap, LOW(r1), LOW(r3), 2)
PERFORMING(CDSY, compare_and_swap, LOW(r1), LOW(r3), 2)
PERFORMING(CDSG, compare_and_swap, WHOLE(r1), WHOLE(r3), 2)

INSTRUCTION(LPQ) {
    uint8_t bytes[QUADWORD];
    cpu_read_aligned(cpu, cpu_address2(cpu, in), bytes, QUADWORD, SIM_FETCH);
    load_registers(cpu, WHOLE(r1), 2, bytes);
}

INSTRUCTION(STPQ) {
    uint8_t bytes[QUADWORD];
    cpu_require_boundary(cpu, cpu_address2(cpu, in), QUADWORD);
    store_registers(cpu, WHOLE(r1), 2, bytes);
    cpu_write(cpu, cpu_address2(cpu, in), bytes, QUADWORD);
}

static ALWAYS_INLINE void load_disjoint(Cpu *cpu, const Insn *in, Place even) {
    uint8_t bytes[QUADWORD];
    cpu_require_boundary(cpu, cpu_address2(cpu, in), even.size);
    cpu_read_aligned(cpu, cpu_address1(cpu, in), bytes, even.size, SIM_FETCH);
    cpu_read_aligned(cpu, cpu_address2(cpu, in), bytes + even.size, even.size, SIM_FETCH);
    load_registers(cpu, even, 2, bytes);
    cpu_set_cc(cpu, 0);
}

PERFORMING(LPD, load_disjoint, LOW(r3))
PERFORMING(LPDG, load_disjoint, WHOLE(r3))
