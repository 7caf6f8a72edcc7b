/* ASA carriage control: the first byte of a print record says how to move the paper. */
#ifndef S360_RUNTIME_CARRIAGE_H
#define S360_RUNTIME_CARRIAGE_H

#include "runtime/runtime.h"

bool carriage_is_control(uint8_t byte);

/* Whether to render the first byte of records that are known to carry control, or not known to. */
bool carriage_is_rendered(Carriage choice, bool has_control);

#endif
