/* Binds a case's files and runs the program, as s360 run would. */
#include "cli/test/trial.h"

#include "cli/job/deck.h"
#include "cli/run/run.h"
#include "cli/status.h"
#include "cli/test/confine.h"

#include <errno.h>
#include <string.h>

/* No DD has this name. */
static const char DATA_FOLDER[] = "data";

/* A relative path keeps the name of the temporary folder out of messages. */
static const char *case_folder(Trial *trial) {
    return path_join("..", trial->test->name, &trial->work.context.arena);
}

const char *trial_path(Trial *trial, const char *dd_name) {
    return path_join(case_folder(trial), dd_name, &trial->work.context.arena);
}

static void bind(Options *options, Dd dd) {
    dd.is_only_data = true;
    vec_push(&options->dds, dd);
}

static bool bind_files(Trial *trial, Options *options) {
    const Case *test = trial->test;
    Diagnostics *diags = &trial->work.context.diags;
    if ((test->dds.count > 0 || options->data_folder) && !folder_make(case_folder(trial), diags))
        return false;
    for (size_t i = 0; i < test->dds.count; i++) {
        const CaseDd *dd = &test->dds.items[i];
        const char *path = trial_path(trial, dd->name);
        if (dd->paths[PART_INPUT] && !folder_copy_file(dd->paths[PART_INPUT], path, diags))
            return false;
        bind(options,
             (Dd){.name = dd->name, .kind = DD_PATH, .path = path, .is_binary = dd->is_binary});
    }
    const char *shared_data = options->data_folder;
    if (shared_data)
        options->data_folder = trial_path(trial, DATA_FOLDER);
    return !shared_data || folder_copy(shared_data, options->data_folder, diags);
}

/* The case's input takes the place of any data that came with the program. */
static bool bind_input(Trial *trial, Options *options) {
    static const char *const readers[] = {"SYSIN", DD_READER};
    const char *path = trial->test->paths[PART_INPUT];
    for (size_t i = 0; path && i < COUNT_OF(readers); i++)
        if (!dd_find(&options->dds, readers[i], NULL))
            bind(options, (Dd){.name = readers[i], .kind = DD_STANDARD, .path = "-"});
    return !path || confine_input(path, &trial->work.context.diags);
}

static int run_job(Session *session, const Text *job, const Case *test) {
    if (!test->driver)
        return job_run_deck(session, job);
    diag_error(&session->context->diags, diag_file(job->name),
               "a job deck cannot be linked with the driver; hand in the source alone");
    return STATUS_NOT_BUILT;
}

static void add_units(Build *build, const LinkUnitList *units) {
    for (size_t i = 0; units && i < units->count; i++)
        vec_push(&build->units, units->items[i]);
}

static int run_units(Session *session, const Assembled *program, const Case *test) {
    /* It borrows its units, and so is not freed. */
    Build build = {.context = session->context, .environment = test->options.environment};
    add_units(&build, test->driver);
    add_units(&build, &program->units);
    int status = session_end_build(session, &build, build_link(&build));
    return status == STATUS_DONE ? run_module(session, &build, &program->after_end) : status;
}

static int run_program(Trial *trial, const Assembled *program) {
    Context *context = &trial->work.context;
    Session session = run_start_session(context);
    guest_files_limit_output(session.files, CONFINE_OUTPUT_MEGABYTES);
    int status = program->job ? run_job(&session, program->job, trial->test)
                              : run_units(&session, program, trial->test);
    guest_files_free(session.files);
    return session_final_status(&session, status);
}

bool trial_run(Trial *trial, const Assembled *program) {
    Context *context = &trial->work.context;
    Options *options = arena_copy(&context->arena, context->options, sizeof *options);
    context->options = options;
    if (!bind_files(trial, options) || !bind_input(trial, options))
        return false;
    uint8_t *printed = mem_resize(NULL, CONFINE_FILE_SIZE, 1);
    trial->printed.data = printed;
    context->output = fmemopen(printed, CONFINE_FILE_SIZE, "w");
    if (!context->output) {
        diag_error(&context->diags, diag_file(NULL), "cannot keep the output: %s", strerror(errno));
        return false;
    }
    trial->status = run_program(trial, program);
    trial->printed_too_much = fflush(context->output) != 0 || ferror(context->output);
    long size = ftell(context->output);
    trial->printed.size = trial->printed_too_much || size < 0 ? 0 : (size_t)size;
    return true;
}
