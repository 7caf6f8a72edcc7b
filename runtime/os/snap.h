/* The dump that the system writes when a program abends. */
#ifndef S360_RUNTIME_OS_SNAP_H
#define S360_RUNTIME_OS_SNAP_H

#include "runtime/context.h"

/* Writes it if the run has abended, a dump is due, and SYSUDUMP or SYSABEND is bound. */
void snap_after_abend(Runtime *runtime);

#endif
