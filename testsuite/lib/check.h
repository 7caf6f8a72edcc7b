/* For tests written in C. Each check prints one PASS or FAIL line, which the driver counts. */
#ifndef S360_TESTSUITE_CHECK_H
#define S360_TESTSUITE_CHECK_H

#include "common/mem.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* Returns `passed`, so that a failure can go on to print details. */
PRINTF_LIKE(2, 3) static inline bool check(bool passed, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs(passed ? "PASS: " : "FAIL: ", stdout);
    vprintf(format, arguments);
    putchar('\n');
    fflush(stdout);
    va_end(arguments);
    return passed;
}

#define CHECK(condition) check(condition, "line %d: %s", __LINE__, #condition)

/* A number from the environment, so that a property test can be run longer or with a new seed. */
static inline uint64_t check_setting(const char *variable, uint64_t usual) {
    const char *text = getenv(variable);
    return text ? strtoull(text, NULL, 0) : usual;
}

/* SplitMix64: the same numbers on every host. */
typedef struct {
    uint64_t state;
} Random;

static inline Random random_start(void) {
    return (Random){check_setting("S360_SEED", 360)};
}

static inline uint64_t random_next(Random *random) {
    uint64_t mixed = random->state += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    return mixed ^ mixed >> 31;
}

static inline uint32_t random_below(Random *random, uint64_t limit) {
    return (uint32_t)(random_next(random) % limit);
}

#endif
