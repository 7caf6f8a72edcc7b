/* Hands a built program to the runtime. */
#include "cli/run/session.h"

#include "cli/check/check.h"
#include "cli/host/output.h"
#include "cli/link/search.h"
#include "cli/run/report.h"
#include "cli/status.h"
#include "cli/trace/trace.h"

#include <string.h>

Limits session_default_limits(Environment environment) {
    static const Limits assist = {
        .instructions = 100000000, .lines = 100000, .milliseconds = 10000};
    return environment == ENVIRONMENT_ASSIST ? assist : (Limits){0};
}

void session_bind_options(const Session *session, DdTable *dds) {
    const DdTable *bound = &session->context->options->dds;
    for (size_t i = 0; i < bound->count; i++)
        vec_push(dds, bound->items[i]);
    dd_copy_if_unbound(dds, DD_PRINTER, bound, "SYSPRINT");
}

static bool write_part(Context *context, const char *path, const Buffer *part, bool *started) {
    if (!path || part->size == 0)
        return true;
    bool append = *started;
    *started = true;
    return output_write_file(path, buffer_bytes(part), append, &context->diags);
}

int session_end_build(Session *session, const Build *build, bool succeeded) {
    Context *context = session->context;
    const Options *options = context->options;
    bool written = write_part(context, options->listing, &build->listing, &session->has_listed) &&
                   write_part(context, options->map, &build->map, &session->has_mapped);
    context_flush(context);
    if (!written)
        return STATUS_RUN_MISUSE;
    return succeeded ? STATUS_DONE : STATUS_NOT_BUILT;
}

static uint64_t choose(LimitOption option, uint64_t otherwise) {
    return option.given ? option.value : otherwise;
}

static int32_t zone_offset(const Context *context) {
    struct tm local, utc;
    if (context->date_is_fixed || !localtime_r(&context->date, &local) ||
        !gmtime_r(&context->date, &utc))
        return 0;
    int days =
        local.tm_year == utc.tm_year ? local.tm_yday - utc.tm_yday : local.tm_year - utc.tm_year;
    return ((days * 24 + local.tm_hour - utc.tm_hour) * 60 + local.tm_min - utc.tm_min) * 60;
}

/* Lists each DD name once, and the two that work without being bound. */
static JobStep describe_step(Context *context, const Execution *execution) {
    static const char *const standard[] = {"SYSIN", "SYSPRINT"};
    const DdTable *dds = execution->dds;
    const char **names =
        arena_alloc(&context->arena, (dds->count + COUNT_OF(standard)) * sizeof *names);
    size_t count = 0;
    for (size_t i = 0; i < dds->count; i++) {
        const char *name = dds->items[i].name;
        if (dd_find(dds, name, NULL) == &dds->items[i] && strlen(name) <= DD_NAME_LENGTH)
            names[count++] = name;
    }
    for (size_t i = 0; i < COUNT_OF(standard); i++)
        if (!dd_find(dds, standard[i], NULL))
            names[count++] = standard[i];
    return (JobStep){.job_name = execution->job_name ? execution->job_name : "S360",
                     .name = execution->step_name ? execution->step_name : "GO",
                     .dd_names = names,
                     .dd_count = count};
}

static RuntimeOptions runtime_options(Context *context, Environment environment,
                                      const Execution *execution) {
    const Options *options = context->options;
    Limits limits = execution->limits;
    return (RuntimeOptions){
        .environment = environment,
        .arch = options->arch,
        .carriage = options->carriage,
        .codepage = options->page,
        .parm = execution->parm,
        .brief_dump = execution->brief_dump,
        .limits = {.instructions = choose(options->max_instructions, limits.instructions),
                   .lines = choose(options->max_lines, limits.lines),
                   .milliseconds = choose(options->timeout_milliseconds, limits.milliseconds)},
        .step = describe_step(context, execution),
        .start_time = context->date,
        .zone_offset = zone_offset(context),
        .interrupted = context->interrupted};
}

int session_status(const Outcome *outcome) {
    switch (outcome->kind) {
    case OUTCOME_RETURNED:
        return outcome->return_code < STATUS_HIGHEST_RETURN_CODE ? (int)outcome->return_code
                                                                 : STATUS_HIGHEST_RETURN_CODE;
    case OUTCOME_ABEND:
        return STATUS_ABEND;
    case OUTCOME_LIMIT:
        return STATUS_LIMIT;
    case OUTCOME_INTERRUPTED:
        return STATUS_INTERRUPTED;
    default:
        return STATUS_RUN_MISUSE;
    }
}

static void announce(const Context *context, bool running) {
    if (context->on_running)
        context->on_running(running);
}

static HostStatus find_program(void *context, const char *name, const char *dd_name,
                               FoundProgram *found) {
    FoundModule module;
    LinkFound result = search_load(context, name, dd_name, &module);
    if (result != LINK_FOUND)
        return result == LINK_NO_MEMBER ? HOST_MISSING : HOST_FAILED;
    *found = (FoundProgram){{module.module, module.source_map}, module.entry};
    return HOST_OK;
}

static const Outcome *run_to_the_end(Session *session, Runtime *runtime) {
    static const Outcome unstarted = {.kind = OUTCOME_HOST_FAILURE};
    Context *context = session->context;
    size_t earlier_errors = context->diags.errors;
    announce(context, true);
    Tracer *tracer = tracer_watch_runtime(context, runtime, session->has_traced);
    session->has_traced = true;
    const Outcome *outcome = context->diags.errors > earlier_errors
                                 ? &unstarted
                                 : runtime_run(runtime, RUNTIME_TO_THE_END);
    tracer_finish(tracer);
    announce(context, false);
    return outcome;
}

static int run_straight_through(void *own, const Launch *launch, Outcome *outcome) {
    Session *session = own;
    Context *context = session->context;
    Recording *recording = recording_new(&launch->options, &launch->host, &launch->program);
    Host recorded = recording_host(recording);
    Runtime *runtime =
        runtime_create(&launch->options, &recorded, &launch->program, &context->diags);
    if (!runtime) {
        recording_free(recording);
        return STATUS_RUN_MISUSE;
    }
    Checker *checker = context->options->wants_check
                           ? check_start(context, runtime, launch->options.environment)
                           : NULL;
    *outcome = *run_to_the_end(session, runtime);

    /* A file that could not be written matters more than how the program ended. */
    int status = context->diags.errors > 0 ? STATUS_RUN_MISUSE : session_status(outcome);
    session->has_failed_check |= checker && !check_finish(checker);
    report_outcome(context, runtime, outcome, recording);
    runtime_free(runtime);
    recording_free(recording);
    return status;
}

int session_execute(Session *session, const Build *build, Execution *execution) {
    Context *context = session->context;
    Search search = {.context = context, .dds = execution->dds, .siblings = &build->linked.modules};
    Launch launch = {.options = runtime_options(context, build->environment, execution),
                     .host = guest_files_host(session->files, execution->dds),
                     .program = {&build->module, &build->source_map}};
    launch.host.libraries = (Libraries){&search, find_program};
    Runner runner = context->runner ? *context->runner : (Runner){session, run_straight_through};
    Outcome outcome = {0};
    int status = runner.run(runner.context, &launch, &outcome);
    execution->return_code = outcome.return_code;
    execution->abend_kind = outcome.abend.kind;
    execution->abend_code = outcome.abend.code;
    search_free(&search);
    return status;
}

int session_final_status(const Session *session, int status) {
    bool has_returned = status <= STATUS_HIGHEST_RETURN_CODE;
    return has_returned && session->has_failed_check ? STATUS_CHECK_FAILED : status;
}

bool session_is_stopped(int status) {
    return status == STATUS_RUN_MISUSE || status == STATUS_INTERRUPTED;
}

int session_worse(int status, int other) {
    return status > other ? status : other;
}
