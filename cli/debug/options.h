/* What a command line asks of the debugger. */
#ifndef S360_CLI_DEBUG_OPTIONS_H
#define S360_CLI_DEBUG_OPTIONS_H

#include "common/vec.h"

#include <stdbool.h>

typedef struct {
    const char *text;
    bool is_file; /* then `text` is its path */
} DebugScript;

typedef struct {
    VEC(DebugScript) scripts; /* -x and -ex, in their order */
    const char *input;        /* or NULL */
    bool is_batch;
} DebugOptions;

#endif
