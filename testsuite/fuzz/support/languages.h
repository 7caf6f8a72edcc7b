/* Harnesses for what people type. */
#ifndef S360_TESTSUITE_FUZZ_LANGUAGES_H
#define S360_TESTSUITE_FUZZ_LANGUAGES_H

#include "testsuite/fuzz/support/harness.h"

extern const Harness harness_text, harness_source, harness_macro, harness_program, harness_jcl,
    harness_debugger, harness_options;

#endif
