/* A long string of bytes, written once and read many times, of which little is in memory. */
#ifndef S360_CLI_REPLAY_JOURNAL_H
#define S360_CLI_REPLAY_JOURNAL_H

#include "common/buffer.h"

#include <stdbool.h>
#include <stdio.h>

/* A zeroed Journal is empty and ready. */
typedef struct {
    FILE *spool; /* a temporary file with the first `spooled` bytes; or NULL */
    uint64_t spooled;
    Buffer recent;
    bool is_full; /* it grew too long, or the disk did; what came later is lost */
} Journal;

void journal_add(Journal *journal, const void *data, size_t size);
void journal_free(Journal *journal);

/* Set `journal` and zero the rest. */
typedef struct {
    const Journal *journal;
    uint64_t offset; /* of the byte after `block` */
    Buffer block;
    size_t used;
} JournalReader;

/* False if the journal does not have that many more. */
bool journal_read(JournalReader *reader, void *data, size_t size);
void journal_reader_free(JournalReader *reader);

#endif
