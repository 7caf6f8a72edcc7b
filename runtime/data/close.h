/* What OPEN needs of CLOSE. */
#ifndef S360_RUNTIME_DATA_CLOSE_H
#define S360_RUNTIME_DATA_CLOSE_H

#include "runtime/data/dcb.h"

/* Closes the files of an open DCB at that address if the program has since put a new DCB there. */
void close_if_overwritten(Runtime *runtime, SimAddress address);

/* Frees `dcb`. */
void close_dcb(Runtime *runtime, Dcb *dcb);

#endif
