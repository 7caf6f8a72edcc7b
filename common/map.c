#include "common/map.h"

#include "common/mem.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 16 };

/* FNV-1a, with the high bits folded down because only the low ones pick a slot. */
static uint32_t hash_of(const uint8_t *key, size_t length) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ key[i]) * 16777619U;
    return hash ^ hash >> 15;
}

/* The slot that holds the key, or the free one where it belongs. */
static inline MapSlot *find_slot(const Map *map, const void *key, size_t length, uint32_t hash) {
    for (size_t i = hash;; i++) {
        MapSlot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key ||
            (slot->hash == hash && slot->length == length && memcmp(slot->key, key, length) == 0))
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

void map_free(Map *map) {
    free(map->slots);
    *map = (Map){0};
}
