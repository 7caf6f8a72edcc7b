#include "common/map.h"

#include "common/mem.h"
#include "common/word.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 16, WORD_SIZE = sizeof(uint64_t) };

/* Multiplying carries each bit upwards only, so the high half is folded down before and after. */
static uint64_t mix(uint64_t bits) {
    bits = (bits ^ bits >> 32) * WORD_HASH_FACTOR;
    return bits ^ bits >> 32;
}

static inline uint32_t hash_of(const uint8_t *key, size_t length) {
    uint64_t hash = length;
    for (; length > WORD_SIZE; key += WORD_SIZE, length -= WORD_SIZE)
        hash = mix(hash + word_of(key, WORD_SIZE));
    return (uint32_t)mix(mix(hash + word_of(key, length)));
}

static inline bool same_bytes(const void *a, const void *b, size_t length) {
    return length <= WORD_SIZE ? word_of(a, length) == word_of(b, length)
                               : memcmp(a, b, length) == 0;
}

/* The slot that holds the key, or the free one where it belongs. */
static inline MapSlot *find_slot(const Map *map, const void *key, size_t length, uint32_t hash) {
    for (size_t i = hash;; i++) {
        MapSlot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key ||
            (slot->hash == hash && slot->length == length && same_bytes(slot->key, key, length)))
            return slot;
    }
}

static void grow(Map *map) {
    Map old = *map;
    map->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    map->slots = mem_alloc(map->capacity * sizeof *map->slots);
    for (size_t i = 0; i < old.capacity; i++) {
        const MapSlot *slot = &old.slots[i];
        if (slot->key)
            *find_slot(map, slot->key, slot->length, slot->hash) = *slot;
    }
    free(old.slots);
}

void *map_get(const Map *map, const char *key) {
    return map_get_n(map, key, strlen(key));
}

void *map_get_n(const Map *map, const void *key, size_t length) {
    return map->count ? find_slot(map, key, length, hash_of(key, length))->value : NULL;
}

void map_put(Map *map, const char *key, void *value) {
    map_put_n(map, key, strlen(key), value);
}

void map_put_n(Map *map, const void *key, size_t length, void *value) {
    if (4 * (map->count + 1) > 3 * map->capacity)
        grow(map);
    uint32_t hash = hash_of(key, length);
    MapSlot *slot = find_slot(map, key, length, hash);
    if (!slot->key)
        map->count++;
    *slot = (MapSlot){key, value, (uint32_t)length, hash};
}

/* A sparse table is given up, so that clearing it often cannot take more time than filling it did.
 */
void map_clear(Map *map) {
    if (map->capacity > 4 * map->count + 4 * FIRST_CAPACITY)
        map_free(map);
    if (map->count > 0)
        memset(map->slots, 0, map->capacity * sizeof *map->slots);
    map->count = 0;
}

void map_free(Map *map) {
    free(map->slots);
    *map = (Map){0};
}
