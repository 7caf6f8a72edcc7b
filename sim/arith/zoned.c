/* PACK, UNPK and MVO, which move digits without checking them. They are defined a byte at a time
 * from the right. That shows only where the operands overlap; otherwise we move whole words. */
#include "common/word.h"
#include "sim/arith/field.h"
#include "sim/define.h"

#define NUMERICS EVERY_BYTE(DIGIT_MASK)

FOLDED bool overlap(const Cpu *cpu, Field a, Field b) {
    return cpu_wrap(cpu, a.address - b.address) < b.size ||
           cpu_wrap(cpu, b.address - a.address) < a.size;
}

static uint8_t swap_halves(uint8_t byte) {
    return (uint8_t)(byte << DIGIT_BITS | byte >> DIGIT_BITS);
}

/* The right halves of eight bytes, side by side. */
FOLDED uint64_t gather_numerics(uint64_t bytes) {
    bytes &= NUMERICS;
    bytes = (bytes | bytes >> 4) & UINT64_C(0x00FF00FF00FF00FF);
    bytes = (bytes | bytes >> 8) & UINT64_C(0x0000FFFF0000FFFF);
    return (uint32_t)(bytes | bytes >> 16);
}

/* Eight digits, each in a byte of its own under a zone. */
FOLDED uint64_t spread_digits(uint32_t digits, uint8_t zone) {
    uint64_t bytes = digits;
    bytes = (bytes | bytes << 16) & UINT64_C(0x0000FFFF0000FFFF);
    bytes = (bytes | bytes << 8) & UINT64_C(0x00FF00FF00FF00FF);
    return ((bytes | bytes << 4) & NUMERICS) | EVERY_BYTE(zone);
}

FOLDED Wide pack(Wide zoned) {
    uint64_t digits = gather_numerics(wide_high(zoned)) << 32 | gather_numerics((uint64_t)zoned);
    return (Wide)digits << DIGIT_BITS | (uint8_t)zoned >> DIGIT_BITS;
}

FOLDED Wide unpack(Wide packed, uint8_t zone) {
    uint64_t digits = (uint64_t)(packed >> DIGIT_BITS);
    uint64_t low = spread_digits((uint32_t)digits, zone) & ~(uint64_t)UINT8_MAX;
    return wide_make(spread_digits((uint32_t)(digits >> 32), zone),
                     low | swap_halves((uint8_t)packed));
}

/* Takes the last byte off a field. One that is used up gives zeros. */
static uint8_t take_last(Cpu *cpu, Field *field) {
    return field->size == 0 ? 0 : cpu_fetch_byte(cpu, field->address + --field->size);
}

/* Fills the last byte of a field, if any is left, and takes it off. */
static void put_last(Cpu *cpu, Field *field, unsigned byte) {
    if (field->size > 0)
        cpu_store_byte(cpu, field->address + --field->size, (uint8_t)byte);
}

/* So that an exception comes before any byte has changed. */
static void probe_both(Cpu *cpu, Field to, Field from) {
    cpu_probe(cpu, from.address, from.size, SIM_FETCH);
    cpu_probe(cpu, to.address, to.size, SIM_STORE);
}

static NEVER_INLINE void pack_overlapping(Cpu *cpu, Field to, Field from) {
    probe_both(cpu, to, from);
    put_last(cpu, &to, swap_halves(take_last(cpu, &from)));
    while (to.size > 0) {
        unsigned right = take_last(cpu, &from) & DIGIT_MASK;
        put_last(cpu, &to, (unsigned)take_last(cpu, &from) << DIGIT_BITS | right);
    }
}

static NEVER_INLINE void unpack_overlapping(Cpu *cpu, Field to, Field from) {
    probe_both(cpu, to, from);
    put_last(cpu, &to, swap_halves(take_last(cpu, &from)));
    while (to.size > 0) {
        unsigned digits = take_last(cpu, &from);
        put_last(cpu, &to, packed_zone(cpu->ascii) | (digits & DIGIT_MASK));
        put_last(cpu, &to, packed_zone(cpu->ascii) | digits >> DIGIT_BITS);
    }
}

static unsigned last_digit(Cpu *cpu, Field field) {
    return take_last(cpu, &field) & DIGIT_MASK;
}

static NEVER_INLINE void offset_overlapping(Cpu *cpu, Field to, Field from) {
    probe_both(cpu, to, from);
    unsigned right = last_digit(cpu, to);
    while (to.size > 0) {
        unsigned digits = take_last(cpu, &from);
        put_last(cpu, &to, digits << DIGIT_BITS | right);
        right = digits >> DIGIT_BITS;
    }
}

DECIMAL_INSTRUCTION(PACK) {
    if (overlap(cpu, first, second))
        pack_overlapping(cpu, first, second);
    else
        field_store(cpu, first, pack(field_fetch(cpu, second)));
}

DECIMAL_INSTRUCTION(UNPK) {
    if (overlap(cpu, first, second))
        unpack_overlapping(cpu, first, second);
    else
        field_store(cpu, first, unpack(field_fetch(cpu, second), packed_zone(cpu->ascii)));
}

DECIMAL_INSTRUCTION(MVO) {
    if (overlap(cpu, first, second)) {
        offset_overlapping(cpu, first, second);
    } else {
        Wide digits = field_fetch(cpu, second);
        field_store(cpu, first, digits << DIGIT_BITS | last_digit(cpu, first));
    }
}
