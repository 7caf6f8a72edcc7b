/* ASSIST's completion dump. */
#ifndef S360_RUNTIME_ASSIST_COMPLETION_H
#define S360_RUNTIME_ASSIST_COMPLETION_H

#include "runtime/context.h"

/* Prints the dump for a run that has ended with an abend or at a limit. */
void completion_dump(Runtime *runtime);

#endif
