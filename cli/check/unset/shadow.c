/* The shadow of storage. Its pages cost nothing until they hold a never-set bit. */
#include "cli/check/unset/shadow.h"

enum { FIRST_SIZE = 1 << 18, COPY_UNIT = 4096 };

void shadow_init(Shadow *shadow) {
    shadow->size = FIRST_SIZE;
    shadow->bits = mem_alloc(FIRST_SIZE + SHADOW_SLACK);
    shadow->marks = mem_alloc(FIRST_SIZE + SHADOW_SLACK);
    shadow->copies = mem_alloc(COPIES_KEPT * sizeof *shadow->copies);
}

/* Copying zeros would make the host give them pages. */
static uint8_t *enlarged(uint8_t *bytes, size_t old_size, size_t size) {
    uint8_t *copy = mem_alloc(size + SHADOW_SLACK);
    for (size_t at = 0; at < old_size; at += COPY_UNIT)
        if (shadow_long_run(bytes + at, COPY_UNIT))
            memcpy(copy + at, bytes + at, COPY_UNIT);
    free(bytes);
    return copy;
}

void shadow_grow(Shadow *shadow, size_t size) {
    size = (size_t)align_up(size + size / 2, COPY_UNIT);
    if (size > SIM_MOST_STORAGE)
        size = SIM_MOST_STORAGE;
    shadow->bits = enlarged(shadow->bits, shadow->size, size);
    shadow->marks = enlarged(shadow->marks, shadow->size, size);
    shadow->size = size;
}

void shadow_free(Shadow *shadow) {
    free(shadow->marks);
    free(shadow->bits);
    free(shadow->copies);
}

SimAddress shadow_first(const uint8_t *bytes, SimRange range) {
    SimAddress address = range.start;
    while (address < range.end && shadow_word(bytes + address) == 0)
        address += sizeof(uint64_t);
    while (address < range.end && bytes[address] == 0)
        address++;
    return address < range.end ? address : range.end;
}

void shadow_set(Shadow *shadow, SimRange range) {
    if (range.end > shadow->size)
        range.end = shadow->size;
    SimAddress first = shadow_first(shadow->bits, range);
    if (first < range.end)
        memset(shadow->bits + first, 0, (size_t)(range.end - first));
}

void shadow_unset(Shadow *shadow, SimRange range) {
    memset(shadow->bits + range.start, UINT8_MAX, (size_t)(range.end - range.start));
    for (SimAddress at = range.start; at < range.end && at < range.start + COPIES_KEPT; at++) {
        CopiedByte *copy = &shadow->copies[at % COPIES_KEPT];
        if (copy->address >= range.start && copy->address < range.end)
            *copy = (CopiedByte){0};
    }
}

/* A value's origin is kept with the first of its bytes that is not set. */
static uint32_t first_unset(uint32_t address, unsigned size, uint64_t bits) {
    return address + size + (unsigned)__builtin_clzll(bits) / BYTE_WIDTH - DOUBLEWORD_BYTES;
}

Taint shadow_get(const Shadow *shadow, uint32_t address, unsigned size) {
    uint64_t bits = be_get64(shadow->bits + address) >> (DOUBLEWORD_BYTES - size) * BYTE_WIDTH;
    if (!bits)
        return (Taint){0};
    uint32_t first = first_unset(address, size, bits);
    const CopiedByte *copy = &shadow->copies[first % COPIES_KEPT];
    return (Taint){bits, copy->address == first ? copy->origin : first};
}

void shadow_put(Shadow *shadow, uint32_t address, unsigned size, Taint taint) {
    uint64_t bits = taint.bits & UINT64_MAX >> (DOUBLEWORD_BYTES - size) * BYTE_WIDTH;
    if (size == WORD_BYTES)
        be_put32(shadow->bits + address, (uint32_t)bits);
    else
        be_put(shadow->bits + address, size, bits);
    if (bits) {
        uint32_t first = first_unset(address, size, bits);
        shadow->copies[first % COPIES_KEPT] = (CopiedByte){first, taint.origin};
    }
}
