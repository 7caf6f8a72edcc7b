/* Growable arrays of any type. A zeroed one is empty and ready.
 *
 *     VEC(Symbol) symbols = {0};
 *     vec_push(&symbols, symbol);
 *
 * The macros evaluate `vec` more than once. Growing moves the items. */
#ifndef S360_COMMON_VEC_H
#define S360_COMMON_VEC_H

#include "common/mem.h"

#include <stdlib.h>

#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be parenthesized */      \
        size_t count, capacity;                                                                    \
    }

NEVER_NULL static inline void *vec_grown(void *items, size_t *capacity, size_t needed,
                                         size_t item_size) {
    if (items && needed <= *capacity)
        return items;
    size_t doubled = *capacity ? 2 * *capacity : 4;
    *capacity = needed > doubled ? needed : doubled;
    return mem_resize(items, *capacity, item_size);
}

/* Makes room for `extra` more items. */
#define vec_reserve(vec, extra)                                                                    \
    ((vec)->items =                                                                                \
         vec_grown((vec)->items, &(vec)->capacity, (vec)->count + (extra), sizeof *(vec)->items))

#define vec_push(vec, ...)                                                                         \
    (vec_reserve(vec, 1), (vec)->items[(vec)->count] = (__VA_ARGS__), (void)(vec)->count++)

#define vec_last(vec) (&(vec)->items[(vec)->count - 1])

#define vec_sort(vec, compare)                                                                     \
    ((vec)->count > 1 ? qsort((vec)->items, (vec)->count, sizeof *(vec)->items, compare) : (void)0)

#define vec_free(vec)                                                                              \
    (free((vec)->items), (vec)->items = NULL, (void)((vec)->count = (vec)->capacity = 0))

#endif
