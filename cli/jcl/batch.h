/* ASSIST's batches: programs and their data between $JOB, $ENTRY and $STOP cards. */
#ifndef S360_CLI_JCL_BATCH_H
#define S360_CLI_JCL_BATCH_H

#include "common/text.h"

typedef struct {
    const TextLine *job_card;
    Text source;
    bool has_entry; /* without $ENTRY the program is assembled but not run */
    Text data;
} BatchJob;

/* Whether the first card with text on it is $JOB, and no statement that has $JOB for a label. */
bool batch_is_batch(const Text *text);

/* Takes the next job from `rest`, and leaves there what follows it. False if there is none. */
bool batch_next_job(Text *rest, BatchJob *job);

#endif
