/* Reads one host file, lines of a deck, or a data set in memory, as EBCDIC records. */
#ifndef S360_CLI_HOST_RECORD_READER_H
#define S360_CLI_HOST_RECORD_READER_H

#include "cli/host/data_set.h"
#include "common/text.h"
#include "runtime/runtime.h"

#include <stdio.h>

typedef struct RecordReader RecordReader;

typedef struct {
    size_t length; /* the most that a record holds */
    unsigned kind; /* RECFM_V or RECFM_U; anything else is fixed */
    BadRecordAction on_bad_record;
} RecordShape;

/* The descriptor stays the caller's. `prompts` is flushed before any wait for input. */
RecordReader *record_reader_from_file(const char *name, int descriptor, bool is_binary,
                                      FILE *prompts, const CodePage *page, Diagnostics *diags);
RecordReader *record_reader_from_lines(Text lines, const CodePage *page, Diagnostics *diags);
RecordReader *record_reader_from_memory(const DataSet *set, Diagnostics *diags);

/* As Host.read. A wait that a signal cuts short fails with no message. */
HostStatus record_reader_next(RecordReader *reader, const RecordShape *shape, Bytes *record);
void record_reader_free(RecordReader *reader);

#endif
