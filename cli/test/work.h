/* A child process's work on one program: a context whose messages are kept, and the assembly.
 * Its memory is left to the end of the process. */
#ifndef S360_CLI_TEST_WORK_H
#define S360_CLI_TEST_WORK_H

#include "cli/test/results.h"
#include "cli/test/submission.h"

typedef struct {
    Context context;
    char *messages;
    size_t messages_size;
} Work;

typedef struct {
    LinkUnitList units;
    DdTable after_end; /* ASSIST's data cards */
    const Text *job;   /* in place of those: a job deck, which assembles as it runs; or NULL */
} Assembled;

/* The date is the parent's, unless the options fix it. */
void work_start(Work *work, const Options *options, const Context *parent);

/* Adds the first of the messages so far, made visible. */
void work_add_messages(Work *work, Buffer *out);

/* Makes the folder, copies the submission there, makes it the current one, and assembles. The
 * result has no details: those are in the messages. */
Result work_assemble(Work *work, Assembled *program, Submission submission, const Suite *suite,
                     const char *folder);

#endif
