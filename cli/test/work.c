/* Assembles a submission in a folder that holds nothing else for COPY to find. */
#include "cli/test/work.h"

#include "cli/run/run.h"
#include "cli/test/visible.h"

#include <unistd.h>

enum { MOST_MESSAGE_LINES = 30 };

void work_start(Work *work, const Options *options, const Context *parent) {
    *work = (Work){.context = {.options = options,
                               .date = options->has_clock ? options->clock : parent->date,
                               .date_is_fixed = options->has_clock || parent->date_is_fixed,
                               .messages.program = parent->messages.program,
                               .input = STDIN_FILENO}};
    work->context.messages.stream = open_memstream(&work->messages, &work->messages_size);
    if (!work->context.messages.stream)
        _exit(EXIT_FAILURE);
    context_take_warning_rules(&work->context);
}

void work_add_messages(Work *work, Buffer *out) {
    context_flush(&work->context);
    if (fflush(work->context.messages.stream) == 0)
        visible_add_lines(out, work->messages, MOST_MESSAGE_LINES);
}

static bool is_blank(const Input *input) {
    for (size_t i = 0; i < input->text.count; i++)
        if (input->text.lines[i].length > 0)
            return false;
    return input->kind == INPUT_SOURCE;
}

static bool read_file(Context *context, const char *name, bool is_alone) {
    Diagnostics *diags = &context->diags;
    Input input;
    if (input_read(&input, name, context->options->page, &context->arena, diags) != READ_DONE)
        return false;
    if (is_alone && is_blank(&input))
        diag_error(diags, diag_file(name), "this file is empty");
    if (!is_alone && input.kind == INPUT_JOB)
        diag_error(diags, diag_file(name),
                   "this is a job deck, which runs by itself, but other programs came with it");
    if (!is_blank(&input))
        vec_push(&context->inputs, input);
    return diags->errors == 0;
}

static bool read_files(Context *context, const PathList *names) {
    for (size_t i = 0; i < names->count; i++)
        if (!read_file(context, names->items[i], names->count == 1))
            return false;
    if (context->inputs.count == 0)
        diag_error(&context->diags, diag_file(NULL), "every file is empty");
    return context->inputs.count > 0;
}

static bool assemble(Context *context, Assembled *program) {
    if (context->inputs.items->kind == INPUT_JOB) {
        program->job = &context->inputs.items->text;
        return true;
    }
    Build build = {.context = context, .environment = context->options->environment};
    bool assembled = run_add_inputs(&build, &program->after_end);
    program->units = build.units;
    return assembled;
}

Result work_assemble(Work *work, Assembled *program, Submission submission, const Suite *suite,
                     const char *folder) {
    Context *context = &work->context;
    Arena *arena = &context->arena;
    PathList names = {0};
    *program = (Assembled){0};
    if (!folder_make(folder, &context->diags) || chdir(folder) != 0)
        return (Result){VERDICT_UNRESOLVED, "no folder to work in", ""};
    bool is_read =
        submission_copy(&names, submission, &suite->members, ".", arena, &context->diags) &&
        read_files(context, &names);
    vec_free(&names);
    if (!is_read)
        return (Result){VERDICT_FAIL, "no program to run", ""};
    if (!assemble(context, program))
        return (Result){VERDICT_FAIL, "does not assemble", ""};
    return (Result){VERDICT_PASS, "", ""};
}
