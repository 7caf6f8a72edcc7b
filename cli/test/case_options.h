/* The options of a case: the suite's defaults, then its own file's, then the command line's. */
#ifndef S360_CLI_TEST_CASE_OPTIONS_H
#define S360_CLI_TEST_CASE_OPTIONS_H

#include "cli/test/suite.h"

/* Reports any errors. All paths come out from the root, and all three limits are set. */
void case_read_options(Case *test, const Suite *suite, Context *context);

#endif
