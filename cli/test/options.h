/* What a command line, or a suite's file of options, asks of s360 test. */
#ifndef S360_CLI_TEST_OPTIONS_H
#define S360_CLI_TEST_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { REPORT_JUNIT, REPORT_GRADESCOPE, REPORT_CSV, REPORT_KINDS } ReportKind;

/* The differences between lines that do not count. */
typedef struct {
    bool letter_case, spacing, blank_lines;
} Leniency;

enum { TEST_MOST_JOBS = 256, TEST_LEAST_MEGABYTES = 64, TEST_MOST_MEGABYTES = 1 << 20 };

typedef struct {
    /* Of the whole run. */
    const char *submissions;
    const char *reports[REPORT_KINDS]; /* the path of each, or NULL */
    uint64_t jobs;                     /* 0 for one to a processor */
    uint64_t megabytes;                /* 0 for the default */
    bool records, is_quiet;

    /* Of each case. */
    Leniency ignored;
    bool is_hidden;
} TestOptions;

#endif
