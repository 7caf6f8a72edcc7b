/* One stretch of the host's addresses, for the processor, its storage, and the tables that have an
 * entry for each byte or page of that. The host supplies memory only for what is touched. */
#ifndef S360_SIM_SPACE_H
#define S360_SIM_SPACE_H

#include "sim/cpu.h"

/* All zeros, but for the sizes and the pointers to the tables. Storage is halved for as long as the
 * host refuses; when it refuses `least` too, memory is exhausted. */
Cpu *space_create(size_t wanted, size_t least);
void space_free(Cpu *cpu);

#endif
