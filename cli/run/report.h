/* Tells the user why and where a program stopped. */
#ifndef S360_CLI_RUN_REPORT_H
#define S360_CLI_RUN_REPORT_H

#include "cli/context.h"
#include "cli/replay/replay.h"

/* Says nothing of a program that returned. */
void report_outcome(Context *context, Runtime *runtime, const Outcome *outcome,
                    const Recording *recording);

/* The parts that the bare machine's report shares. */
void report_limit_reached(Diagnostics *diags, Position position, LimitKind kind,
                          const Limits *limits);
void report_registers(const Messages *messages, const Sim *sim);

#endif
