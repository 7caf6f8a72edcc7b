/* One operation serves many instructions, which differ in the sizes and places of its operands. */
#ifndef S360_SIM_GENERAL_FORMS_H
#define S360_SIM_GENERAL_FORMS_H

#include "sim/define.h"
#include "sim/general/place.h"

static inline SimException cpu_fixed_overflow(Cpu *cpu) {
    cpu_set_cc(cpu, 3);
    return cpu->program_mask & SIM_MASK_FIXED_OVERFLOW ? SIM_FIXED_OVERFLOW : SIM_NO_EXCEPTION;
}

/* Code 0 for a result of zero, and otherwise 1. */
static inline void cpu_set_cc_by_bits(Cpu *cpu, uint32_t bits) {
    cpu_set_cc_by_sign(cpu, -(int64_t)bits);
}

/* As cpu_set_cc_by_sign, for any number of this size. */
static ALWAYS_INLINE void cpu_set_cc_by_number(Cpu *cpu, int64_t number, unsigned size) {
    cpu_set_cc_by_sign(cpu, size == DOUBLEWORD ? number | (number < 0) : number);
}

/* These two give a number with the sign of the first operand less the second, fit for a code. */

static ALWAYS_INLINE int64_t signed_order(const Cpu *cpu, Place first, uint64_t second) {
    int64_t left = place_get_signed(cpu, first), right = as_signed(second, first.size);
    return first.size < DOUBLEWORD ? left - right : (left > right) - (left < right);
}

static ALWAYS_INLINE int64_t logical_order(const Cpu *cpu, Place first, uint64_t second) {
    uint64_t left = place_get(cpu, first), right = as_unsigned(second, first.size);
    return first.size < DOUBLEWORD ? (int64_t)(left - right) : (left > right) - (left < right);
}

/* For the M3 of a comparison that traps or branches. */
static ALWAYS_INLINE bool order_is_in(int64_t order, unsigned mask) {
    return mask & MASK_FOR_CC_0 >> ((order > 0) << 1 | (order < 0));
}

/* An operation works on `first` and `second`, and puts its result in `to`. The two places have one
 * size, and of `second` only that many bytes count. */
#define OPERATION(name)                                                                            \
    static ALWAYS_INLINE SimException name(Cpu *cpu MAYBE_UNUSED, Place to MAYBE_UNUSED,           \
                                           Place first MAYBE_UNUSED, uint64_t second MAYBE_UNUSED)

/* Second operands: a place, extended with zeros or by its sign, or an immediate. */
#define PLAIN(place) place_get(cpu, place)
#define SIGNED(place) ((uint64_t)place_get_signed(cpu, place))
#define PLAIN_I2 ((uint64_t)(uint32_t)in->i2)
#define SIGNED_I2 ((uint64_t)in->i2)

/* The result goes elsewhere than the first operand. */
#define DISTINCT(name, operation, to, first, second)                                               \
    REGISTER_INSTRUCTION(name) {                                                                   \
        return operation(cpu, to, first, second);                                                  \
    }

#define IN_PLACE(name, operation, first, second) DISTINCT(name, operation, first, first, second)

/* The second operand is in storage. `extension` is PLAIN or SIGNED. */
#define FETCHING(name, operation, first, extension, size)                                          \
    STORAGE_INSTRUCTION(name, SIM_FETCH, size) {                                                   \
        return operation(cpu, first, first, extension(STORED(operand, size)));                     \
    }

/* The first operand is in storage. */
#define ON_STORAGE(name, operation, access, size, second)                                          \
    STORAGE_INSTRUCTION(name, access, size) {                                                      \
        return operation(cpu, STORED(operand, size), STORED(operand, size), second);               \
    }

/* For what is no OPERATION: a function of `cpu`, `in` and these, that may do as INSTRUCTION may. */
#define PERFORMING(name, function, ...)                                                            \
    INSTRUCTION(name) {                                                                            \
        function(cpu, in, __VA_ARGS__);                                                            \
    }

/* The operation is done on storage with R3, and R1 gets what was there. */
#define INTERLOCKED(name, operation, part, bytes)                                                  \
    INSTRUCTION(name) {                                                                            \
        uint8_t operand[bytes];                                                                    \
        SimAddress address = cpu_address2(cpu, in);                                                \
        cpu_read_aligned(cpu, address, operand, bytes, SIM_UPDATE);                                \
        Place place = STORED(operand, bytes);                                                      \
        uint64_t before = PLAIN(place);                                                            \
        SimException exception = operation(cpu, place, place, PLAIN(part(r3)));                    \
        cpu_write(cpu, address, operand, bytes);                                                   \
        place_put(cpu, part(r1), before);                                                          \
        if (exception)                                                                             \
            cpu_raise(cpu, exception);                                                             \
    }

/* Fetches an operand that must be on a boundary of its own size, and allow this access. */
static ALWAYS_INLINE void cpu_read_aligned(Cpu *cpu, SimAddress address, uint8_t *bytes,
                                           unsigned size, SimAccess access) {
    OperandCopy copy;
    cpu_require_boundary(cpu, address, size);
    cpu_probe(cpu, address, size, access);
    memcpy(bytes, cpu_view(cpu, address, size, &copy), size);
}

#endif
