/* The system programs that a step can name. */
#ifndef S360_CLI_JOB_PROGRAMS_H
#define S360_CLI_JOB_PROGRAMS_H

#include "cli/job/step.h"

typedef struct {
    const char *names; /* each between blanks */
    StepFunction *run;
    bool is_tool;       /* see step_bind */
    bool needs_objects; /* it has no work after an assembly has failed */
} StepProgram;

/* For a name that is not a system program's, the one that looks in the step's libraries. */
const StepProgram *programs_find(const char *name);

/* What a well-known program is that we lack, as in "a COBOL compiler"; or NULL. */
const char *programs_describe_absent(const char *name);

#endif
