/* The operations that frequent.c shares with the files of their families. */
#ifndef S360_SIM_GENERAL_OPERATIONS_H
#define S360_SIM_GENERAL_OPERATIONS_H

#include "sim/general/forms.h"

OPERATION(move) {
    place_put(cpu, to, second);
    return SIM_NO_EXCEPTION;
}

#define LOAD_ADDRESS(name)                                                                         \
    MODAL_INSTRUCTION(name) {                                                                      \
        place_put(cpu, wide ? WHOLE(r1) : LOW(r1), cpu_reach(cpu, in, REACH_OF(name), wide));      \
        return SIM_NO_EXCEPTION;                                                                   \
    }

/* `wrapped` says that the result did not fit even in 64 bits. */
static ALWAYS_INLINE SimException put_signed(Cpu *cpu, Place to, int64_t result, bool wrapped) {
    place_put(cpu, to, (uint64_t)result);
    if (UNLIKELY(to.size == DOUBLEWORD ? wrapped : result != as_signed((uint64_t)result, to.size)))
        return cpu_fixed_overflow(cpu);
    cpu_set_cc_by_number(cpu, result, to.size);
    return SIM_NO_EXCEPTION;
}

OPERATION(load_and_test) {
    return put_signed(cpu, to, as_signed(second, to.size), false);
}

OPERATION(add) {
    int64_t sum = 0;
    bool wrapped =
        __builtin_add_overflow(place_get_signed(cpu, first), as_signed(second, to.size), &sum);
    return put_signed(cpu, to, sum, wrapped);
}

OPERATION(subtract) {
    int64_t difference = 0;
    bool wrapped = __builtin_sub_overflow(place_get_signed(cpu, first), as_signed(second, to.size),
                                          &difference);
    return put_signed(cpu, to, difference, wrapped);
}

OPERATION(compare) {
    cpu_set_cc_by_sign(cpu, signed_order(cpu, first, second));
    return SIM_NO_EXCEPTION;
}

OPERATION(compare_logical) {
    cpu_set_cc_by_sign(cpu, logical_order(cpu, first, second));
    return SIM_NO_EXCEPTION;
}

/* Mixed bits give code 1, but in a register 2 if the leftmost of them is a one. */
OPERATION(test_under_mask) {
    uint64_t ones = place_get(cpu, first) & second, zeros = ones ^ second;
    unsigned mixed = first.kind == IN_REGISTER && ones > zeros ? 2 : 1;
    cpu_set_cc(cpu, !ones ? 0 : !zeros ? 3 : mixed);
    return SIM_NO_EXCEPTION;
}

/* The bits that count are the same in every addressing mode. */
static inline uint64_t shift_count(const Cpu *cpu, const Insn *in) {
    return (cpu_term(cpu, in->b2) + (uint32_t)in->d2) % WIDE_BITS;
}

OPERATION(shift_left) {
    place_put(cpu, to, place_get(cpu, first) << second);
    return SIM_NO_EXCEPTION;
}

static ALWAYS_INLINE void load_registers(Cpu *cpu, Place first, size_t count,
                                         const uint8_t *bytes) {
    for (size_t i = 0; i < count; i++)
        place_put(cpu, place_after(first, i), number_get(bytes + i * first.size, first.size));
}

static ALWAYS_INLINE void store_registers(const Cpu *cpu, Place first, size_t count,
                                          uint8_t *bytes) {
    for (size_t i = 0; i < count; i++)
        number_put(bytes + i * first.size, first.size, place_get(cpu, place_after(first, i)));
}

#define MULTIPLE(name, transfer, access, first)                                                    \
    STORAGE_INSTRUCTION(name, access, cpu_register_count(in) * (first).size) {                     \
        transfer(cpu, first, cpu_register_count(in), operand);                                     \
        return SIM_NO_EXCEPTION;                                                                   \
    }

#endif
