/* Runs cases on our own machine. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_MACHINE_H
#define S360_TESTSUITE_DIFFERENTIAL_MACHINE_H

#include "testsuite/sim/support/differential/case.h"

/* With `observed`, an observer is attached, which sends every access down the careful path. */
void machine_run(const Batch *batch, bool observed, Outcome *outcomes);

#endif
