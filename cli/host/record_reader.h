/* Reads one host file, or lines in memory, as EBCDIC records. */
#ifndef S360_CLI_HOST_RECORDS_H
#define S360_CLI_HOST_RECORDS_H

#include "common/text.h"
#include "runtime/runtime.h"

#include <stdio.h>

typedef struct RecordReader RecordReader;

/* The descriptor stays the caller's. `prompts` is flushed before any wait for input. */
RecordReader *record_reader_from_file(const char *name, int descriptor, bool is_binary,
                                      FILE *prompts, const CodePage *page, Diagnostics *diags);
RecordReader *record_reader_from_lines(Text lines, const CodePage *page, Diagnostics *diags);

/* As Host.read. A wait that a signal cuts short fails with no message. */
HostStatus record_reader_next(RecordReader *reader, size_t length, Bytes *record);
void record_reader_free(RecordReader *reader);

#endif
