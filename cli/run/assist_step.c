/* The ASSIST step: assembles SYSIN and runs it, or does so for each job of a batch. */
#include "cli/run/steps.h"

#include "cli/host/dd_input.h"
#include "cli/jcl/batch.h"
#include "cli/run/assist_options.h"
#include "cli/status.h"

#include <string.h>
#include <strings.h>

typedef VEC(Text) TextList;

typedef struct {
    Session *session;
    AssistOptions options;
    DdTable dds; /* all but the card reader, unless --dd binds that */
} Step;

/* Such a keyword stands by itself or inside DCB=. */
static const JclParameter *find_dcb_keyword(const JclParameter *parameters, const char *keyword) {
    const JclParameter *found = jcl_find_keyword(parameters, keyword);
    const JclParameter *dcb = jcl_find_keyword(parameters, "DCB");
    return found || !dcb ? found : jcl_find_keyword(dcb->items, keyword);
}

static bool says_append(const JclParameter *parameters) {
    const JclParameter *disposition = jcl_find_keyword(parameters, "DISP");
    if (disposition && disposition->items)
        disposition = disposition->items;
    return disposition && strcasecmp(disposition->text, "MOD") == 0;
}

static Dd from_statement(const JclDd *statement) {
    static const DdKind kinds[] = {
        [JCL_IN_STREAM] = DD_LINES, [JCL_DATA_SET] = DD_DATA_SET,   [JCL_DUMMY] = DD_DUMMY,
        [JCL_SYSOUT] = DD_SYSOUT,   [JCL_TEMPORARY] = DD_DATA_SET,
    };
    const JclParameter *parameters = statement->statement.parameters;
    Dd dd = {.name = statement->name,
             .kind = kinds[statement->kind],
             .data_set = statement->data_set ? statement->data_set : "&&TEMP",
             .lines = statement->statement.data,
             .appends = says_append(parameters),
             .position = statement->statement.position};
    const JclParameter *length = find_dcb_keyword(parameters, "LRECL");
    if (length)
        dd_set_format(&dd.format, "LRECL", length->text);
    return dd;
}

static void dd_add_statement(DdTable *table, const JclDd *statement) {
    for (; statement; statement = statement->concatenated)
        vec_push(table, from_statement(statement));
}

static Step start_step(Session *session) {
    Step step = {.session = session, .options = {.load = true, .data = true, .punch = true}};
    step.options.limits = session_default_limits(ENVIRONMENT_ASSIST);
    session_bind_options(session, &step.dds);
    return step;
}

/* `cards` binds DD_READER. */
static int execute(const Step *step, const AssistOptions *options, const Build *build,
                   const DdTable *cards) {
    DdTable dds = {0};
    for (size_t i = 0; i < step->dds.count; i++)
        if (options->punch || strcmp(step->dds.items[i].name, DD_PUNCH) != 0)
            vec_push(&dds, step->dds.items[i]);
    dd_copy_if_unbound(&dds, DD_READER, cards, DD_READER);
    Execution execution = {
        .dds = &dds, .limits = options->limits, .brief_dump = options->brief_dump};
    int status = session_execute(step->session, build, &execution);
    vec_free(&dds);
    return status;
}

static int assemble(const Step *step, Build *build, const Text *sources, size_t count,
                    SourceEnd *end) {
    Context *context = step->session->context;
    *build = (Build){.context = context, .environment = ENVIRONMENT_ASSIST};
    bool built = build_assemble(build, sources, count, end) && build_link(build);
    return session_end_build(step->session, build, built && context->diags.errors == 0);
}

static int run_batch_job(const Step *step, const BatchJob *job) {
    Diagnostics *diags = &step->session->context->diags;
    Position position = text_position(job->source.name, job->job_card, 0);
    AssistOptions options = step->options;
    assist_options_apply(&options, job->job_card->chars, position, diags);
    if (!job->has_entry && options.load)
        diag_warning(diags, "jcl", position, "this job has no $ENTRY card, so it is not run");
    Build build;
    SourceEnd end;
    int status = assemble(step, &build, &job->source, 1, &end);
    Dd data = {.name = DD_READER, .kind = DD_LINES, .lines = job->data};
    if (status == STATUS_DONE && options.load && job->has_entry)
        status = execute(step, &options, &build, &(DdTable){.items = &data, .count = 1});
    build_free(&build);
    return status;
}

static int run_batch(const Step *step, const Text *sources, size_t count) {
    int worst = STATUS_DONE;
    for (size_t i = 0; i < count; i++) {
        Text rest = sources[i];
        BatchJob job;
        while (!session_is_stopped(worst) && batch_next_job(&rest, &job))
            worst = session_worse(worst, run_batch_job(step, &job));
    }
    return worst;
}

static void bind_cards(DdTable *cards, const JclDd *reader, const TextList *sources,
                       SourceEnd end) {
    if (reader && reader->kind != JCL_SYSOUT) {
        dd_add_statement(cards, reader);
        return;
    }
    for (size_t i = end.next_source; i < sources->count; i++) {
        const Text *source = &sources->items[i];
        size_t first = i == end.next_source ? end.next_line : 0;
        dd_add_cards(cards, DD_READER, text_slice(source, first, source->count));
    }
}

static int run_single(const Step *step, const JclStep *jcl, const TextList *sources) {
    Build build;
    SourceEnd end;
    int status = assemble(step, &build, sources->items, sources->count, &end);
    if (status == STATUS_DONE && step->options.load) {
        DdTable cards = {0};
        bind_cards(&cards, step->options.data ? jcl_find_dd(jcl, DD_READER) : NULL, sources, end);
        status = execute(step, &step->options, &build, &cards);
        vec_free(&cards);
    }
    build_free(&build);
    return status;
}

/* What is printed goes to standard output, wherever the deck would have sent it. */
static void bind_statements(Step *step, const JclStep *jcl) {
    static const char *const apart[] = {DD_READER, DD_PRINTER, "SYSPRINT"};
    Map taken = {0};
    for (size_t i = 0; i < COUNT_OF(apart); i++)
        map_put(&taken, apart[i], step);
    for (size_t i = 0; i < step->dds.count; i++)
        map_put(&taken, step->dds.items[i].name, step);
    for (const JclDd *dd = jcl->dds; dd; dd = dd->next) {
        if (!map_get(&taken, dd->name))
            dd_add_statement(&step->dds, dd);
        map_put(&taken, dd->name, step);
    }
    map_free(&taken);
}

static bool read_source_file(Session *session, const Dd *dd, Text *text) {
    Context *context = session->context;
    Input input;
    if (!dd_read(&input, dd, context))
        return false;
    const char *path = input.path;
    guest_files_protect(session->files, path);
    *text = input.text;
    if (input.kind != INPUT_DECK && input.kind != INPUT_LIBRARY)
        return true;
    diag_error(&context->diags, diag_file(path), "this is %s, but ASSIST reads only source",
               input_describe(&input));
    return false;
}

static bool read_sources(const Step *step, const JclStep *jcl, TextList *sources) {
    const Dd *dd = dd_find(&step->dds, "SYSIN", NULL);
    for (; dd && dd->kind != DD_DUMMY; dd = dd_find(&step->dds, "SYSIN", dd)) {
        Text text = dd->lines;
        bool is_file = dd->path || dd->kind == DD_DATA_SET;
        if (is_file && !read_source_file(step->session, dd, &text))
            return false;
        if (text.count > 0)
            vec_push(sources, text);
    }
    if (sources->count == 0)
        diag_error(&step->session->context->diags, jcl->statement.position,
                   "this step has no source: it belongs after //SYSIN DD *");
    return sources->count > 0;
}

static int run_sources(const Step *step, const JclStep *jcl, const TextList *sources) {
    if (batch_is_batch(sources->items))
        return run_batch(step, sources->items, sources->count);
    if (!step->options.batch)
        return run_single(step, jcl, sources);
    diag_error(&step->session->context->diags, jcl->statement.position,
               "under BATCH, the first card of SYSIN must be $JOB");
    return STATUS_NOT_BUILT;
}

int step_assist(Session *session, const JclStep *jcl) {
    Context *context = session->context;
    Step step = start_step(session);
    const char *parm = context->options->parm ? context->options->parm : jcl->parm;
    assist_options_apply(&step.options, parm ? parm : "", jcl->statement.position, &context->diags);
    bind_statements(&step, jcl);
    TextList sources = {0};
    int status =
        read_sources(&step, jcl, &sources) ? run_sources(&step, jcl, &sources) : STATUS_RUN_MISUSE;
    vec_free(&sources);
    vec_free(&step.dds);
    return status;
}

int step_assist_batch(Session *session, const Text *batch) {
    Step step = start_step(session);
    int status = run_batch(&step, batch, 1);
    vec_free(&step.dds);
    return status;
}
