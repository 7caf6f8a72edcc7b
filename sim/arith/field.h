/* Decimal operands of 1 to 16 bytes, moved between storage and a Wide in one piece. */
#ifndef S360_SIM_ARITH_FIELD_H
#define S360_SIM_ARITH_FIELD_H

#include "sim/arith/packed.h"
#include "sim/define.h"

#include <limits.h>

typedef struct {
    SimAddress address;
    unsigned size;
} Field;

FOLDED Field field_first(const Cpu *cpu, const Insn *in) {
    return (Field){cpu_address1(cpu, in), in->l1 + 1u};
}

FOLDED Field field_second(const Cpu *cpu, const Insn *in) {
    return (Field){cpu_address2(cpu, in), in->l2 + 1u};
}

/* Of at most 8 bytes, and not in the 64-bit mode. */
FOLDED Field short_field(const Cpu *cpu, unsigned base, int32_t offset, unsigned length_field) {
    return (Field){cpu_sum(cpu, false, base, offset), length_field % DOUBLEWORD + 1};
}

/* The 1 to 8 bytes before `end`. It reads all 8, which the slack around an operand allows. */
FOLDED uint64_t field_get_tail(const uint8_t *end, unsigned size) {
    return be_get64(end - DOUBLEWORD) & UINT64_MAX >> CHAR_BIT * (DOUBLEWORD - size);
}

FOLDED Wide field_get(const uint8_t *at, unsigned size) {
    if (size <= DOUBLEWORD)
        return field_get_tail(at + size, size);
    const uint8_t *low = at + size - DOUBLEWORD;
    return wide_make(field_get_tail(low, size - DOUBLEWORD), be_get64(low));
}

/* As be_put64, which GCC does a byte at a time if the value was part of a Wide. */
FOLDED void field_put_doubleword(uint8_t *at, uint64_t value) {
    uint64_t bytes = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? value : __builtin_bswap64(value);
    memcpy(at, &bytes, sizeof bytes);
}

FOLDED void field_put_word(uint8_t *at, uint32_t value) {
    uint32_t bytes = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? value : __builtin_bswap32(value);
    memcpy(at, &bytes, sizeof bytes);
}

/* Stores the low `size` bytes, as two pieces of a fixed size that may overlap. */
FOLDED void field_put(uint8_t *at, unsigned size, Wide value) {
    uint64_t low = (uint64_t)value;
    if (size >= DOUBLEWORD) {
        if (size > DOUBLEWORD)
            field_put_doubleword(at, (uint64_t)(value >> CHAR_BIT * (size - DOUBLEWORD)));
        field_put_doubleword(at + size - DOUBLEWORD, low);
    } else if (size >= WORD) {
        field_put_word(at, (uint32_t)(low >> CHAR_BIT * (size - WORD)));
        field_put_word(at + size - WORD, (uint32_t)low);
    } else {
        at[0] = (uint8_t)(low >> CHAR_BIT * (size - 1));
        at[size / 2] = (uint8_t)(low >> CHAR_BIT * ((size - 1) - size / 2));
        at[size - 1] = (uint8_t)low;
    }
}

SELDOM_CALLED Wide field_fetch_carefully(Cpu *cpu, Field field);
SELDOM_CALLED void field_store_carefully(Cpu *cpu, Field field, Wide value);

FOLDED Wide field_fetch(Cpu *cpu, Field field) {
    if (cpu_is_direct(cpu, field.address, field.size, SIM_FETCH))
        return field_get(cpu->storage + field.address, field.size);
    Wide value = field_fetch_carefully(cpu, field);
    return field.size <= DOUBLEWORD ? (uint64_t)value : value; /* tells the compiler so */
}

FOLDED void field_store(Cpu *cpu, Field field, Wide value) {
    if (cpu_is_direct(cpu, field.address, field.size, SIM_STORE))
        field_put(cpu->storage + field.address, field.size, value);
    else
        field_store_carefully(cpu, field, value);
}

/* For an instruction with two lengths, whose body sees its operands as `first` and `second`. Most
 * fields fit a host word, so the compiler makes a copy of the body for just those. */
#define DECIMAL_INSTRUCTION(name)                                                                  \
    FOLDED void on_fields_##name(Cpu *cpu, Field first, Field second);                             \
    static NEVER_INLINE void on_long_fields_##name(Cpu *cpu, const Insn *in) {                     \
        on_fields_##name(cpu, field_first(cpu, in), field_second(cpu, in));                        \
    }                                                                                              \
    INSTRUCTION(name) {                                                                            \
        if (UNLIKELY(in->l1 >= DOUBLEWORD || in->l2 >= DOUBLEWORD || cpu_is_wide(cpu)))            \
            on_long_fields_##name(cpu, in);                                                        \
        else                                                                                       \
            on_fields_##name(cpu, short_field(cpu, in->b1, in->d1, in->l1),                        \
                             short_field(cpu, in->b2, in->d2, in->l2));                            \
    }                                                                                              \
    FOLDED void on_fields_##name(Cpu *cpu, Field first, Field second)

#endif
