/* What a command line asks to be shown of a run. */
#ifndef S360_CLI_TRACE_OPTIONS_H
#define S360_CLI_TRACE_OPTIONS_H

#include <stdbool.h>

typedef struct {
    bool is_wanted;
    const char *file;    /* NULL for standard error */
    const char *counts;  /* or NULL */
    const char *symbols; /* FILE[@HEXADDRESS], for the bare machine; or NULL */
} TraceOptions;

#endif
