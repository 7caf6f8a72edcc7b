/* What belongs to the process and not to a command: signals, the environment, the exit. */
#ifndef S360_CLI_MAIN_PROCESS_H
#define S360_CLI_MAIN_PROCESS_H

#include "cli/commands.h"

typedef int CommandFunction(Context *context);

/* Parses `arguments`, which end with NULL, and answers --help or calls `work`. Returns the exit
 * status, unless a signal stopped the program: then the process dies of that signal. */
int process_main(CommandId command, char *const *arguments, CommandFunction *work);

#endif
