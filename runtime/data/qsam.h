/* The queued access method: GET, PUT, PUTX, RELSE and TRUNC. */
#ifndef S360_RUNTIME_DATA_QSAM_H
#define S360_RUNTIME_DATA_QSAM_H

#include "runtime/data/dcb.h"

/* The guest storage that the DCB needs after its status blocks. */
uint32_t qsam_buffer_space(const Dcb *dcb);

/* GET or PUT, according to how the DCB was opened. */
void qsam_transfer(Runtime *runtime, Dcb *dcb);

/* These two are called with the DCB in R1. */
void qsam_putx(Runtime *runtime);
void qsam_end_block(Runtime *runtime);

/* Writes what is still held, before the files are closed. */
void qsam_finish(Runtime *runtime, Dcb *dcb);

#endif
