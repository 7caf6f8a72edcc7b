/* The shadow of storage. Its pages cost nothing until they hold a never-set bit. */
#include "cli/check/unset/shadow.h"

enum { FIRST_SIZE = 1 << 18, COPY_UNIT = 4096, MOST_HOPS = 8 };

void shadow_init(Shadow *shadow) {
    shadow->size = FIRST_SIZE;
    shadow->bits = mem_alloc(FIRST_SIZE + SHADOW_SLACK);
    shadow->marks = mem_alloc(FIRST_SIZE + SHADOW_SLACK);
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
}

SimAddress shadow_first(const uint8_t *bytes, SimRange range) {
    SimAddress address = range.start;
    while (address < range.end && word_at(bytes + address) == 0)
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

static void record_move(Shadow *shadow, uint32_t to, uint32_t from, uint32_t size) {
    LongMove move = {to, from, size, ++shadow->era};
    uint32_t first = to / MOVE_BLOCK, last = (to + size - 1) / MOVE_BLOCK;
    for (uint32_t block = first; block <= last && block - first < MOVES_KEPT; block++)
        shadow->moves[block % MOVES_KEPT] = move;
}

/* A move onto itself makes each byte its own origin again. */
void shadow_unset(Shadow *shadow, SimRange range) {
    uint32_t start = (uint32_t)range.start, size = (uint32_t)(range.end - range.start);
    memset(shadow->bits + start, UINT8_MAX, size);
    record_move(shadow, start, start, size);
}

void shadow_move(Shadow *shadow, uint32_t to, uint32_t from, uint32_t size) {
    SimRange source = {from, (SimAddress)from + size};
    if (shadow_first(shadow->bits, source) == source.end) {
        shadow_set(shadow, (SimRange){to, (SimAddress)to + size});
    } else if (size > DOUBLEWORD_BYTES && to - from >= size) {
        memmove(shadow->bits + to, shadow->bits + from, size);
        record_move(shadow, to, from, size);
    } else if (size > 1 && to == from + 1 && shadow->bits[from] == 0) {
        memset(shadow->bits + to, 0, size);
    } else {
        for (uint32_t i = 0; i < size; i++)
            shadow_put(shadow, to + i, 1, shadow_get(shadow, from + i, 1));
    }
}

Origin shadow_trace(const Shadow *shadow, Origin origin) {
    for (int hop = 0; hop < MOST_HOPS && origin < shadow->size && shadow->bits[origin]; hop++)
        origin = shadow_origin(shadow, origin);
    return origin;
}
