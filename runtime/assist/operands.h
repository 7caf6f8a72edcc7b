/* Evaluates the operands of instructions that the runtime decodes for itself. */
#ifndef S360_RUNTIME_ASSIST_OPERANDS_H
#define S360_RUNTIME_ASSIST_OPERANDS_H

#include "common/instruction.h"
#include "sim/sim.h"

static inline SimAddress operand_address(const Sim *sim, const InstructionOperand *operand) {
    SimAddress address = (SimAddress)operand->value;
    if (operand->base)
        address += sim_wide_register(sim, operand->base);
    if (operand->index)
        address += sim_wide_register(sim, operand->index);
    return sim_wrap(sim, address);
}

#endif
