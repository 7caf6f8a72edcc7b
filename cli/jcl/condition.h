/* The tests of COND= and IF, which decide whether a step runs. */
#ifndef S360_CLI_JCL_CONDITION_H
#define S360_CLI_JCL_CONDITION_H

#include "cli/jcl/job.h"

enum { JCL_HIGHEST_CODE = 4095, JCL_ABEND_CODE_LENGTH = 5 };

/* How a step ended. A zeroed one was not run. */
typedef struct {
    bool has_run, has_abended;
    unsigned return_code;
    char abend_code[JCL_ABEND_CODE_LENGTH + 1]; /* as in S0C7 or U0012 */
} JclEnding;

/* Where a test stands, which gives step names their meaning. */
typedef struct {
    const JclJob *job;
    size_t steps_before;
    const JclStep *caller;
    Position position;
    Arena *arena;
    Diagnostics *diags;
} JclPlace;

/* These report errors. The first gives NULL if COND= holds no test of a return code. */
const JclCondition *jcl_parse_cond(const JclParameter *cond, JclAbendRule *rule,
                                   const JclPlace *place);
const JclCondition *jcl_parse_if(const char *expression, const JclPlace *place);

/* Looks only at the first `count` steps. A NULL condition does not hold. */
bool jcl_condition_holds(const JclCondition *condition, const JclEnding *endings, size_t count);

/* Whether it asks about an abend, and so lets its steps run after one. */
bool jcl_condition_tests_abend(const JclCondition *condition);

#endif
