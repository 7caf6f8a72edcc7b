/* What came of the cases, and its form between processes. All text here has been made visible. */
#ifndef S360_CLI_TEST_RESULTS_H
#define S360_CLI_TEST_RESULTS_H

#include "cli/test/suite.h"

/* The last is for a fault of s360 or of the host, and not of the program. */
typedef enum { VERDICT_PASS, VERDICT_FAIL, VERDICT_UNRESOLVED, VERDICTS } Verdict;

typedef struct {
    Verdict verdict;
    const char *reason;  /* a few words; empty for a pass */
    const char *details; /* whole lines, or empty */
} Result;

/* Of one submission. */
typedef struct {
    const char *name;     /* empty if it is the only one */
    const char *messages; /* of its assembly: whole lines, or empty */
    Result *results;      /* one for each case; NULL until it is graded */
} Sheet;

typedef struct {
    size_t counts[VERDICTS];
    uint64_t earned, possible;
    const Result *first_problem; /* or NULL */
} Score;

Result result_make(Verdict verdict, Arena *arena, const char *format, ...) PRINTF_LIKE(3, 4);

void result_write(const Result *result, Buffer *out);

/* Takes a result from the front of `bytes`; false if it is cut short. */
bool result_read(Result *result, Bytes *bytes, Arena *arena);

Score sheet_score(const Sheet *sheet, const Suite *suite);

/* With no more decimals than it needs. */
void points_write(uint64_t points, Buffer *out);

#endif
