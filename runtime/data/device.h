/* What a program can learn of its DD statements, and change in them. */
#ifndef S360_RUNTIME_DATA_DEVICE_H
#define S360_RUNTIME_DATA_DEVICE_H

#include "runtime/data/dcb.h"

/* OPEN TYPE=J: takes the member and the format from the program's copy of the JFCB. */
bool device_apply_jfcb(Runtime *runtime, Dcb *dcb);

#endif
