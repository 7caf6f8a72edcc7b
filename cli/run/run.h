/* The parts of s360 run that s360 test puts together in another way. */
#ifndef S360_CLI_RUN_RUN_H
#define S360_CLI_RUN_RUN_H

#include "cli/run/session.h"

/* Adds each of the context's inputs to the build, and binds the cards that follow END. */
bool run_add_inputs(Build *build, DdTable *after_end);

/* Release its files with guest_files_free. */
Session run_start_session(Context *context);

/* Runs a module that is no step of a job, with the options' DDs. Returns the exit status. */
int run_module(Session *session, const Build *build, const DdTable *after_end);

#endif
