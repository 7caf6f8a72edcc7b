/* Conversion among UTF-8, UTF-16 and UTF-32. The machine's rules are looser than Unicode's unless
 * the mask asks for well-formed input, so common/utf8.h does not serve. */
#include "sim/strings/operands.h"

enum { WELL_FORMED = 1 }; /* in the mask */

enum {
    HIGH_SURROGATES = 0xD800,
    LOW_SURROGATES = 0xDC00,
    SURROGATE_BITS = 10,
    SURROGATE_MASK = (1 << SURROGATE_BITS) - 1,
    SUPPLEMENTARY = 0x10000,
    LAST_CHARACTER = 0x10FFFF,
    CONTINUATION = 0x80,
    CONTINUATION_BITS = 6,
    CONTINUATION_MASK = (1 << CONTINUATION_BITS) - 1,
};

/* The condition codes, and a value for going on. */
typedef enum { SOURCE_ENDED, TARGET_FULL, INVALID, UNFINISHED = CC_UNFINISHED, GOING } Status;

typedef struct {
    Status status;
    uint32_t value;
    unsigned size;
    bool is_supplementary; /* was written as one, whatever its value */
} Character;

typedef Character Reader(Cpu *cpu, const String *source, bool strict);

/* Returns the size. */
typedef unsigned Writer(Character character, uint8_t bytes[WORD]);

static bool is_surrogate(uint32_t value, uint32_t first) {
    return (value & ~(uint32_t)SURROGATE_MASK) == first;
}

/* For each size of a UTF-8 sequence, the marks in its first byte and the least value for it. */
static const struct {
    uint8_t marks;
    uint32_t least;
} utf8_forms[] = {[1] = {0x00, 0}, {0xC0, 0x80}, {0xE0, 0x800}, {0xF0, SUPPLEMENTARY}, {0xF8, 0}};

/* 0 if no sequence starts so. */
static unsigned utf8_size(uint8_t first, bool strict) {
    enum { FIRST_STRICT = 0xC2, LAST_STRICT = 0xF4 };
    if (first < CONTINUATION)
        return 1;
    if (strict && (first < FIRST_STRICT || first > LAST_STRICT))
        return 0;
    for (unsigned size = 2; size <= WORD; size++)
        if (first >= utf8_forms[size].marks && first < utf8_forms[size + 1].marks)
            return size;
    return 0;
}

static bool is_scalar(uint32_t value) {
    return value <= LAST_CHARACTER && !is_surrogate(value, HIGH_SURROGATES) &&
           !is_surrogate(value, LOW_SURROGATES);
}

static Character read_utf8(Cpu *cpu, const String *source, bool strict) {
    if (source->length == 0)
        return (Character){.status = SOURCE_ENDED};
    uint8_t first = cpu_fetch_byte(cpu, source->address);
    unsigned size = utf8_size(first, strict);
    if (size == 0 || size > source->length)
        return (Character){.status = size ? SOURCE_ENDED : INVALID};
    uint32_t value = first ^ utf8_forms[size].marks;
    bool well_formed = true;
    for (unsigned i = 1; i < size; i++) {
        uint8_t byte = cpu_fetch_byte(cpu, source->address + i);
        well_formed &= (byte & ~CONTINUATION_MASK) == CONTINUATION;
        value = value << CONTINUATION_BITS | (byte & CONTINUATION_MASK);
    }
    well_formed &= value >= utf8_forms[size].least && is_scalar(value);
    return (Character){well_formed || !strict ? GOING : INVALID, value, size, size == WORD};
}

/* A low surrogate by itself is converted like any other character. */
static Character read_utf16(Cpu *cpu, const String *source, bool strict) {
    if (source->length < HALFWORD)
        return (Character){.status = SOURCE_ENDED};
    uint32_t high = (uint32_t)cpu_fetch_number(cpu, source->address, HALFWORD);
    if (!is_surrogate(high, HIGH_SURROGATES))
        return (Character){GOING, high, HALFWORD, false};
    if (source->length < WORD)
        return (Character){.status = SOURCE_ENDED};
    uint32_t low = (uint32_t)cpu_fetch_number(cpu, source->address + HALFWORD, HALFWORD);
    uint32_t offset = (high & SURROGATE_MASK) << SURROGATE_BITS | (low & SURROGATE_MASK);
    bool valid = !strict || is_surrogate(low, LOW_SURROGATES);
    return (Character){valid ? GOING : INVALID, SUPPLEMENTARY + offset, WORD, true};
}

static Character read_utf32(Cpu *cpu, const String *source, bool strict) {
    (void)strict;
    if (source->length < WORD)
        return (Character){.status = SOURCE_ENDED};
    uint32_t value = (uint32_t)cpu_fetch_number(cpu, source->address, WORD);
    bool valid = value <= LAST_CHARACTER && !is_surrogate(value, HIGH_SURROGATES);
    return (Character){valid ? GOING : INVALID, value, WORD, value >= SUPPLEMENTARY};
}

static unsigned write_utf8(Character character, uint8_t bytes[WORD]) {
    uint32_t value = character.value;
    unsigned size = WORD;
    while (value < utf8_forms[size].least)
        size--;
    for (unsigned i = size - 1; i > 0; i--, value >>= CONTINUATION_BITS)
        bytes[i] = CONTINUATION | (value & CONTINUATION_MASK);
    bytes[0] = (uint8_t)(utf8_forms[size].marks | value);
    return size;
}

static unsigned write_utf16(Character character, uint8_t bytes[WORD]) {
    if (!character.is_supplementary) {
        be_put16(bytes, (uint16_t)character.value);
        return HALFWORD;
    }
    uint32_t offset = character.value - SUPPLEMENTARY;
    be_put16(bytes, HIGH_SURROGATES | (offset >> SURROGATE_BITS & SURROGATE_MASK));
    be_put16(bytes + HALFWORD, LOW_SURROGATES | (offset & SURROGATE_MASK));
    return WORD;
}

static unsigned write_utf32(Character character, uint8_t bytes[WORD]) {
    be_put32(bytes, character.value);
    return WORD;
}

static Status put(Cpu *cpu, String *target, Character character, Writer *write) {
    uint8_t bytes[WORD];
    unsigned size = write(character, bytes);
    if (size > target->length)
        return TARGET_FULL;
    cpu_write(cpu, target->address, bytes, size);
    string_advance(cpu, target, size);
    return GOING;
}

static void convert(Cpu *cpu, const Insn *in, Reader *read, Writer *write) {
    String target = string_at(cpu, in->r1), source = string_at(cpu, in->r2);
    Status status = GOING;
    size_t total = 0;
    while (status == GOING && total < STRING_LIMIT) {
        Character character = read(cpu, &source, in->m3 & WELL_FORMED);
        status = character.status == GOING ? put(cpu, &target, character, write) : character.status;
        if (status == GOING)
            string_advance(cpu, &source, character.size);
        total += character.size;
    }
    string_finish(cpu, status == GOING ? UNFINISHED : status, total);
}

#define CONVERSION(name, read, write)                                                              \
    INSTRUCTION(name) {                                                                            \
        convert(cpu, in, read, write);                                                             \
    }

CONVERSION(CU12, read_utf8, write_utf16)
CONVERSION(CU14, read_utf8, write_utf32)
CONVERSION(CU21, read_utf16, write_utf8)
CONVERSION(CU24, read_utf16, write_utf32)
CONVERSION(CU41, read_utf32, write_utf8)
CONVERSION(CU42, read_utf32, write_utf16)
