/* The opening that happens without an OPEN. */
#ifndef S360_RUNTIME_DATA_OPEN_H
#define S360_RUNTIME_DATA_OPEN_H

#include "runtime/data/dcb.h"

/* In a concatenation of unlike data sets, closes the DCB, which frees `dcb`, and opens it for the
 * next. Returns false, having done nothing, if there is no such next one. */
bool open_next_part(Runtime *runtime, Dcb *dcb);

#endif
