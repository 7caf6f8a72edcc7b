/* The storage images that run a batch: a driver, and a record for each case. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_GUEST_H
#define S360_TESTSUITE_DIFFERENTIAL_GUEST_H

#include "testsuite/sim/support/differential/case.h"

enum { GUEST_MAX_CASES = 10000 };

typedef struct {
    size_t (*size)(const Batch *batch);
    /* `image` is zeroed, and has that size. */
    void (*build)(uint8_t *image, const Batch *batch);
    /* Reads the image as the run left it. Returns how many cases were finished. */
    size_t (*read)(const uint8_t *image, const Batch *batch, Outcome *outcomes);
} Guest;

/* For bare machines. These start from the restart PSW and end in a disabled wait. */
extern const Guest guest_370, guest_z;

/* A Linux program, loaded at address 0. At its end it writes its image to standard output. */
extern const Guest guest_linux;

enum { GUEST_LINUX_ENTRY = 0x80000 };

#endif
