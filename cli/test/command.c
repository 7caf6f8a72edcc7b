/* s360 test: grades each submission in a process of its own, and reports in a fixed order. */
#include "cli/commands.h"

#include "cli/host/output.h"
#include "cli/host/path.h"
#include "cli/status.h"
#include "cli/test/grade.h"
#include "cli/test/pool.h"
#include "cli/test/report/report.h"
#include "cli/test/visible.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* What Gradescope and Moodle put among the submissions that they export. */
static const char *const indexes[] = {"submission_metadata.yml", "index.html"};

static ReportFunction *const reporters[REPORT_KINDS] = {[REPORT_JUNIT] = report_junit,
                                                        [REPORT_GRADESCOPE] = report_gradescope,
                                                        [REPORT_CSV] = report_csv};

typedef struct {
    Context *context;
    const TestOptions *options;
    Suite suite;
    PathList paths; /* one for each submission; or all those of the only one */
    Sheet *sheets;
    size_t count, jobs;
    char *scratch;
    size_t done, printed;
    Output lines;
} Run;

static bool refuse(Run *run, const char *message) {
    diag_error(&run->context->diags, diag_file(NULL), "%s", message);
    return false;
}

static size_t count_reports_on_stdout(const TestOptions *options) {
    size_t count = 0;
    for (ReportKind kind = 0; kind < REPORT_KINDS; kind++)
        count += options->reports[kind] && strcmp(options->reports[kind], "-") == 0;
    return count;
}

static bool check_options(Run *run) {
    const TestOptions *options = run->options;
    if (options->submissions && run->context->options->files.count > 1)
        return refuse(run, "give either --submissions or one program's files, not both");
    if (options->submissions && options->records)
        return refuse(run, "--record takes one model solution, not --submissions");
    if (options->submissions && options->reports[REPORT_GRADESCOPE])
        return refuse(run, "--gradescope describes one submission; for many, use --csv or --junit");
    if (count_reports_on_stdout(options) > 1)
        return refuse(run, "only one report can go to standard output");
    return context_check_outputs(run->context, options->reports, REPORT_KINDS);
}

/* An earlier run's report may be there too. */
static bool is_submission(const Run *run, const char *path) {
    for (size_t i = 0; i < COUNT_OF(indexes); i++)
        if (strcmp(path_last_name(path), indexes[i]) == 0)
            return false;
    for (ReportKind kind = 0; kind < REPORT_KINDS; kind++)
        if (run->options->reports[kind] && output_would_replace(run->options->reports[kind], path))
            return false;
    return !path_holds(path, run->suite.folder);
}

static bool find_submissions(Run *run) {
    Arena *arena = &run->context->arena;
    Diagnostics *diags = &run->context->diags;
    const char *folder = folder_resolve(run->options->submissions, arena, diags);
    if (!folder || !folder_list(&run->paths, folder, arena, diags))
        return false;
    if (strcmp(folder, run->suite.folder) == 0)
        return refuse(run, "the submissions need a folder of their own, apart from the cases");
    for (size_t i = 0; i < run->paths.count; i++)
        if (is_submission(run, run->paths.items[i]))
            run->paths.items[run->count++] = run->paths.items[i];
    if (run->count == 0)
        diag_error(diags, diag_file(run->options->submissions), "this folder has no submissions");
    return run->count > 0;
}

static bool find_program(Run *run) {
    Context *context = run->context;
    const Suite *suite = &run->suite;
    run->count = 1;
    for (size_t i = 1; i < context->options->files.count; i++)
        vec_push(&run->paths, context->options->files.items[i]);
    bool is_model = run->paths.count == 0;
    for (size_t i = 0; is_model && i < suite->model.count; i++)
        vec_push(&run->paths, suite->model.items[i]);
    for (size_t i = 0; i < run->paths.count; i++)
        run->paths.items[i] = folder_resolve(run->paths.items[i], &context->arena, &context->diags);
    for (size_t i = 0; run->paths.count == 0 && i < suite->cases.count; i++)
        if (!suite->cases.items[i].paths[PART_PROGRAM])
            return refuse(run, "there is no program to test; name its files after the suite, give "
                               "--submissions, or keep a solution.asm in the suite");
    return context->diags.errors == 0;
}

static bool make_scratch(Run *run) {
    const char *parent = getenv("TMPDIR");
    parent = folder_resolve(parent && *parent ? parent : "/tmp", &run->context->arena,
                            &run->context->diags);
    if (!parent)
        return false;
    run->scratch = mem_format("%s/s360-test-XXXXXX", parent);
    if (mkdtemp(run->scratch))
        return true;
    diag_error(&run->context->diags, diag_file(NULL), "cannot make a folder in %s: %s", parent,
               strerror(errno));
    return false;
}

static bool shows_progress(const Context *context) {
    const char *terminal = getenv("TERM");
    return isatty(fileno(context->messages.stream)) && terminal && strcmp(terminal, "dumb") != 0;
}

static void erase_progress(const Context *context) {
    if (shows_progress(context))
        (void)fputs("\r\033[K", context->messages.stream);
}

static void show_progress(const Context *context, size_t done, size_t count) {
    if (shows_progress(context))
        (void)fprintf(context->messages.stream, "\r\033[K%zu of %zu %s done", done, count,
                      context->options->test.submissions ? "submissions" : "cases");
}

static char *folder_of(const Run *run, size_t index) {
    return mem_format("%s/%zu", run->scratch, index);
}

/* With fewer submissions than jobs, the rest go to their cases. */
static void perform(void *owner, size_t index, Buffer *answer) {
    const Run *run = owner;
    bool is_class = run->options->submissions != NULL;
    char *folder = folder_of(run, index);
    Grading grading = {.context = run->context,
                       .suite = &run->suite,
                       .submission = is_class ? (Submission){&run->paths.items[index], 1}
                                              : (Submission){run->paths.items, run->paths.count},
                       .is_model = !is_class && run->context->options->files.count == 1,
                       .folder = folder,
                       .width = run->jobs > run->count ? run->jobs / run->count : 1,
                       .on_progress = is_class ? NULL : show_progress};
    grade_submission(&grading, answer);
    free(folder);
}

static void print(Run *run, Buffer *text) {
    if (count_reports_on_stdout(run->options) == 0) {
        output_add(&run->lines, buffer_bytes(text), &run->context->diags);
        output_flush(&run->lines, &run->context->diags);
    }
    buffer_free(text);
}

static void collect(void *owner, size_t index, int wait_status, Bytes answer) {
    Run *run = owner;
    Arena *arena = &run->context->arena;
    Sheet *sheet = &run->sheets[index];
    bool is_class = run->options->submissions != NULL;
    sheet->name = is_class ? visible_copy(path_last_name(run->paths.items[index]), arena) : "";
    grade_read(sheet, &run->suite, wait_status, answer, arena);
    char *folder = folder_of(run, index);
    folder_remove(folder);
    free(folder);

    Buffer text = {0};
    while (run->printed < run->count && run->sheets[run->printed].results)
        report_sheet_lines(&run->sheets[run->printed++], &run->suite, &text);
    erase_progress(run->context);
    print(run, &text);
    if (is_class)
        show_progress(run->context, ++run->done, run->count);
}

static size_t count_jobs(const TestOptions *options) {
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    return options->jobs ? (size_t)options->jobs : processors > 1 ? (size_t)processors : 1;
}

static bool grade_all(Run *run) {
    Context *context = run->context;
    context_flush(context);
    run->jobs = count_jobs(run->options);
    run->sheets = arena_alloc(&context->arena, run->count * sizeof(Sheet));
    run->lines = output_borrow(context->output, "standard output");
    show_progress(context, 0, run->options->submissions ? run->count : run->suite.cases.count);
    bool is_complete = pool_run(&(Pool){run, run->count, run->jobs, perform, collect}, context);
    erase_progress(context);
    folder_remove(run->scratch);
    return is_complete || refuse(run, "interrupted, so no report is written");
}

static void write_reports(Run *run) {
    Gradebook book = {&run->suite, run->sheets, run->count};
    Buffer text = {0};
    report_summary(&book, &text);
    print(run, &text);
    for (ReportKind kind = 0; kind < REPORT_KINDS; kind++) {
        const char *path = run->options->reports[kind];
        if (!path)
            continue;
        reporters[kind](&book, &text);
        output_write_file(path, buffer_bytes(&text), false, &run->context->diags);
        buffer_free(&text);
    }
}

static int conclude(Run *run) {
    size_t failed = 0, unresolved = 0;
    for (size_t i = 0; i < run->count; i++) {
        Score score = sheet_score(&run->sheets[i], &run->suite);
        failed += score.counts[VERDICT_FAIL];
        unresolved += score.counts[VERDICT_UNRESOLVED];
    }
    if (unresolved > 0)
        refuse(run, "some cases are unresolved: their programs may be right, but were not judged");
    return run->context->diags.errors ? STATUS_TOOL_MISUSE
           : failed                   ? STATUS_CASES_FAILED
                                      : STATUS_DONE;
}

int command_test(Context *context) {
    Run run = {.context = context, .options = &context->options->test};
    int status = STATUS_TOOL_MISUSE;
    context_take_warning_rules(context);
    if (check_options(&run) && suite_read(&run.suite, context->options->files.items[0], context) &&
        (run.options->submissions ? find_submissions(&run) : find_program(&run)) &&
        make_scratch(&run) && grade_all(&run)) {
        write_reports(&run);
        status = conclude(&run);
    }
    suite_free(&run.suite);
    vec_free(&run.paths);
    free(run.scratch);
    return status;
}
