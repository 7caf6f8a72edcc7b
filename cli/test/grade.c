/* A submission's answer is the result of its assembly and, if that passed, one for each case. */
#include "cli/test/grade.h"

#include "cli/test/confine.h"
#include "cli/test/judge.h"
#include "cli/test/pool.h"

/* The runtime's own limit names the line where the program was, so it is let strike first. */
enum { GRACE_MILLISECONDS = 1000 };

/* Beside the cases' folders, whose names never start with a period. */
#define SOURCE_FOLDER ".source"

typedef struct {
    const Grading *grading;
    Work work;
    Assembled program;
    Result *results;
    size_t done;
} Grader;

static Result assemble_own(const Grading *grading, Trial *trial, Assembled *program) {
    char *folder = mem_format("%s/" SOURCE_FOLDER "-%s", grading->folder, trial->test->name);
    Submission own = {&trial->test->paths[PART_PROGRAM], 1};
    Result result = work_assemble(&trial->work, program, own, grading->suite, folder);
    free(folder);
    return result;
}

static Result try_case(const Grader *grader, Trial *trial, Buffer *details) {
    Assembled program = grader->program;
    Result result = {VERDICT_PASS, "", ""};
    if (grader->grading->is_model && trial->test->paths[PART_PROGRAM])
        result = assemble_own(grader->grading, trial, &program);
    if (result.verdict == VERDICT_PASS && !trial_run(trial, &program))
        result = (Result){VERDICT_UNRESOLVED, "its files could not be set up", ""};
    if (result.verdict != VERDICT_PASS) {
        work_add_messages(&trial->work, details);
        return result;
    }
    return trial->test->options.test.records ? record_trial(trial, details)
                                             : judge_trial(trial, details);
}

static void perform_case(void *owner, size_t index, Buffer *answer) {
    const Grader *grader = owner;
    const Suite *suite = grader->grading->suite;
    Trial trial = {.suite = suite, .test = &suite->cases.items[index]};
    uint64_t milliseconds = trial.test->options.timeout_milliseconds.value;
    confine_time(milliseconds ? milliseconds + GRACE_MILLISECONDS : 0);
    work_start(&trial.work, &trial.test->options, grader->grading->context);
    Buffer details = {0};
    Result result = try_case(grader, &trial, &details);
    result.details = buffer_text(&details);
    result_write(&result, answer);
    buffer_free(&details);
}

static void collect_case(void *owner, size_t index, int wait_status, Bytes answer) {
    Grader *grader = owner;
    const Grading *grading = grader->grading;
    Arena *arena = &grader->work.context.arena;
    if (wait_status != 0 || !result_read(&grader->results[index], &answer, arena))
        grader->results[index] = confine_explain(
            wait_status, "the run", &grading->suite->cases.items[index].options, arena);
    if (grading->on_progress)
        grading->on_progress(grading->context, ++grader->done, grading->suite->cases.count);
}

static void run_cases(Grader *grader, Buffer *answer) {
    const Grading *grading = grader->grading;
    size_t count = grading->suite->cases.count;
    grader->results = arena_alloc(&grader->work.context.arena, count * sizeof(Result));
    if (!pool_run(&(Pool){grader, count, grading->width, perform_case, collect_case},
                  grading->context))
        return;
    for (size_t i = 0; i < count; i++)
        result_write(&grader->results[i], answer);
}

static Result assemble(Grader *grader) {
    const Grading *grading = grader->grading;
    Context *context = &grader->work.context;
    if (!folder_make(grading->folder, &context->diags))
        return (Result){VERDICT_UNRESOLVED, "no folder to work in", ""};
    if (grading->submission.count == 0) /* every case has its own program */
        return (Result){VERDICT_PASS, "", ""};
    confine_time(context->options->timeout_milliseconds.value);
    Result result =
        work_assemble(&grader->work, &grader->program, grading->submission, grading->suite,
                      path_join(grading->folder, SOURCE_FOLDER, &context->arena));
    confine_time(0);
    return result;
}

void grade_submission(const Grading *grading, Buffer *answer) {
    const Options *options = &grading->suite->defaults.options;
    Grader grader = {.grading = grading};
    confine_process(options);
    work_start(&grader.work, options, grading->context);
    Result assembly = assemble(&grader);
    Buffer messages = {0};
    work_add_messages(&grader.work, &messages);
    assembly.details = buffer_text(&messages);
    result_write(&assembly, answer);
    if (assembly.verdict == VERDICT_PASS)
        run_cases(&grader, answer);
    buffer_free(&messages);
}

void grade_read(Sheet *sheet, const Suite *suite, int wait_status, Bytes answer, Arena *arena) {
    Result assembly;
    if (wait_status != 0 || !result_read(&assembly, &answer, arena))
        assembly = confine_explain(wait_status, "the assembly", &suite->defaults.options, arena);
    sheet->messages = assembly.details;
    sheet->results = arena_alloc(arena, suite->cases.count * sizeof(Result));
    for (size_t i = 0; i < suite->cases.count; i++) {
        if (assembly.verdict != VERDICT_PASS)
            sheet->results[i] = (Result){assembly.verdict, assembly.reason, ""};
        else if (!result_read(&sheet->results[i], &answer, arena))
            sheet->results[i] = (Result){VERDICT_UNRESOLVED, "grading was interrupted", ""};
    }
}
