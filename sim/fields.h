/* Puts an instruction's operands in the fields of an Insn, under IBM's names for them. */
#ifndef S360_SIM_FIELDS_H
#define S360_SIM_FIELDS_H

#include "common/instruction.h"
#include "sim/cpu.h"

void fields_place(Insn *in, const Instruction *instruction);

#endif
