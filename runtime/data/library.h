/* The partitioned access method: BLDL, FIND and STOW. */
#ifndef S360_RUNTIME_DATA_LIBRARY_H
#define S360_RUNTIME_DATA_LIBRARY_H

#include "runtime/data/dcb.h"

/* Goes to the member that the DD names, if it names one. False if that has ended the run. */
bool library_start(Runtime *runtime, Dcb *dcb);

/* Saves the members that were updated, and one that the DD names if it has been written. */
void library_finish(Runtime *runtime, Dcb *dcb);

#endif
