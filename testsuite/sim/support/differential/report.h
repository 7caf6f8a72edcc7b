/* Shows a case on which the machines disagree. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_REPORT_H
#define S360_TESTSUITE_DIFFERENTIAL_REPORT_H

#include "testsuite/sim/support/differential/compare.h"

void report_case(const Case *test, uint64_t number);
void report_fault(Trial trial, uint64_t number);

#endif
