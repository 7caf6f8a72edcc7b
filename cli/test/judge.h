/* What is done with a case that has run: its output is judged, or kept as the expected output. */
#ifndef S360_CLI_TEST_JUDGE_H
#define S360_CLI_TEST_JUDGE_H

#include "cli/test/trial.h"

/* Passes if the program ended as the case expects. The result has no details. */
Result judge_ending(Trial *trial);

/* Judges the output too, and adds the differences and the run's messages to `details`. */
Result judge_trial(Trial *trial, Buffer *details);

/* Writes the case's files from the run, unless that went wrong. */
Result record_trial(Trial *trial, Buffer *details);

#endif
