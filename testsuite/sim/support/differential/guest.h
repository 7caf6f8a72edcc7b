/* The storage image that runs a batch on a bare System/370: a driver, and a record for each case.
 * It starts from the restart PSW and ends in a disabled wait. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_GUEST_H
#define S360_TESTSUITE_DIFFERENTIAL_GUEST_H

#include "testsuite/sim/support/differential/case.h"

enum { GUEST_MAX_CASES = 10000 };

size_t guest_image_size(const Batch *batch);

/* `image` is zeroed, and has that size. */
void guest_build(uint8_t *image, const Batch *batch);

/* Reads the image as the run left it. Returns how many cases were finished. */
size_t guest_read(const uint8_t *image, const Batch *batch, Outcome *outcomes);

#endif
