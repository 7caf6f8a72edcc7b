/* Runs cases on qemu-s390x, as a Linux program. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_QEMU_H
#define S360_TESTSUITE_DIFFERENTIAL_QEMU_H

#include "testsuite/sim/support/differential/case.h"

/* As hercules_run, but a run that fails has finished no case. */
size_t qemu_run(const Batch *batch, Outcome *outcomes);

#endif
