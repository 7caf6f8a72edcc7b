/* Program-event recording. While it is on the machine takes single steps, and looks back at each.
 */
#ifndef S360_SIM_CONTROL_PER_H
#define S360_SIM_CONTROL_PER_H

#include "sim/control/state.h"

enum { PER_CODE_SHIFT = 16 }; /* from the events' place in control register 9 to a halfword */

bool per_is_on(const Bare *bare);

/* Runs one instruction as cpu_run does, and leaves its events in bare->per_events. */
void per_step(Bare *bare);

/* For each store into an operand, at its logical address. */
void per_note_store(Bare *bare, SimAddress address, size_t size);

#endif
