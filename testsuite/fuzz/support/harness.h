/* A harness gives any bytes to one part of the product, and aborts if a law is broken. Harnesses
 * keep their files in the current folder, which must be a scratch folder. */
#ifndef S360_TESTSUITE_FUZZ_HARNESS_H
#define S360_TESTSUITE_FUZZ_HARNESS_H

#include "testsuite/fuzz/support/seeds.h"

#include <stdbool.h>

typedef struct {
    const char *name;
    void (*prepare)(Seeds *seeds); /* adds inputs to start from, and writes what `run` needs */
    void (*run)(Bytes input);
    bool takes_text;
} Harness;

/* NULL past the last. */
const Harness *harness_at(size_t index);

#endif
