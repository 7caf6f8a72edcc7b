/* Finds a submission's files, and copies them to where they have no neighbours. */
#ifndef S360_CLI_TEST_SUBMISSION_H
#define S360_CLI_TEST_SUBMISSION_H

#include "cli/test/folder.h"

typedef struct {
    const char *const *paths; /* from the root; of files or folders */
    size_t count;
} Submission;

/* `suffixes` are between blanks, with their periods. Letter case does not matter. */
bool submission_has_suffix(const char *name, const char *suffixes);

/* By its suffix: a source, job deck or object deck; or else a macro or COPY member. */
bool submission_is_program(const char *name);
bool submission_is_member(const char *name);

/* A README, a Makefile or a document. */
bool submission_is_notes(const char *name);

/* Copies the program and its members into `folder`, then the suite's `members`, and appends the
 * bare names of the program's files. Returns false after reporting an error. */
bool submission_copy(PathList *names, Submission submission, const PathList *members,
                     const char *folder, Arena *arena, Diagnostics *diags);

#endif
