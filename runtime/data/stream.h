/* Moves logical records between a DCB and the host. Here a record has no descriptor word. */
#ifndef S360_RUNTIME_DATA_STREAM_H
#define S360_RUNTIME_DATA_STREAM_H

#include "runtime/data/dcb.h"

/* These open dcb->input or dcb->output: the named member, or what the DD names if that is NULL. */
HostStatus stream_open(Runtime *runtime, Dcb *dcb, FileDirection direction, const char *member);
void stream_close(Runtime *runtime, OpenFile **file);

/* The record is as long as its format requires, and valid until the next call. It is given with
 * HOST_BAD_RECORD too. */
HostStatus stream_read(Runtime *runtime, Dcb *dcb, Bytes *record);
bool stream_write(Runtime *runtime, Dcb *dcb, Bytes record);

#endif
