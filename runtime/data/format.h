/* Settles a DCB's RECFM, LRECL and BLKSIZE. The program's own values come first, then the DD's,
 * then what the DCB exit sets, and then the defaults. */
#ifndef S360_RUNTIME_DATA_FORMAT_H
#define S360_RUNTIME_DATA_FORMAT_H

#include "runtime/data/dcb.h"

/* Fills the fields that are zero from the DD. */
void format_merge(Runtime *runtime, const Dcb *dcb);

/* Completes the fields and copies them to dcb->request. False if they conflict. */
bool format_settle(Runtime *runtime, Dcb *dcb);

/* Puts back what the fields held before OPEN. */
void format_restore(Runtime *runtime, const Dcb *dcb);

/* The most that a record can hold, not counting a descriptor word. */
uint32_t format_longest_data(const FileFormat *format);

#endif
