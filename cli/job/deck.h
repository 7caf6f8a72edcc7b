/* Runs a job deck or an ASSIST batch. */
#ifndef S360_CLI_JOB_DECK_H
#define S360_CLI_JOB_DECK_H

#include "cli/run/session.h"

/* Returns the exit status, which is the highest of the steps'. */
int job_run_deck(Session *session, const Text *deck);

#endif
