/* Grades one submission. The processes are:
 *
 *     s360 test          reads the suite, and writes the reports
 *       a submission     assembles it once
 *         a case         links, runs and compares
 *
 * so that whatever ends a process costs one submission, or one case of it. */
#ifndef S360_CLI_TEST_GRADE_H
#define S360_CLI_TEST_GRADE_H

#include "cli/test/results.h"
#include "cli/test/submission.h"

typedef struct {
    const Context *context;
    const Suite *suite;
    Submission submission;
    bool is_model;      /* then a case may have a program of its own */
    const char *folder; /* to be made, and worked in */
    size_t width;       /* the number of cases to run at a time */

    /* Called as each case ends; or NULL. */
    void (*on_progress)(const Context *context, size_t done, size_t count);
} Grading;

/* For the submission's process. */
void grade_submission(const Grading *grading, Buffer *answer);

/* For its parent: fills in the sheet's messages and results, however that process ended. */
void grade_read(Sheet *sheet, const Suite *suite, int wait_status, Bytes answer, Arena *arena);

#endif
