/* The DD names that a run has open. A failure of the host's ends the run. */
#ifndef S360_RUNTIME_FILES_H
#define S360_RUNTIME_FILES_H

#include "runtime/context.h"

/* The file if it is open, in either direction; else NULL. */
OpenFile *files_find(const Runtime *runtime, const char *dd_name);

/* Opens the file unless it is open. NULL if that fails, or if it is open the other way. */
OpenFile *files_open(Runtime *runtime, const char *dd_name, FileDirection direction);

/* Opens a file that no name will find, and whose records the caller pads. */
HostStatus files_open_private(Runtime *runtime, const FileRequest *request, OpenFile **file);

HostStatus files_describe(Runtime *runtime, const FileRequest *request, FileFacts *facts);
HostStatus files_remove(Runtime *runtime, const FileRequest *request);
void files_keep(Runtime *runtime, const OpenFile *file);

/* `length` is the longest record allowed. */
HostStatus files_read(Runtime *runtime, OpenFile *file, size_t length, Bytes *record);

/* While the program runs, a record counts as a line. */
bool files_write_record(Runtime *runtime, OpenFile *file, const OutputRecord *record);

/* Writes runtime->record, padded to any LRECL. */
bool files_write(Runtime *runtime, OpenFile *file, bool is_spacing);

/* The same for a file that every host provides: the printer or the console. */
bool files_write_to(Runtime *runtime, const char *dd_name, bool is_spacing);

void files_close(Runtime *runtime, OpenFile *file);
void files_close_all(Runtime *runtime);

#endif
