/* A job deck as jobs, steps and data definitions, with its procedures expanded and its references
 * followed. Nothing here runs a step or opens a file. */
#ifndef S360_CLI_JCL_JOB_H
#define S360_CLI_JCL_JOB_H

#include "cli/jcl/statement.h"

typedef enum { JCL_IN_STREAM, JCL_DATA_SET, JCL_DUMMY, JCL_SYSOUT, JCL_TEMPORARY } JclDdKind;

/* The parts of DISP=. Zero is a part that was left out. */
typedef enum { JCL_NO_STATUS, JCL_NEW, JCL_OLD, JCL_MOD } JclStatus;
typedef enum { JCL_NO_DISPOSAL, JCL_KEEP, JCL_PASS, JCL_DELETE } JclDisposal;

typedef struct JclDd JclDd;
struct JclDd {
    const char *name;       /* less any procedure step's name before a period */
    JclStatement statement; /* with its overrides */
    bool is_from_procedure; /* and not yet overridden */
    JclDd *concatenated;    /* the unnamed DD that follows */
    JclDd *next;

    /* What the statement says. */
    bool is_resolved;
    JclDdKind kind;
    const char *data_set; /* A.B or &&T, for JCL_DATA_SET and JCL_TEMPORARY */
    const char *member;   /* or NULL */
    JclStatus status;
    JclDisposal normal, abnormal;
    bool is_library;      /* it asks for a directory */
    const JclDd *pattern; /* that DCB=*.DD copies from; or NULL */
};

/* Steps `first` up to `end`, by number. */
typedef struct {
    size_t first, end;
} JclSteps;

typedef struct JclCondition JclCondition;

/* One side of an IF. */
typedef struct JclBranch JclBranch;
struct JclBranch {
    const JclCondition *condition;
    bool is_else;
    Position position;
    size_t steps_before; /* the IF is decided on these alone */
    const JclBranch *outer;
};

typedef enum { JCL_UNLESS_ABEND, JCL_EVEN, JCL_ONLY } JclAbendRule;

typedef struct JclStep JclStep;
struct JclStep {
    size_t number;         /* in its job, from 0 */
    const char *name;      /* as in RUN, or RUN.GO in a procedure; it may be empty */
    const char *own_name;  /* GO */
    const JclStep *caller; /* the EXEC of its procedure, which is not among the job's steps */
    JclStatement statement;

    const char *program; /* NULL for data that comes before any EXEC */
    bool is_procedure;   /* `program` names a procedure that was not found */
    const char *parm;    /* Latin-1; NULL if absent */
    JclDd *dds;

    /* For PGM=*.STEP.DD. */
    const JclStep *program_step;
    const JclDd *program_dd;

    const JclParameter *cond;
    const JclCondition *bypass; /* COND's tests, or NULL */
    JclAbendRule abend_rule;
    const JclBranch *branch; /* the innermost, or NULL */
};

typedef struct JclJob JclJob;
struct JclJob {
    JclStatement statement; /* JOB, or else the first */
    JclDd *dds;             /* those before the first step, such as JOBLIB */
    JclStep **steps;
    size_t step_count;
    const JclCondition *stop; /* COND's tests, or NULL */
    bool has_errors;          /* which have been reported; it must not be run */
    JclJob *next;
};

/* Reads a member of a JCLLIB library. False if it is absent, or after reporting an error. */
typedef struct {
    void *context;
    bool (*read)(void *context, const char *library, const char *member, Text *text);
} JclLibraries;

/* Whether the first card with text on it is job control. */
bool jcl_is_job_deck(const Text *text);

/* Reads every job into `arena`; the JOB statement is optional, and `libraries` may be NULL.
 * False after reporting errors in any of them. */
bool jcl_parse(JclJob **jobs, const Text *deck, const JclLibraries *libraries, Arena *arena,
               Diagnostics *diags);

/* The first DD of that name in a list, or NULL. */
JclDd *jcl_find_dd(JclDd *first, const char *name);

/* The value of a keyword that stands by itself or inside DCB=; or NULL. */
const char *jcl_dcb_value(const JclDd *dd, const char *keyword, Arena *arena);

/* Whether the step answers to the name: its own, its full one, or in a built-in procedure the one
 * that other procedures give the same step, as G for GO. */
bool jcl_step_is_named(const JclStep *step, const char *name);

/* The steps that `name` means on a statement that follows `before` steps, in the procedure that
 * `caller` calls or in none. The name of a procedure's EXEC means all its steps. */
bool jcl_find_steps(JclSteps *found, const JclJob *job, size_t before, const JclStep *caller,
                    const char *name);

#endif
