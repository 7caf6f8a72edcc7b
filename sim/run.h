/* The processor and its run loop, as the rest of the simulator sees them. */
#ifndef S360_SIM_RUN_H
#define S360_SIM_RUN_H

#include "sim/cpu.h"

Cpu *cpu_create(const SimConfig *config, struct Bare *bare);
void cpu_prepare_to_run(Cpu *cpu);

/* As sim_run, but it leaves its answer in cpu->stop, and adds to the long work of earlier calls. */
void cpu_run(Cpu *cpu, uint64_t budget);
bool cpu_has_worked_long(const Cpu *cpu);

#endif
