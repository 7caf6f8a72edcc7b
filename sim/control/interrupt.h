/* Takes interruptions: stores the old PSW and what goes with it, and loads the new one. */
#ifndef S360_SIM_CONTROL_INTERRUPT_H
#define S360_SIM_CONTROL_INTERRUPT_H

#include "sim/control/state.h"

/* Takes those that the last instruction caused, by cpu->stop and its program events. */
void interrupt_after_instruction(Bare *bare);

/* Takes the most urgent one that can come between instructions. Returns whether there was one. */
bool interrupt_if_due(Bare *bare);

/* The sources that may interrupt now, as their masks in control register 0. */
uint32_t interrupt_enabled_externals(const Bare *bare);

/* Whether an instruction that gives this exception has done its work all the same. */
bool interrupt_completes(unsigned code);

/* Returns whether the class is enabled; if so, the caller raises SIM_MONITOR_EVENT. */
bool interrupt_notes_monitor_call(Bare *bare, unsigned class, SimAddress code);

#endif
