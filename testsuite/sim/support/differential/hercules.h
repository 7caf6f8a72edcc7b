/* Runs cases on Hercules. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_HERCULES_H
#define S360_TESTSUITE_DIFFERENTIAL_HERCULES_H

#include "testsuite/sim/support/differential/case.h"

/* Starts Hercules once, with its files in the current folder. Returns how many cases it
 * finished. Unless that is all of them, the files stay. */
size_t hercules_run(const Batch *batch, Outcome *outcomes);

#endif
