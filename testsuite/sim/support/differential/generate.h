/* Makes cases from the rows of the opcode table. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_GENERATE_H
#define S360_TESTSUITE_DIFFERENTIAL_GENERATE_H

#include "testsuite/sim/support/differential/case.h"
#include "testsuite/sim/support/values.h"

/* Whether two correct machines must agree on what this row does in the problem state. */
bool generate_covers(const Opcode *opcode);

void generate_case(Random *random, const Opcode *opcode, uint32_t storage_size, Case *test);

#endif
