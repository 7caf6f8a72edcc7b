/* The partitioned access method: BLDL, FIND and STOW. */
#ifndef S360_RUNTIME_DATA_BPAM_H
#define S360_RUNTIME_DATA_BPAM_H

#include "runtime/data/dcb.h"

/* Goes to the member that the DD names, if it names one. False if that has ended the run. */
bool bpam_start(Runtime *runtime, Dcb *dcb);

/* Saves the members that were updated, and one that the DD names if it has been written. */
void bpam_finish(Runtime *runtime, Dcb *dcb);

#endif
