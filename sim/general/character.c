/* Operations on fields of up to 256 bytes. The result is always that of going a byte at a time from
 * the left, which shows when the first operand starts inside the second. */
#include "common/word.h"
#include "sim/general/forms.h"

enum { CHUNK = 16, NUMERIC_BITS = 0x0F, ZONE_BITS = 0xF0, TABLE_SIZE = 256 };

static inline bool starts_inside(const uint8_t *first, const uint8_t *second, size_t size) {
    return (size_t)(first - second - 1) < size - 1;
}

/* Moves from `unit` to twice `unit` bytes, as two units that may overlap. */
static ALWAYS_INLINE void move_ends(uint8_t *to, const uint8_t *from, size_t size, size_t unit) {
    uint8_t head[CHUNK], tail[CHUNK];
    memcpy(head, from, unit);
    memcpy(tail, from + size - unit, unit);
    memcpy(to, head, unit);
    memcpy(to + size - unit, tail, unit);
}

/* Fields are short, and a call to memmove would cost more than the move. */
static ALWAYS_INLINE void move_field(uint8_t *to, const uint8_t *from, size_t size) {
    if (size > CHUNK) {
        for (; size > 2 * CHUNK; size -= CHUNK, to += CHUNK, from += CHUNK)
            move_ends(to, from, CHUNK, CHUNK);
        move_ends(to, from, size, CHUNK);
    } else if (size > DOUBLEWORD) {
        move_ends(to, from, size, DOUBLEWORD);
    } else if (size > WORD) {
        move_ends(to, from, size, WORD);
    } else if (size >= HALFWORD) {
        move_ends(to, from, size, HALFWORD);
    } else {
        *to = *from;
    }
}

static ALWAYS_INLINE void propagate(uint8_t *first, const uint8_t *second, size_t size) {
    size_t i = 0;
    if (first == second + 1) {
        uint64_t repeated = EVERY_BYTE(*second);
        for (; i + DOUBLEWORD <= size; i += DOUBLEWORD)
            memcpy(first + i, &repeated, DOUBLEWORD);
    }
    for (; i < size; i++)
        first[i] = second[i];
}

FIELDS_INSTRUCTION(MVC, SIM_STORE) {
    if (UNLIKELY(starts_inside(first, second, size)))
        propagate(first, second, size);
    else
        move_field(first, second, size);
}

/* Of fields longer than a doubleword: where the first one that differs starts, or else the last,
 * which may overlap the one before. */
static ALWAYS_INLINE size_t deciding_doubleword(const uint8_t *first, const uint8_t *second,
                                                size_t size) {
    size_t at = 0, last = size - DOUBLEWORD;
    while (word_at(first + at) == word_at(second + at)) {
        at += DOUBLEWORD;
        if (at >= last)
            return last;
    }
    return at;
}

/* A short field is read with the slack past it, which is shifted out. */
FIELDS_INSTRUCTION(CLC, SIM_FETCH) {
    size_t at = size > DOUBLEWORD ? deciding_doubleword(first, second, size) : 0;
    size_t excess = size > DOUBLEWORD ? 0 : (DOUBLEWORD - size) * BYTE_BITS;
    uint64_t left = be_get64(first + at) >> excess, right = be_get64(second + at) >> excess;
    cpu_set_cc_by_sign(cpu, (int64_t)(left > right) - (int64_t)(left < right));
}

/* Treats each of eight bytes alike and apart. */
typedef uint64_t Combination(uint64_t first, uint64_t second);

/* Returns whether any bit of the result is one. */
static ALWAYS_INLINE bool combine(uint8_t *first, const uint8_t *second, size_t size,
                                  Combination *combination) {
    uint64_t ones = 0;
    size_t i = 0;
    if (!starts_inside(first, second, DOUBLEWORD)) {
        for (; i + DOUBLEWORD <= size; i += DOUBLEWORD) {
            uint64_t bytes = combination(word_at(first + i), word_at(second + i));
            memcpy(first + i, &bytes, DOUBLEWORD);
            ones |= bytes;
        }
    }
    for (; i < size; i++) {
        first[i] = (uint8_t)combination(first[i], second[i]);
        ones |= first[i];
    }
    return ones != 0;
}

static inline uint64_t and_bytes(uint64_t first, uint64_t second) {
    return first & second;
}

static inline uint64_t or_bytes(uint64_t first, uint64_t second) {
    return first | second;
}

static inline uint64_t xor_bytes(uint64_t first, uint64_t second) {
    return first ^ second;
}

static inline uint64_t take_numerics(uint64_t first, uint64_t second) {
    return (first & EVERY_BYTE(ZONE_BITS)) | (second & EVERY_BYTE(NUMERIC_BITS));
}

static inline uint64_t take_zones(uint64_t first, uint64_t second) {
    return (first & EVERY_BYTE(NUMERIC_BITS)) | (second & EVERY_BYTE(ZONE_BITS));
}

FIELDS_INSTRUCTION(NC, SIM_UPDATE) {
    cpu_set_cc_by_bits(cpu, combine(first, second, size, and_bytes));
}

FIELDS_INSTRUCTION(OC, SIM_UPDATE) {
    cpu_set_cc_by_bits(cpu, combine(first, second, size, or_bytes));
}

FIELDS_INSTRUCTION(XC, SIM_UPDATE) {
    cpu_set_cc_by_bits(cpu, combine(first, second, size, xor_bytes));
}

FIELDS_INSTRUCTION(MVN, SIM_UPDATE) {
    combine(first, second, size, take_numerics);
}

FIELDS_INSTRUCTION(MVZ, SIM_UPDATE) {
    combine(first, second, size, take_zones);
}

/* The second address is that of the operand's rightmost byte. */
INSTRUCTION(MVCIN) {
    OperandCopy copy;
    uint8_t reversed[LONGEST_OPERAND];
    size_t size = in->l1 + 1U;
    const uint8_t *source = cpu_view(cpu, cpu_address2(cpu, in) - in->l1, size, &copy);
    for (size_t i = 0; i < size; i++)
        reversed[i] = source[in->l1 - i];
    cpu_write(cpu, cpu_address1(cpu, in), reversed, size);
}

/* Only the bytes of a table that are selected need be accessible. */
static void translate_carefully(Cpu *cpu, SimAddress field, SimAddress table, size_t size) {
    OperandCopy copy;
    cpu_probe(cpu, field, size, SIM_UPDATE);
    const uint8_t *arguments = cpu_view(cpu, field, size, &copy);
    for (size_t i = 0; i < size; i++)
        cpu_probe(cpu, table + arguments[i], 1, SIM_FETCH);
    for (size_t i = 0; i < size; i++)
        cpu_store_byte(cpu, field + i, cpu_fetch_byte(cpu, table + arguments[i]));
}

INSTRUCTION(TR) {
    SimAddress field = cpu_address1(cpu, in), table = cpu_address2(cpu, in);
    size_t size = in->l1 + 1U;
    if (!cpu_locate(cpu, &field, size, SIM_UPDATE) ||
        !cpu_locate(cpu, &table, TABLE_SIZE, SIM_FETCH)) {
        translate_carefully(cpu, cpu_address1(cpu, in), cpu_address2(cpu, in), size);
        return;
    }
    uint8_t *bytes = cpu->storage + field;
    const uint8_t *functions = cpu->storage + table;
    for (size_t i = 0; i < size; i++)
        bytes[i] = functions[bytes[i]];
}

/* How many bytes can be seen at once to have a function byte of zero. */
static size_t skip_zero_functions(const Cpu *cpu, SimAddress field, SimAddress table, size_t size) {
    if (!cpu_locate(cpu, &field, size, SIM_FETCH) ||
        !cpu_locate(cpu, &table, TABLE_SIZE, SIM_FETCH))
        return 0;
    const uint8_t *bytes = cpu->storage + field, *functions = cpu->storage + table;
    size_t i = 0;
    while (i < size && !functions[bytes[i]])
        i++;
    return i;
}

INSTRUCTION(TRT) {
    SimAddress field = cpu_address1(cpu, in), table = cpu_address2(cpu, in);
    size_t size = in->l1 + 1U;
    for (size_t i = skip_zero_functions(cpu, field, table, size); i < size; i++) {
        uint8_t function = cpu_fetch_byte(cpu, table + cpu_fetch_byte(cpu, field + i));
        if (function) {
            cpu_insert_address(cpu, 1, field + i);
            cpu_insert_byte(cpu, 2, function);
            cpu_set_cc(cpu, i + 1 < size ? 1 : 2);
            return;
        }
    }
    cpu_set_cc(cpu, 0);
}
