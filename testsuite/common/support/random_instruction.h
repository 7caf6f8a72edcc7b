/* Random instructions that are valid: the right registers, and no unused bit set. */
#ifndef S360_TESTSUITE_RANDOM_INSTRUCTION_H
#define S360_TESTSUITE_RANDOM_INSTRUCTION_H

#include "common/instruction.h"
#include "testsuite/lib/check.h"

Instruction random_instruction(Random *random, const Opcode *opcode);

#endif
