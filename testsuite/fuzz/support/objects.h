/* Harnesses for what the linker reads. */
#ifndef S360_TESTSUITE_FUZZ_OBJECTS_H
#define S360_TESTSUITE_FUZZ_OBJECTS_H

#include "testsuite/fuzz/support/harness.h"

extern const Harness harness_control, harness_deck, harness_module, harness_xmit, harness_side_file;

#endif
