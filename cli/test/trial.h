/* One run of one case, in a process of its own. */
#ifndef S360_CLI_TEST_TRIAL_H
#define S360_CLI_TEST_TRIAL_H

#include "cli/test/work.h"

typedef struct {
    /* The caller sets these, and starts the work. */
    const Suite *suite;
    const Case *test;
    Work work;

    /* The run sets these. */
    int status;    /* as that of s360 run */
    Bytes printed; /* in UTF-8 */
    bool printed_too_much;
} Trial;

/* Links the program with any driver and runs it. A program sees only copies of the case's files,
 * in a folder beside the current one. False if those could not be set up. */
bool trial_run(Trial *trial, const Assembled *program);

/* Where the program finds, or has left, this DD's file. */
const char *trial_path(Trial *trial, const char *dd_name);

#endif
