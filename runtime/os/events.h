/* Event control blocks, for the services that signal through them. */
#ifndef S360_RUNTIME_OS_EVENTS_H
#define S360_RUNTIME_OS_EVENTS_H

#include "runtime/ending.h"

extern const AbendCode events_endless_wait;

/* Ends the run with `abend` unless the address is that of a word which the program may change. */
bool events_check_ecb(Runtime *runtime, SimAddress ecb, AbendCode abend);

void events_post(Runtime *runtime, SimAddress ecb, uint32_t code);

#endif
