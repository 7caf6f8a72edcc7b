#include "common/mem.h"

#include "common/compiler.h"
#include "common/sanitizer.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ARENA_ALIGNMENT = 8, FIRST_BLOCK_SIZE = 4096, LARGEST_BLOCK_SIZE = 32 << 20 };
enum { SLOW_GROWTH_START = 128 << 10, SLOW_GROWTH_END = 512 << 10, SLOW_GROWTH_DIVISOR = 16 };

/* Poisoned bytes before each object let the sanitizer see an overrun inside a block. */
enum { ARENA_GAP = ADDRESS_SANITIZER ? ARENA_ALIGNMENT : 0 };

struct ArenaBlock {
    struct ArenaBlock *older;
    size_t size;
    _Alignas(ARENA_ALIGNMENT) char bytes[];
};

static void (*exhaustion_handler)(void) = abort;

void mem_on_exhaustion(void (*handler)(void)) {
    exhaustion_handler = handler;
}

void mem_exhausted(void) {
    exhaustion_handler();
    abort();
}

static void *checked(void *block) {
    if (!block)
        mem_exhausted();
    return block;
}

void *mem_alloc(size_t size) {
    return checked(calloc(1, size ? size : 1));
}

void *mem_resize(void *block, size_t count, size_t item_size) {
    size_t size = 0;
    if (__builtin_mul_overflow(count, item_size, &size))
        return checked(NULL);
    return checked(realloc(block, size ? size : 1));
}

char *mem_strdup(const char *text) {
    return mem_strndup(text, strlen(text));
}

char *mem_strndup(const char *text, size_t length) {
    char *copy = mem_alloc(length + 1);
    if (length)
        memcpy(copy, text, length);
    return copy;
}

char *mem_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = mem_vformat(format, arguments);
    va_end(arguments);
    return text;
}

char *mem_vformat(const char *format, va_list arguments) {
    va_list measured;
    va_copy(measured, arguments);
    int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = mem_alloc(size);
    vsnprintf(text, size, format, arguments);
    return text;
}

/* Blocks double, so a small arena stays small and a large one makes few calls to malloc, for blocks
 * that go back to the system when they are freed. Those of middling size grow slowly, since they
 * may come from the heap, where calloc clears all of the last however little of it is used. */
static size_t size_after(size_t size) {
    bool is_middling = size >= SLOW_GROWTH_START && size < SLOW_GROWTH_END;
    return is_middling ? size + size / SLOW_GROWTH_DIVISOR : 2 * size;
}

static NEVER_INLINE void add_block(Arena *arena, size_t needed) {
    size_t size = arena->newest ? size_after(arena->newest->size) : FIRST_BLOCK_SIZE;
    if (size > LARGEST_BLOCK_SIZE)
        size = LARGEST_BLOCK_SIZE;
    if (size < needed)
        size = needed;
    struct ArenaBlock *block = mem_alloc(sizeof *block + size);
    block->older = arena->newest;
    block->size = size;
    ASAN_POISON_MEMORY_REGION(block->bytes, size);
    arena->newest = block;
    arena->used = 0;
}

static inline void *take(Arena *arena, size_t size, size_t alignment) {
    arena->used = (arena->used + ARENA_GAP + alignment - 1) & ~(alignment - 1);
    if (!arena->newest || arena->used + size > arena->newest->size)
        add_block(arena, size);
    void *start = arena->newest->bytes + arena->used;
    arena->used += size;
    ASAN_UNPOISON_MEMORY_REGION(start, size);
    return start;
}

void *arena_alloc(Arena *arena, size_t size) {
    return take(arena, size, ARENA_ALIGNMENT);
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
    void *copy = arena_alloc(arena, size);
    if (size)
        memcpy(copy, data, size);
    return copy;
}

char *arena_strdup(Arena *arena, const char *text) {
    return arena_strndup(arena, text, strlen(text));
}

char *arena_strndup(Arena *arena, const char *text, size_t length) {
    char *copy = take(arena, length + 1, 1);
    if (length)
        memcpy(copy, text, length);
    return copy;
}

void arena_clear(Arena *arena) {
    if (arena->newest && !arena->newest->older) {
        ASAN_UNPOISON_MEMORY_REGION(arena->newest->bytes, arena->used);
        memset(arena->newest->bytes, 0, arena->used);
        ASAN_POISON_MEMORY_REGION(arena->newest->bytes, arena->used);
    } else {
        arena_free(arena);
    }
    arena->used = 0;
}

void arena_free(Arena *arena) {
    while (arena->newest) {
        struct ArenaBlock *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
    arena->used = 0;
}
