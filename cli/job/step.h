/* A step as it runs, and the programs that it can name. */
#ifndef S360_CLI_JOB_STEP_H
#define S360_CLI_JOB_STEP_H

#include "cli/jcl/condition.h"
#include "cli/job/holdings.h"
#include "cli/run/session.h"

typedef struct Step Step;

typedef struct {
    Session *session;
    Holdings *holdings;
    const JclJob *jcl;
    Step *steps;        /* by number */
    JclEnding *endings; /* likewise */
    bool has_failed_build;
    bool has_taken_sysin; /* an assembly has read --dd SYSIN, so it is no program's data */
} Job;

struct Step {
    Job *job;
    Session *session;
    Context *context;
    const JclStep *jcl;
    Position position;
    DdTable dds;
    JclEnding *ending;       /* a program that sets nothing here is judged by its status */
    const char *linked_name; /* of the last module that it linked; or NULL */
};

/* Each returns an exit status. */
typedef int StepFunction(Step *step);
StepFunction step_assemble, step_link, step_load_and_go, step_program, step_assist, step_copy,
    step_add_members;

/* The status of a step that has nothing to work on, because a build before it failed. */
enum { STEP_LACKS_INPUT = -1 };

/* A $JOB batch with no JCL around it. */
int step_assist_batch(Session *session, const Text *batch);

/* Fills the step's table from its DD statements and from --dd. An assembler or linkage editor is a
 * tool: what the deck itself gives it is replaced only by --dd STEP.NAME. False after an error. */
bool step_bind(Step *step, bool is_tool);

/* Acts on each DD's DISP. False after an error. */
bool step_dispose(Step *step, bool has_abended);

/* The step's PARM, or --parm in its place; NULL for none. */
const char *step_program_parm(const Step *step, const char *parm);

/* Runs a module with the step's DDs, and records how it ended. */
int step_execute(Step *step, const Build *build, Execution *execution);

/* The same for a program of the OS environment, whose XREAD and XPRNT use SYSIN and SYSPRINT. */
int step_run_module(Step *step, const Build *build, const char *parm);

void step_record_abend(Step *step, AbendKind kind, unsigned code);

/* Its name, or else its number. */
const char *step_title(const Step *step);

typedef VEC(Text) TextList;

/* Reads a DD's concatenation up to any DUMMY, leaving out empty parts. False after an error. */
bool step_read_texts(Step *step, const char *dd_name, TextList *texts);

/* The texts of SYSIN, of which there must be one. */
bool step_read_source(Step *step, TextList *sources);

/* The first DD of that name; or NULL after an error. */
const Dd *step_require_dd(Step *step, const char *dd_name);

/* Reports an error if the file is the job deck itself. */
bool step_may_write(Step *step, const char *path);

/* Writes object decks or a library, with its source maps, to a resolved DD. False after an error.
 */
bool step_write_cards(Step *step, const Dd *dd, Bytes cards, Bytes side_file);

#endif
