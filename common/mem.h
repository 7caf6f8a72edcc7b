/* Checked allocation. No function here returns NULL, so callers do not test for it. */
#ifndef S360_COMMON_MEM_H
#define S360_COMMON_MEM_H

#include <stdarg.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(format_index, first_argument)                                                  \
    __attribute__((format(printf, format_index, first_argument)))
#define NEVER_NULL __attribute__((returns_nonnull))

/* Sets what happens when memory runs out. The handler must not return; the default aborts. */
void mem_on_exhaustion(void (*handler)(void));

/* For those who get memory in some other way, when they are refused. */
_Noreturn void mem_exhausted(void);

/* Release what these return with free(). Only mem_alloc zeroes its memory. */
NEVER_NULL void *mem_alloc(size_t size);
NEVER_NULL void *mem_resize(void *block, size_t count, size_t item_size);
NEVER_NULL char *mem_strdup(const char *text);
NEVER_NULL char *mem_strndup(const char *text, size_t length);
NEVER_NULL char *mem_format(const char *format, ...) PRINTF_LIKE(1, 2);
NEVER_NULL char *mem_vformat(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

/* Many small objects with one lifetime. A zeroed Arena is empty and ready. */
typedef struct {
    struct ArenaBlock *newest;
    size_t used;
} Arena;

/* Zeroed, and aligned for pointers and 64-bit integers. */
NEVER_NULL void *arena_alloc(Arena *arena, size_t size);
NEVER_NULL void *arena_copy(Arena *arena, const void *data, size_t size);
NEVER_NULL char *arena_strdup(Arena *arena, const char *text);
NEVER_NULL char *arena_strndup(Arena *arena, const char *text, size_t length);

/* Ends the life of every object. Clearing keeps a block for those to come. */
void arena_clear(Arena *arena);
void arena_free(Arena *arena);

#endif
