/* --check: watches a run for the faults that give no abend. doc/check.md lists them. */
#ifndef S360_CLI_CHECK_CHECK_H
#define S360_CLI_CHECK_CHECK_H

#include "cli/context.h"

typedef struct Checker Checker;

/* Call it before the program's first instruction. Findings are printed as they are made. */
Checker *check_start(Context *context, Runtime *runtime, Environment environment);

/* Releases the checker. Returns false if the warning rules made a finding an error. */
bool check_finish(Checker *checker);

#endif
