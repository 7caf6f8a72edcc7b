/* Hands abends to the recovery routines that ESTAE and STAE name. */
#ifndef S360_RUNTIME_OS_RECOVERY_H
#define S360_RUNTIME_OS_RECOVERY_H

#include "runtime/context.h"

/* The run has just abended. If a routine is there to take that, the run goes on in it. */
void recovery_take_abend(Runtime *runtime);

/* Cancels the routines of programs that have returned. */
void recovery_after_return(Runtime *runtime);

/* Cancels those of the running program, unless they asked to outlast XCTL. */
void recovery_after_xctl(Runtime *runtime);

#endif
