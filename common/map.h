/* A hash table from byte strings to pointers. A zeroed Map is empty and ready.
 * The map does not copy keys: each must outlive it. */
#ifndef S360_COMMON_MAP_H
#define S360_COMMON_MAP_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *key; /* NULL in a free slot */
    void *value;
    uint32_t length, hash;
} MapSlot;

typedef struct {
    MapSlot *slots; /* in no useful order */
    size_t count, capacity;
} Map;

/* NULL if the key is absent. */
void *map_get(const Map *map, const char *key);
void *map_get_n(const Map *map, const void *key, size_t length);

/* Adds the key, or replaces its value. */
void map_put(Map *map, const char *key, void *value);
void map_put_n(Map *map, const void *key, size_t length, void *value);

/* Removes every key, and keeps the table for those to come. */
void map_clear(Map *map);
void map_free(Map *map);

#endif
