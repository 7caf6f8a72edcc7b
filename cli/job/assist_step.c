/* The ASSIST step: assembles SYSIN and runs it, or does so for each job of a batch. */
#include "cli/job/step.h"

#include "cli/jcl/batch.h"
#include "cli/job/assist_options.h"
#include "cli/status.h"

#include <string.h>

typedef struct {
    Session *session;
    Step *step; /* NULL for a batch with no JCL */
    AssistOptions options;
    DdTable dds; /* all but the card reader, unless --dd binds that */
} Assist;

static Assist start_assist(Session *session, Step *step) {
    Assist assist = {
        .session = session, .step = step, .options = {.load = true, .data = true, .punch = true}};
    assist.options.limits = session_default_limits(ENVIRONMENT_ASSIST);
    return assist;
}

/* `cards` binds DD_READER. */
static int execute(const Assist *assist, const AssistOptions *options, const Build *build,
                   const DdTable *cards) {
    DdTable dds = {0};
    for (size_t i = 0; i < assist->dds.count; i++)
        if (options->punch || strcmp(assist->dds.items[i].name, DD_PUNCH) != 0)
            vec_push(&dds, assist->dds.items[i]);
    dd_copy_if_unbound(&dds, DD_READER, cards, DD_READER);
    Execution execution = {
        .dds = &dds, .limits = options->limits, .brief_dump = options->brief_dump};
    int status = assist->step ? step_execute(assist->step, build, &execution)
                              : session_execute(assist->session, build, &execution);
    vec_free(&dds);
    return status;
}

/* Errors that NERR= tolerates let the program run, but still decide the exit status. */
typedef struct {
    Build build;
    SourceEnd end;
    int status;
    bool can_run;
} Assembly;

static Assembly assemble(const Assist *assist, const AssistOptions *options, const Text *sources,
                         size_t count) {
    Context *context = assist->session->context;
    bool was_clean = context->diags.errors == 0;
    Assembly made = {.build = {.context = context,
                               .environment = ENVIRONMENT_ASSIST,
                               .dds = &assist->dds,
                               .tolerated_errors = options->tolerated_errors}};
    bool built = build_assemble(&made.build, sources, count, &made.end);
    bool is_clean = context->diags.errors == 0;
    built = built && was_clean && build_link(&made.build);
    made.status = session_end_build(assist->session, &made.build, built && is_clean);
    made.can_run = built && options->load && !session_is_stopped(made.status);
    return made;
}

static int run_batch_job(const Assist *assist, const BatchJob *job) {
    Diagnostics *diags = &assist->session->context->diags;
    Position position = text_position(job->source.name, job->job_card, 0);
    AssistOptions options = assist->options;
    assist_options_apply(&options, job->job_card->chars, position, diags);
    if (!job->has_entry && options.load)
        diag_warning(diags, "jcl", position, "this job has no $ENTRY card, so it is not run");
    Assembly made = assemble(assist, &options, &job->source, 1);
    int status = made.status;
    Dd data = {.name = DD_READER, .kind = DD_LINES, .lines = job->data};
    DdTable cards = {.items = &data, .count = 1};
    if (made.can_run && job->has_entry)
        status = session_worse(status, execute(assist, &options, &made.build, &cards));
    build_free(&made.build);
    return status;
}

static int run_batch(const Assist *assist, const Text *sources, size_t count) {
    int worst = STATUS_DONE;
    for (size_t i = 0; i < count; i++) {
        Text rest = sources[i];
        BatchJob job;
        while (!session_is_stopped(worst) && batch_next_job(&rest, &job))
            worst = session_worse(worst, run_batch_job(assist, &job));
    }
    return worst;
}

static void bind_cards(DdTable *cards, const Assist *assist, const TextList *sources,
                       SourceEnd end) {
    const Dd *reader = dd_find(&assist->step->dds, DD_READER, NULL);
    if (assist->options.data && reader && reader->kind != DD_SYSOUT) {
        dd_copy_if_unbound(cards, DD_READER, &assist->step->dds, DD_READER);
        return;
    }
    for (size_t i = end.next_source; i < sources->count; i++) {
        const Text *source = &sources->items[i];
        size_t first = i == end.next_source ? end.next_line : 0;
        dd_add_cards(cards, DD_READER, text_slice(source, first, source->count));
    }
}

static int run_single(const Assist *assist, const TextList *sources) {
    Assembly made = assemble(assist, &assist->options, sources->items, sources->count);
    int status = made.status;
    if (made.can_run) {
        DdTable cards = {0};
        bind_cards(&cards, assist, sources, made.end);
        status = session_worse(status, execute(assist, &assist->options, &made.build, &cards));
        vec_free(&cards);
    }
    build_free(&made.build);
    return status;
}

/* What is printed goes to standard output, wherever the deck would have sent it. */
static void take_dds(Assist *assist) {
    const DdTable *all = &assist->step->dds;
    DdTable printers = {0};
    for (size_t i = 0; i < all->count; i++) {
        const Dd *dd = &all->items[i];
        bool is_option = dd->kind == DD_PATH || dd->kind == DD_STANDARD;
        bool is_printer = strcmp(dd->name, DD_PRINTER) == 0 || strcmp(dd->name, "SYSPRINT") == 0;
        if (is_option || (!is_printer && strcmp(dd->name, DD_READER) != 0))
            vec_push(&assist->dds, *dd);
        if (is_option && is_printer)
            vec_push(&printers, *dd);
    }
    dd_copy_if_unbound(&assist->dds, DD_PRINTER, &printers, "SYSPRINT");
    vec_free(&printers);
}

static int run_sources(const Assist *assist, const TextList *sources) {
    if (batch_is_batch(sources->items))
        return run_batch(assist, sources->items, sources->count);
    if (!assist->options.batch)
        return run_single(assist, sources);
    diag_error(&assist->step->context->diags, assist->step->position,
               "under BATCH, the first card of SYSIN must be $JOB");
    return STATUS_NOT_BUILT;
}

int step_assist(Step *step) {
    Assist assist = start_assist(step->session, step);
    const char *parm = step_program_parm(step, step->jcl->parm);
    assist_options_apply(&assist.options, parm ? parm : "", step->position, &step->context->diags);
    take_dds(&assist);
    TextList sources = {0};
    int status =
        step_read_source(step, &sources) ? run_sources(&assist, &sources) : STATUS_RUN_MISUSE;
    vec_free(&sources);
    vec_free(&assist.dds);
    return status;
}

int step_assist_batch(Session *session, const Text *batch) {
    Assist assist = start_assist(session, NULL);
    session_bind_options(session, &assist.dds);
    int status = run_batch(&assist, batch, 1);
    vec_free(&assist.dds);
    return status;
}
