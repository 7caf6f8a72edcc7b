/* Makes cases from the rows of the opcode table. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_GENERATE_H
#define S360_TESTSUITE_DIFFERENTIAL_GENERATE_H

#include "testsuite/sim/support/differential/case.h"
#include "testsuite/sim/support/values.h"

/* Whether this row belongs in that kind of batch. */
bool generate_covers(const Opcode *opcode, const Batch *batch);

void generate_case(Random *random, const Opcode *opcode, const Batch *batch, Case *test);

#endif
