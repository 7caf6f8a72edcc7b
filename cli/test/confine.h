/* The limits that the system puts on a child process, behind those that the runtime counts. */
#ifndef S360_CLI_TEST_CONFINE_H
#define S360_CLI_TEST_CONFINE_H

#include "cli/test/results.h"

/* Of a source, of what a case prints, and of each file that it writes. */
enum { CONFINE_FILE_MEGABYTES = 16, CONFINE_FILE_SIZE = CONFINE_FILE_MEGABYTES << 20 };

/* Of all the files and data sets that a case writes. */
enum { CONFINE_OUTPUT_MEGABYTES = 64 };

/* Bounds memory and the size of files, and cuts the process off from the user's standard input and
 * output. Its own children inherit all that. */
void confine_process(const Options *options);

/* Ends the process after this much more processor time; 0 for never. */
void confine_time(uint64_t milliseconds);

bool confine_input(const char *path, Diagnostics *diags);

/* The result for a child that gave no answer. `activity` is what it was doing. */
Result confine_explain(int wait_status, const char *activity, const Options *options, Arena *arena);

#endif
