/* Tells the user why and where a program stopped. */
#ifndef S360_CLI_RUN_REPORT_H
#define S360_CLI_RUN_REPORT_H

#include "cli/context.h"

/* Says nothing of a program that returned. */
void report_outcome(Context *context, Runtime *runtime, const Outcome *outcome,
                    const Limits *limits);

#endif
