/* What the run loop needs of a new processor. */
#ifndef S360_SIM_RUN_H
#define S360_SIM_RUN_H

#include "sim/cpu.h"

void cpu_prepare_to_run(Cpu *cpu);

#endif
