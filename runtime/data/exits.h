/* Hands the end of a file, or an error, to the program's own routine for it. */
#ifndef S360_RUNTIME_DATA_EXITS_H
#define S360_RUNTIME_DATA_EXITS_H

#include "runtime/data/dcb.h"

void exits_end_of_data(Runtime *runtime, Dcb *dcb);

/* Runs when SYNAD has returned, with R0, R1, R14 and the PSW as they were at the error. */
typedef void ErrorResume(Runtime *runtime, Dcb *dcb);

/* Enters SYNAD with `block` in R0: the DECB, or QSAM's status block. False if there is no SYNAD. */
bool exits_error(Runtime *runtime, const Dcb *dcb, uint32_t block, ErrorResume *resume);

/* Ends the run for the record last read, which the host has described. */
void exits_abend_for_bad_record(Runtime *runtime, const Dcb *dcb);

#endif
