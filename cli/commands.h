/* The work of each command. Each returns the exit status, and leaves the context to be finished. */
#ifndef S360_CLI_COMMANDS_H
#define S360_CLI_COMMANDS_H

#include "cli/context.h"

int command_assemble(Context *context);
int command_link(Context *context);
int command_simulate(Context *context);
int command_dump(Context *context);
int command_run(Context *context);
int command_debug(Context *context);
int command_test(Context *context);

#endif
