/* A job deck as jobs, steps and data definitions. Nothing here runs a step or opens a file. */
#ifndef S360_CLI_JCL_JOB_H
#define S360_CLI_JCL_JOB_H

#include "cli/jcl/statement.h"

typedef enum { JCL_IN_STREAM, JCL_DATA_SET, JCL_DUMMY, JCL_SYSOUT, JCL_TEMPORARY } JclDdKind;

typedef struct JclDd JclDd;
struct JclDd {
    const char *name; /* less any procedure step's name before a period */
    JclDdKind kind;
    const char *data_set; /* as in A.B(MEMBER), for JCL_DATA_SET */
    JclStatement statement;
    JclDd *concatenated; /* the unnamed DD that follows */
    JclDd *next;
};

typedef struct JclStep JclStep;
struct JclStep {
    const char *program; /* or the procedure; NULL for DDs that come before any EXEC */
    bool is_procedure;
    const char *parm; /* Latin-1; NULL if absent */
    JclStatement statement;
    JclDd *dds;
    JclStep *next;
};

typedef struct JclJob JclJob;
struct JclJob {
    JclStatement statement; /* JOB, or else the first */
    JclStep *steps;
    JclJob *next;
};

/* Whether the first card with text on it is job control. */
bool jcl_is_job_deck(const Text *text);

/* Reads every job into `arena`; the JOB statement is optional. False after reporting errors. */
bool jcl_parse(JclJob **jobs, const Text *deck, Arena *arena, Diagnostics *diags);

/* The step's first DD of that name, or NULL. */
const JclDd *jcl_find_dd(const JclStep *step, const char *name);

#endif
