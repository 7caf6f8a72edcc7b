/* Explains the use of a DCB that is not open. */
#ifndef S360_RUNTIME_DATA_STRAY_H
#define S360_RUNTIME_DATA_STRAY_H

#include "runtime/ending.h"

/* Ends the run, saying why the DCB at that address is not open. */
void stray_abend(Runtime *runtime, uint32_t address, AbendCode code);

#endif
