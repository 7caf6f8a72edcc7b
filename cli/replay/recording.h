/* The form of a recording, which record.c writes and replay.c reads. It never leaves the process,
 * so structures go in as they are in memory. */
#ifndef S360_CLI_REPLAY_RECORDING_H
#define S360_CLI_REPLAY_RECORDING_H

#include "cli/replay/journal.h"
#include "cli/replay/replay.h"

/* Each is followed by what the host filled in: an OpenedFile, the record, FileFacts, nothing, or a
 * FoundProgram. Writing and closing are not here, because they can only succeed or end the run. */
typedef enum { ASK_OPEN, ASK_READ, ASK_DESCRIBE, ASK_REMOVE, ASK_FIND } Question;

typedef struct {
    uint16_t question, status;
    uint32_t size; /* of what follows */
} Answer;

struct Recording {
    RuntimeOptions options;
    Host host;
    Program program;
    Journal journal;
    ChangeList changes; /* borrowed */
};

#endif
