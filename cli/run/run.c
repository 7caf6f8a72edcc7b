/* s360 run and sim360: from the files on the command line to the program's end. */
#include "cli/run/run.h"

#include "cli/bare/panel.h"
#include "cli/commands.h"
#include "cli/job/deck.h"
#include "cli/status.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static bool check_data_folder(Context *context) {
    const char *folder = context->options->data_folder;
    struct stat status;
    int error = 0;
    if (folder)
        error = stat(folder, &status) != 0 ? errno : S_ISDIR(status.st_mode) ? 0 : ENOTDIR;
    if (error)
        diag_error(&context->diags, diag_file(NULL), "--data %s: %s", folder, strerror(error));
    return !error;
}

static bool check_combination(Context *context) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        const Input *input = &context->inputs.items[i];
        if (input->kind == INPUT_JOB && context->inputs.count > 1) {
            diag_error(&context->diags, diag_file(input->name),
                       "this is %s, which runs by itself; data files are bound with --dd",
                       input_describe(input));
            return false;
        }
    }
    return true;
}

static bool prepare(Context *context) {
    const char *outputs[] = {context->options->listing, context->options->map,
                             context->options->trace.file, context->options->trace.counts};
    return context_check_outputs(context, outputs, COUNT_OF(outputs)) &&
           check_data_folder(context) && search_check_libraries(context) &&
           context_read_inputs(context) == READ_DONE && check_combination(context);
}

/* Goes on after an error, so that one run shows the errors of every file. */
bool run_add_inputs(Build *build, DdTable *after_end) {
    const Context *context = build->context;
    bool built = true;
    for (size_t i = 0; i < context->inputs.count; i++) {
        const Input *input = &context->inputs.items[i];
        Text data = {0};
        bool is_source = input->kind == INPUT_SOURCE && !link_recognize_statements(&input->text);
        built &= is_source ? build_add_source(build, input, &data) : build_add_input(build, input);
        dd_add_cards(after_end, DD_READER, data);
    }
    return built;
}

/* Otherwise a module is linked again, as a deck would be. */
static bool runs_as_it_is(const Context *context) {
    return context->inputs.count == 1 && context->inputs.items->kind == INPUT_LIBRARY &&
           !context->options->entry && !context->options->map;
}

static int get_module(Session *session, Build *build, DdTable *after_end) {
    const Input *first = session->context->inputs.items;
    if (!runs_as_it_is(session->context))
        return session_end_build(session, build,
                                 run_add_inputs(build, after_end) && build_link(build));
    return build_load(build, first) ? session_end_build(session, build, true) : STATUS_RUN_MISUSE;
}

int run_module(Session *session, const Build *build, const DdTable *after_end) {
    const Options *options = session->context->options;
    DdTable dds = {0};
    session_bind_options(session, &dds);
    dd_copy_if_unbound(&dds, DD_READER, &options->dds, "SYSIN");
    dd_copy_if_unbound(&dds, DD_READER, after_end, DD_READER);
    Execution execution = {
        .dds = &dds, .parm = options->parm, .limits = session_default_limits(build->environment)};
    int status = session_execute(session, build, &execution);
    vec_free(&dds);
    return status;
}

static int run_program(Session *session) {
    Context *context = session->context;
    Build build = {.context = context, .environment = context->options->environment};
    DdTable after_end = {0};
    int status = get_module(session, &build, &after_end);
    if (status == STATUS_DONE)
        status = run_module(session, &build, &after_end);
    vec_free(&after_end);
    build_free(&build);
    return status;
}

/* After a failure the program may not have come to its OPEN. */
static void warn_of_unused_dds(Context *context, int status) {
    const DdTable *dds = &context->options->dds;
    for (size_t i = 0; i < dds->count && status < STATUS_NOT_BUILT; i++) {
        const Dd *dd = &dds->items[i];
        if (dd->was_opened && !*dd->was_opened && dd_find(dds, dd->name, NULL) == dd)
            diag_warning(&context->diags, "unused-dd", diag_file(NULL),
                         "nothing opened %s, which --dd binds to %s", dd->name, dd->path);
    }
}

Session run_start_session(Context *context) {
    const Options *options = context->options;
    GuestSetting setting = {.input = context->input,
                            .output = context->output,
                            .data_folder = options->data_folder,
                            .page = options->page,
                            .interrupted = context->interrupted,
                            .diags = &context->diags};
    Session session = {.context = context, .files = guest_files_new(&setting)};
    for (size_t i = 0; i < context->inputs.count; i++)
        guest_files_protect(session.files, context->inputs.items[i].path);
    return session;
}

static int run_inputs(Context *context) {
    Session session = run_start_session(context);
    const Input *first = context->inputs.items;
    int status =
        first->kind == INPUT_JOB ? job_run_deck(&session, &first->text) : run_program(&session);
    guest_files_free(session.files);
    warn_of_unused_dds(context, status);
    return session_final_status(&session, status);
}

int command_run(Context *context) {
    return prepare(context) ? run_inputs(context) : STATUS_RUN_MISUSE;
}

int command_simulate(Context *context) {
    if (context->options->bare.is_wanted)
        return panel_command(context);
    if (!prepare(context))
        return STATUS_RUN_MISUSE;
    const Input *input = context->inputs.items;
    if (input->kind == INPUT_LIBRARY)
        return run_inputs(context);
    diag_error(&context->diags, diag_file(input->name),
               "this is %s, not a load module; 's360 run' takes sources, jobs and object decks",
               input_describe(input));
    return STATUS_RUN_MISUSE;
}
