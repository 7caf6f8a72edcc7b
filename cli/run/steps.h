/* Runs the steps of a job deck. Each function returns an exit status. */
#ifndef S360_CLI_RUN_STEPS_H
#define S360_CLI_RUN_STEPS_H

#include "cli/jcl/job.h"
#include "cli/run/session.h"

/* Runs nothing unless it can run every step. The status is the highest of the steps'. */
int steps_run_deck(Session *session, const Text *deck);

/* The programs that a step can name. */
int step_assist(Session *session, const JclStep *jcl);

/* A $JOB batch with no JCL around it. */
int step_assist_batch(Session *session, const Text *batch);

#endif
