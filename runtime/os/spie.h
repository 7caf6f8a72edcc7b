/* Hands program interruptions to the exit routine that SPIE names. */
#ifndef S360_RUNTIME_OS_SPIE_H
#define S360_RUNTIME_OS_SPIE_H

#include "runtime/context.h"

/* Returns false if the program has not asked for this one. */
bool spie_intercept(Runtime *runtime, SimException exception);

#endif
