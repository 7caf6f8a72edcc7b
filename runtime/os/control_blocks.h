/* The few control blocks that programs look at: the CVT, TCB, ASCB and TIOT. */
#ifndef S360_RUNTIME_OS_CONTROL_BLOCKS_H
#define S360_RUNTIME_OS_CONTROL_BLOCKS_H

#include "runtime/context.h"

void control_blocks_build(Runtime *runtime);

/* Brings the date in the CVT up to the clock. */
void control_blocks_set_date(Runtime *runtime);

#endif
