/* The options of ASSIST, from an EXEC statement's PARM or a $JOB card. */
#ifndef S360_CLI_JOB_ASSIST_OPTIONS_H
#define S360_CLI_JOB_ASSIST_OPTIONS_H

#include "runtime/runtime.h"

typedef struct {
    bool batch, load, data, punch, brief_dump;
    size_t tolerated_errors;
    Limits limits;
} AssistOptions;

/* Applies a list such as "NOLOAD,I=500". Limits can only be lowered. As in ASSIST, words that are
 * no option are ignored; one that would change the result, and is not supported, is warned of. */
void assist_options_apply(AssistOptions *options, const char *list, Position position,
                          Diagnostics *diags);

#endif
