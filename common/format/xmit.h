/* The TSO TRANSMIT (NETDATA) wrapper around an unloaded load library. */
#ifndef S360_COMMON_FORMAT_XMIT_H
#define S360_COMMON_FORMAT_XMIT_H

#include "common/diag.h"
#include "common/format/unload.h"

#include <time.h>

void xmit_write(const Records *unload, UnloadSpace space, time_t date, Buffer *out);

/* Also true of a file that was converted as text, so that xmit_read can say so. */
bool xmit_recognize(Bytes contents);

/* Gives the records of the library, leaving out any message that was sent with it. */
bool xmit_read(Records *unload, const char *file, Bytes contents, Diagnostics *diags);

#endif
