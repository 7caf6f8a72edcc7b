/* Chooses what runs each step of a job, and runs them in turn. */
#include "cli/run/steps.h"

#include "cli/jcl/batch.h"
#include "cli/status.h"

#include <string.h>

typedef int StepFunction(Session *session, const JclStep *step);

static const struct {
    const char *name;
    StepFunction *run;
} programs[] = {
    {"ASSIST", step_assist},
};

/* Some sites took an ASSIST batch straight after the JOB card, with no EXEC. */
static bool holds_batch(const JclStep *step) {
    const JclDd *input = jcl_find_dd(step, "SYSIN");
    return input && batch_is_batch(&input->statement.data);
}

/* NULL if there is nothing to run it with. */
static StepFunction *function_for(const JclStep *step) {
    if (!step->program)
        return holds_batch(step) ? step_assist : NULL;
    for (size_t i = 0; i < COUNT_OF(programs); i++)
        if (strcmp(step->program, programs[i].name) == 0)
            return programs[i].run;
    return NULL;
}

static void check_step(const JclStep *step, Diagnostics *diags) {
    Position position = step->statement.position;
    const JclDd *stray = step->program || holds_batch(step) ? NULL : jcl_find_dd(step, "SYSIN");
    if (stray)
        diag_error(diags, stray->statement.position,
                   "no EXEC statement comes before this to say what should read it");
    else if (step->program && !function_for(step))
        diag_error(diags, position, "cannot run the %s %s: only ASSIST steps are supported",
                   step->is_procedure ? "procedure" : "program", step->program);
    else if (step->program && jcl_find_keyword(step->statement.parameters, "COND"))
        diag_error(diags, position, "COND= is not supported");
}

static bool check_jobs(const JclJob *jobs, const Text *deck, Diagnostics *diags) {
    size_t earlier_errors = diags->errors;
    bool has_work = false;
    for (const JclJob *job = jobs; job; job = job->next) {
        for (const JclStep *step = job->steps; step; step = step->next) {
            check_step(step, diags);
            has_work |= function_for(step) != NULL;
        }
    }
    if (!has_work && diags->errors == earlier_errors)
        diag_error(diags, diag_file(deck->name), "this job deck has no EXEC statement");
    return diags->errors == earlier_errors;
}

/* A step that fails ends its job, but not the jobs after it. */
static int run_job(Session *session, const JclJob *job) {
    int status = STATUS_DONE;
    for (const JclStep *step = job->steps; step && status == STATUS_DONE; step = step->next) {
        StepFunction *run = function_for(step);
        if (run)
            status = run(session, step);
    }
    return status;
}

int steps_run_deck(Session *session, const Text *deck) {
    Context *context = session->context;
    if (batch_is_batch(deck))
        return step_assist_batch(session, deck);
    JclJob *jobs = NULL;
    if (!jcl_parse(&jobs, deck, &context->arena, &context->diags))
        return STATUS_NOT_BUILT;
    if (!check_jobs(jobs, deck, &context->diags))
        return STATUS_RUN_MISUSE;
    int worst = STATUS_DONE;
    for (const JclJob *job = jobs; job && !session_is_stopped(worst); job = job->next)
        worst = session_worse(worst, run_job(session, job));
    return worst;
}
