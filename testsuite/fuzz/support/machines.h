/* Harnesses for the processor, the channels and their media. */
#ifndef S360_TESTSUITE_FUZZ_MACHINES_H
#define S360_TESTSUITE_FUZZ_MACHINES_H

#include "testsuite/fuzz/support/harness.h"

extern const Harness harness_cpu, harness_bare, harness_aws, harness_ckd;

#endif
