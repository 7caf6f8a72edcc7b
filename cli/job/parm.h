/* The option lists that IBM's assemblers and linkage editors take as their PARM. */
#ifndef S360_CLI_JOB_PARM_H
#define S360_CLI_JOB_PARM_H

#include "common/mem.h"

#include <stdbool.h>

/* Whether the list, which may be NULL, holds the word in either letter case. */
bool parm_has(const char *list, const char *word);

/* The value in the last NAME=VALUE or NAME(VALUE), less any quotes; or NULL. */
char *parm_value(const char *list, const char *name, Arena *arena);

#endif
