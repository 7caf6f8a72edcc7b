/* The commands' exit statuses. */
#ifndef S360_CLI_STATUS_H
#define S360_CLI_STATUS_H

enum {
    STATUS_DONE = 0,

    /* Of as360 and ld360. */
    STATUS_BAD_INPUT = 1,
    STATUS_TOOL_MISUSE = 2,

    /* Of s360 test, whose misuse is a tool's. */
    STATUS_CASES_FAILED = 1,

    /* Of the commands that run a program, which leave the low numbers to its return code. */
    STATUS_HIGHEST_RETURN_CODE = 120,
    STATUS_NOT_BUILT = 121,
    STATUS_ABEND = 122,
    STATUS_CHECK_FAILED = 123, /* the program returned, but a finding of --check is an error */
    STATUS_LIMIT = 124,
    STATUS_RUN_MISUSE = 125,
    STATUS_INTERRUPTED = 130
};

#endif
