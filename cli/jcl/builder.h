/* What the parts of the job parser share. */
#ifndef S360_CLI_JCL_BUILDER_H
#define S360_CLI_JCL_BUILDER_H

#include "cli/jcl/condition.h"

enum { JCL_MOST_STEPS = 255, JCL_DEEPEST_NESTING = 15, JCL_MOST_STATEMENTS = 10000 };

/* A procedure in the deck. */
typedef struct JclProcedure JclProcedure;
struct JclProcedure {
    const char *name;
    Text cards;
    const JclProcedure *next;
};

/* The reading of the deck, or of one call of a procedure. */
typedef struct {
    JclReader *reader;
    const JclStep *caller;   /* NULL for the deck */
    bool is_built_in;        /* its statements are reported at the call */
    const JclBranch *branch; /* at its start */

    /* Where DD statements go. */
    JclSteps called; /* the steps of the procedure just called, which they override; or none */
    JclStep *step;   /* NULL before the first EXEC */
    JclDd *last_dd;  /* which an unnamed DD follows */
} JclScope;

typedef struct {
    Arena *arena;
    Diagnostics *diags;
    const JclLibraries *libraries;
    JclJob **next_job;
    JclScope *scope;
    unsigned depth; /* of procedures and INCLUDEs */

    /* Of the job being read. */
    JclJob *job;
    const JclProcedure *procedures;
    const JclParameter *library_order;
    const JclBranch *branch;
    size_t statements, earlier_errors;
    bool is_abandoned; /* it has passed a limit, and the rest of it is not read */
} JclBuilder;

/* job.c: adds the statements that the scope's reader has left. */
void jcl_add_statements(JclBuilder *builder);

/* job.c: the new step takes the DD statements that follow. */
JclStep *jcl_start_step(JclBuilder *builder, const JclStatement *statement);

/* job.c: gives the symbols of the scope these values. */
void jcl_set_symbols(JclBuilder *builder, const JclParameter *values);

/* call.c: the statements that have to do with procedures. */
void jcl_add_exec(JclBuilder *builder, const JclStatement *statement);
void jcl_add_proc(JclBuilder *builder, const JclStatement *statement);
void jcl_add_include(JclBuilder *builder, const JclStatement *statement);

/* call.c: the step just called that has this name; or NULL after an error. */
JclStep *jcl_called_step(JclBuilder *builder, const char *name, Position position);

/* keywords.c: for a DD, or an EXEC of a program. Any keyword of a procedure's EXEC is a symbol. */
void jcl_check_keywords(const JclStatement *statement, Diagnostics *diags);

/* override.c */
void jcl_add_dd(JclBuilder *builder, const JclStatement *statement);

/* resolve.c: works out what the job's statements say, once all its overrides are in. */
void jcl_resolve(JclJob *job, Arena *arena, Diagnostics *diags);

#endif
