/* The OS environment: OS/360's linkage and supervisor calls. */
#ifndef S360_RUNTIME_OS_OS_H
#define S360_RUNTIME_OS_OS_H

#include "runtime/context.h"

extern const Supervisor os_supervisor;

#endif
