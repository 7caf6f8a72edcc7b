/* Keeps a run within its limits on instructions, lines and time. */
#ifndef S360_RUNTIME_LIMITS_H
#define S360_RUNTIME_LIMITS_H

#include "runtime/context.h"

/* Time counts against the limit only between these two. */
void limits_start_clock(Runtime *runtime);
void limits_stop_clock(Runtime *runtime);

bool limits_interrupted(const Runtime *runtime);

/* How many instructions may run before the limits are next looked at. If none, the run has ended.
 */
uint64_t limits_next_budget(Runtime *runtime);

/* Counts a record that is about to be written. If it is one too many, the run has ended. */
bool limits_allow_record(Runtime *runtime);

#endif
