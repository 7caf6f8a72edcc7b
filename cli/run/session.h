/* One run of the files on a command line. It may hold many programs, as a batch does. */
#ifndef S360_CLI_RUN_SESSION_H
#define S360_CLI_RUN_SESSION_H

#include "cli/build.h"
#include "cli/host/guest_files.h"

typedef struct {
    Context *context;
    GuestFiles *files;
    bool has_listed, has_mapped, has_traced; /* later programs add to those files */
    bool has_failed_check;
} Session;

/* Where no option says otherwise. */
Limits session_default_limits(Environment environment);

/* Starts the table with what --dd binds. */
void session_bind_options(const Session *session, DdTable *dds);

/* Prints the messages and writes the listing and map of a build that is over. Returns a status. */
int session_end_build(Session *session, const Build *build, bool succeeded);

/* What sets one run of a program apart from another. */
typedef struct {
    const char *job_name, *step_name; /* NULL outside a job */
    const DdTable *dds;
    const char *parm; /* Latin-1, or NULL */
    Limits limits;
    bool brief_dump;

    /* Set by the run. */
    uint32_t return_code;
    AbendKind abend_kind;
    unsigned abend_code;
} Execution;

/* All that a program needs to start. */
typedef struct {
    RuntimeOptions options;
    Host host;
    Program program;
} Launch;

/* Runs programs in some other way than straight through, as the debugger does. */
typedef struct Runner {
    void *context;
    int (*run)(void *context, const Launch *launch, Outcome *outcome); /* returns the status */
} Runner;

int session_status(const Outcome *outcome);

/* Runs the module and reports how it ended. Returns the exit status. */
int session_execute(Session *session, const Build *build, Execution *execution);

/* Findings of --check count only at the end, so that a job takes its usual course. */
int session_final_status(const Session *session, int status);

/* Whether to start no further program. */
bool session_is_stopped(int status);

/* The status of several programs together. */
int session_worse(int status, int other);

#endif
