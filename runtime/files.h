/* The DD names that a run has open. A failure of the host's ends the run. */
#ifndef S360_RUNTIME_FILES_H
#define S360_RUNTIME_FILES_H

#include "runtime/context.h"

/* The file if it is open, in either direction; else NULL. */
OpenFile *files_find(const Runtime *runtime, const char *dd_name);

/* Opens the file unless it is open. NULL if that fails, or if it is open the other way. */
OpenFile *files_open(Runtime *runtime, const char *dd_name, FileDirection direction);

/* `length` is the longest record allowed. */
HostStatus files_read(Runtime *runtime, OpenFile *file, size_t length, Bytes *record);

/* Writes runtime->record, padded to any LRECL. While the program runs, that counts as a line. */
bool files_write(Runtime *runtime, OpenFile *file, bool is_spacing);

/* The same for a file that every host provides: the printer or the console. */
bool files_write_to(Runtime *runtime, const char *dd_name, bool is_spacing);

void files_close(Runtime *runtime, OpenFile *file);
void files_close_all(Runtime *runtime);

#endif
