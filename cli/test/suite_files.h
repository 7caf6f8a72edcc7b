/* Tells by its name what each file of a suite is for. */
#ifndef S360_CLI_TEST_SUITE_FILES_H
#define S360_CLI_TEST_SUITE_FILES_H

#include "cli/test/suite.h"

/* The case whose files stand in for those that another lacks. */
#define DEFAULT_CASE "default"

/* Fills in the cases' names and paths, the model and the members, and reports what is misnamed. */
void suite_find_files(Suite *suite, const char *folder, Context *context);

/* The DD of this name, which is added if the case lacks it. */
CaseDd *case_dd(Case *test, const char *name);

/* Where the case's file for that part is, or would be. */
const char *case_path(const Suite *suite, const Case *test, CasePart part, Arena *arena);

#endif
