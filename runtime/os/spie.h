/* Hands program interruptions to the exit routine that SPIE or ESPIE names. */
#ifndef S360_RUNTIME_OS_SPIE_H
#define S360_RUNTIME_OS_SPIE_H

#include "runtime/context.h"

/* Returns false if the program has not asked for this one. */
bool spie_intercept(Runtime *runtime, SimException exception);

/* What SPIE and ESPIE share. */
bool espie_intercept(Runtime *runtime, SimException exception);
bool spie_names_code(uint16_t codes, SimException exception);
void spie_end_exit(Runtime *runtime, const Frame *frame);

#endif
