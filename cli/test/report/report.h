/* The forms that results are given in. None depends on the time or on the order of running. */
#ifndef S360_CLI_TEST_REPORT_REPORT_H
#define S360_CLI_TEST_REPORT_REPORT_H

#include "cli/test/results.h"

typedef struct {
    const Suite *suite;
    const Sheet *sheets;
    size_t count;
} Gradebook;

typedef void ReportFunction(const Gradebook *book, Buffer *out);
ReportFunction report_junit, report_csv;
ReportFunction report_gradescope; /* of one sheet */

/* DejaGnu's lines: those of each sheet in turn, then the summary. */
void report_sheet_lines(const Sheet *sheet, const Suite *suite, Buffer *out);
ReportFunction report_summary;

#endif
