/* The basic access method: READ, WRITE, CHECK, NOTE, POINT and BSP. */
#ifndef S360_RUNTIME_DATA_BSAM_H
#define S360_RUNTIME_DATA_BSAM_H

#include "runtime/data/dcb.h"

/* These two are called with the DECB in R1. */
void bsam_transfer(Runtime *runtime);
void bsam_check(Runtime *runtime);

/* And these with the DCB. */
void bsam_note(Runtime *runtime);
void bsam_point(Runtime *runtime);

/* CLOSE TYPE=T: goes to the end of the data, or back to its start. */
void bsam_reposition(Runtime *runtime, Dcb *dcb, bool to_end);

/* Writes the blocks that were kept, before the files are closed. */
void bsam_finish(Runtime *runtime, Dcb *dcb);

#endif
