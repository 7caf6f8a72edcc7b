/* Takes the jobs of a deck step by step, and decides which steps run. */
#include "cli/job/deck.h"

#include "cli/host/dd_input.h"
#include "cli/jcl/batch.h"
#include "cli/jcl/procedures.h"
#include "cli/job/programs.h"
#include "cli/status.h"

#include <string.h>

/* What IBM's assemblers and linkage editors return after errors. */
enum { RETURN_CODE_OF_ERRORS = 8 };

/* Some sites took an ASSIST batch straight after the JOB card, with no EXEC. */
static bool holds_batch(const JclStep *step) {
    return step->dds && batch_is_batch(&step->dds->statement.data);
}

static bool has_steps(const JclJob *jobs) {
    while (jobs && jobs->step_count == 0)
        jobs = jobs->next;
    return jobs != NULL;
}

static bool has_abended(const Job *job, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (job->endings[i].has_abended)
            return true;
    return false;
}

static bool is_chosen(const JclBranch *branch, const JclEnding *endings) {
    for (; branch; branch = branch->outer)
        if (jcl_condition_holds(branch->condition, endings, branch->steps_before) ==
            branch->is_else)
            return false;
    return true;
}

static bool expects_abend(const JclStep *step) {
    for (const JclBranch *branch = step->branch; branch; branch = branch->outer)
        if (jcl_condition_tests_abend(branch->condition))
            return true;
    return step->abend_rule != JCL_UNLESS_ABEND;
}

/* NULL if the step is to run. */
static const char *reason_to_bypass(const Job *job, const JclStep *step) {
    bool after_abend = has_abended(job, step->number);
    if (jcl_condition_holds(job->jcl->stop, job->endings, step->number))
        return "a test in the JOB statement's COND is met";
    if (!is_chosen(step->branch, job->endings))
        return "its IF chooses the other way";
    if (after_abend && !expects_abend(step))
        return "an earlier step ended abnormally";
    if (!after_abend && step->abend_rule == JCL_ONLY)
        return "it is only for after an abend";
    if (!jcl_condition_holds(step->bypass, job->endings, step->number))
        return NULL;
    return job->has_failed_build ? "an earlier step had errors" : "a test in its COND is met";
}

static void report_bypassed(const Step *step, const char *reason) {
    Position position = step->position;
    position.source = NULL;
    diag_note(&step->context->diags, position, "step %s is not run: %s", step_title(step), reason);
}

static int refuse_procedure(const Step *step) {
    Diagnostics *diags = &step->context->diags;
    const char *name = step->jcl->program, *nearest = procedures_nearest(name);
    diag_error(
        diags, step->position,
        "step %s cannot be run: the procedure %s is not built in, in the deck or in a JCLLIB "
        "library",
        step_title(step), name);
    if (nearest)
        diag_note(diags, diag_file(NULL), "did you mean %s?", nearest);
    else
        diag_note(diags, diag_file(NULL),
                  "the built-in procedures, such as ASMFCLG and HLASMCLG, are for assembler only");
    return STATUS_RUN_MISUSE;
}

static void record_ending(Step *step, int status) {
    JclEnding *ending = step->ending;
    ending->has_run = true;
    ending->has_abended = status == STATUS_ABEND;
    if (status == STATUS_NOT_BUILT) {
        ending->return_code = RETURN_CODE_OF_ERRORS;
        step->job->has_failed_build = true;
    }
}

/* What a failure of the host or an interruption leaves half made is not kept. */
static int run_program(Step *step, const StepProgram *program) {
    if (program->needs_objects && step->job->has_failed_build)
        return STEP_LACKS_INPUT;
    if (!step_bind(step, program->is_tool))
        return STATUS_RUN_MISUSE;
    int status = program->run(step);
    if (status == STEP_LACKS_INPUT || session_is_stopped(status))
        return status;
    record_ending(step, status);
    return step_dispose(step, status >= STATUS_ABEND) ? status : STATUS_RUN_MISUSE;
}

static int run_step(Step *step) {
    const JclStep *jcl = step->jcl;
    if (!jcl->program && !holds_batch(jcl)) {
        diag_error(&step->context->diags, step->position,
                   "no EXEC statement comes before this to say what should read it");
        return STATUS_RUN_MISUSE;
    }
    if (jcl->is_procedure)
        return refuse_procedure(step);
    const char *reason = reason_to_bypass(step->job, jcl);
    if (!reason) {
        int status = run_program(step, programs_find(jcl->program ? jcl->program : "ASSIST"));
        if (status != STEP_LACKS_INPUT)
            return status;
        reason = "an earlier step had errors";
    }
    report_bypassed(step, reason);
    return STATUS_DONE;
}

static int run_steps(Job *job) {
    Context *context = job->session->context;
    int worst = STATUS_DONE;
    for (size_t i = 0; i < job->jcl->step_count && worst != STATUS_INTERRUPTED; i++) {
        Step *step = &job->steps[i];
        *step = (Step){.job = job,
                       .session = job->session,
                       .context = context,
                       .jcl = job->jcl->steps[i],
                       .position = job->jcl->steps[i]->statement.position,
                       .ending = &job->endings[i]};
        if (worst < STATUS_LIMIT)
            worst = session_worse(worst, run_step(step));
        else
            report_bypassed(step, "the job has ended");
        context_flush(context);
    }
    return worst;
}

static int run_job(Session *session, Holdings *holdings, const JclJob *jcl) {
    Arena *arena = &session->context->arena;
    Job job = {.session = session,
               .holdings = holdings,
               .jcl = jcl,
               .steps = arena_alloc(arena, jcl->step_count * sizeof(Step)),
               .endings = arena_alloc(arena, jcl->step_count * sizeof(JclEnding))};
    int status = run_steps(&job);
    holdings_end_job(holdings);
    context_flush(session->context);
    for (size_t i = 0; i < jcl->step_count; i++)
        vec_free(&job.steps[i].dds);
    return status;
}

static bool read_procedure(void *owner, const char *library, const char *member, Text *text) {
    Dd dd = {.name = "JCLLIB", .kind = DD_DATA_SET, .data_set = library};
    Input input;
    if (dd_read_member(&input, &(DdTable){.items = &dd, .count = 1}, dd.name, member, owner) !=
        DD_FOUND)
        return false;
    *text = input.text;
    return true;
}

int job_run_deck(Session *session, const Text *deck) {
    Context *context = session->context;
    if (batch_is_batch(deck))
        return step_assist_batch(session, deck);
    JclJob *jobs = NULL;
    JclLibraries libraries = {context, read_procedure};
    if (jcl_parse(&jobs, deck, &libraries, &context->arena, &context->diags) && !has_steps(jobs)) {
        diag_error(&context->diags, diag_file(deck->name), "this job deck has no EXEC statement");
        return STATUS_RUN_MISUSE;
    }
    int worst = context->diags.errors > 0 ? STATUS_NOT_BUILT : STATUS_DONE;
    context_flush(context);
    Holdings holdings = {.context = context};
    for (const JclJob *job = jobs; job && worst != STATUS_INTERRUPTED; job = job->next)
        if (!job->has_errors)
            worst = session_worse(worst, run_job(session, &holdings, job));
    holdings_free(&holdings);
    return worst;
}
