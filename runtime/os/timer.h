/* The task's one timer, which STIMER sets. */
#ifndef S360_RUNTIME_OS_TIMER_H
#define S360_RUNTIME_OS_TIMER_H

#include "runtime/context.h"

/* Enters the exit routine if it is due. Returns how many instructions may run until it next is. */
uint64_t timer_dispatch(Runtime *runtime);

/* Whether an exit routine will run if the task only waits. */
bool timer_can_end_wait(const Runtime *runtime);

/* Lets the time pass and enters that routine. `frame` says what follows it, which must start with
 * timer_leave_exit. */
void timer_wait_for_exit(Runtime *runtime, Frame frame);
void timer_leave_exit(Runtime *runtime, const Frame *frame);

#endif
