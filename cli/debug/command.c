/* s360 debug: holds a session with each program that the files run, or with the bare machine. */
#include "cli/commands.h"

#include "cli/debug/commands/commands.h"
#include "cli/debug/show.h"
#include "cli/debug/signals.h"
#include "cli/status.h"
#include "cli/system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Debugger debugger;
    uint64_t timeout;
    volatile sig_atomic_t is_abandoned; /* keeps a half-written file from replacing another */
} Sitting;

static bool wants_pause(void *context) {
    Debugger *debugger = context;
    bool is_late = debugger->deadline && system_processor_milliseconds() >= debugger->deadline;
    debugger->has_timed_out |= is_late;
    return is_late || signals_want_pause();
}

/* At a terminal the wait comes before the read, where Ctrl-C can end it without harm. */
static bool await_input(void *context, const char *dd_name) {
    Debugger *debugger = context;
    struct pollfd terminal = {.fd = debugger->context->input, .events = POLLIN};
    if (!debugger->has_input && !debugger->has_read_input)
        diag_warning(&debugger->context->diags, "shared-input", diag_file(NULL),
                     "the program's input is empty, since standard input holds the commands; "
                     "--input FILE gives it some");
    debugger->has_read_input = true;
    if (debugger->input_has_ended || !isatty(terminal.fd))
        return true;
    (void)fflush(debugger->context->output);
    (void)fprintf(stderr, "%s> ", strcmp(dd_name, DD_REPLIES) == 0 ? "reply" : "input");
    while (!signals_want_pause() && poll(&terminal, 1, -1) < 0 && errno == EINTR)
        continue;
    return !signals_want_pause();
}

/* Ctrl-D leaves the cursor after the prompt. */
static void note_end_of_input(void *context) {
    Debugger *debugger = context;
    if (!debugger->input_has_ended && isatty(debugger->context->input))
        (void)fputc('\n', stderr);
    debugger->input_has_ended = true;
}

/* As in gdb, an error ends a script. */
static void report_failure(Debugger *debugger) {
    Context *context = debugger->context;
    (void)fflush(context->output);
    if (debugger->complaint.size > 0)
        diag_error(&context->diags, debugger->script.position, "%s",
                   buffer_text(&debugger->complaint));
    debugger->text.size = 0;
    debugger->has_failed |= !debugger->script.is_interactive;
    script_drop_queue(&debugger->script);
}

static void take_command(Sitting *sitting) {
    Debugger *debugger = &sitting->debugger;
    Script *script = &debugger->script;
    signals_forget_pause();
    PromptResult result = script_read(script, "(s360) ");
    if (result != PROMPT_LINE && script->is_interactive)
        debugger_say(debugger, "%s", "");
    if (result == PROMPT_END)
        debugger->state = SESSION_OVER;
    if (result != PROMPT_LINE)
        return;
    debugger->deadline = sitting->timeout ? system_processor_milliseconds() + sitting->timeout : 0;
    if (!debugger_obey(debugger, buffer_text(&script->line)))
        report_failure(debugger);
    if (signals_want_pause())
        script_drop_queue(script);
    debugger->was_cut_short = signals_want_pause() && !script->is_interactive && !script->pipe;
}

static void flush(Debugger *debugger) {
    Context *context = debugger->context;
    if (fflush(context->output) != 0 || ferror(context->output)) {
        debugger->has_failed = true;
        debugger->state = SESSION_OVER;
    }
    context_flush(context);
}

static void greet(Debugger *debugger) {
    if (debugger->programs++ == 0 && debugger->script.is_interactive &&
        debugger->script.queue.count == 0)
        debugger_say(debugger, "Stopped before the first instruction. 'help' lists the commands.");
    if (timeline_has_ended(&debugger->timeline))
        show_halt(debugger, HALT_END, false);
    else if (debugger->script.is_interactive || debugger->programs > 1)
        show_position(debugger, true, false);
}

/* What is tied to one program's addresses or source map ends with it. */
static void forget_program(Debugger *debugger) {
    Points *points = &debugger->points;
    for (size_t i = points->all.count; i > 0; i--)
        if (points->all.items[i - 1]->kind == POINT_WATCH)
            points_delete(points, points->all.items[i - 1]);
    points->layout = 0;
    debugger->listed = (SourcePoint){0};
    debugger->shown_file = NULL;
}

/* Returns the status of the run's end, or STATUS_INTERRUPTED if the user leaves before that. */
static int debug_target(Sitting *sitting, Target *target, Outcome *outcome) {
    Debugger *debugger = &sitting->debugger;
    Timeline *timeline = &debugger->timeline;
    signals_catch(false);
    debugger->state = SESSION_GOING;
    timeline_open(timeline, target, (Pause){debugger, wants_pause});
    greet(debugger);
    for (flush(debugger); debugger->state == SESSION_GOING && !signals_want_end(); flush(debugger))
        take_command(sitting);

    int status = timeline->has_end ? target->status : STATUS_INTERRUPTED;
    *outcome = target->outcome;
    sitting->is_abandoned = !timeline->has_end && !target->view.bare;
    timeline_close(timeline);
    sitting->is_abandoned = false;
    forget_program(debugger);
    debugger->has_failed |= debugger->context->diags.errors > 0;
    return status;
}

/* Leaving the debugger runs no more of a job. */
static int debug_program(void *context, const Launch *launch, Outcome *outcome) {
    Sitting *sitting = context;
    Debugger *debugger = &sitting->debugger;
    Target *target = target_open_program(debugger->context, launch,
                                         (InputGate){debugger, await_input, note_end_of_input});
    if (!target)
        return STATUS_RUN_MISUSE;
    const Input *first = debugger->context->inputs.items;
    debugger->is_job = first->kind == INPUT_JOB;
    if (debugger->is_job)
        debugger_say(debugger, "Step %s starts.", launch->options.step.name);
    int status = debug_target(sitting, target, outcome);
    if (!debugger->has_status && status != STATUS_INTERRUPTED)
        debugger->status = session_worse(debugger->status, status);
    return debugger->state == SESSION_NEXT_PROGRAM || !debugger->is_job ? status
                                                                        : STATUS_INTERRUPTED;
}

static int debug_bare_machine(Sitting *sitting) {
    Target *target = target_open_bare(sitting->debugger.context);
    return target ? debug_target(sitting, target, &(Outcome){0}) : STATUS_RUN_MISUSE;
}

static bool open_input(Debugger *debugger) {
    Context *context = debugger->context;
    const char *path = context->options->debug.input;
    debugger->has_input = path || !debugger->script.pipe;
    if (!debugger->has_input)
        path = "/dev/null";
    int descriptor = path ? open(path, O_RDONLY) : dup(context->input);
    if (descriptor >= 0)
        context->input = descriptor;
    else
        diag_error(&context->diags, diag_file(NULL), "cannot read %s: %s",
                   path ? path : "standard input", strerror(errno));
    return descriptor >= 0;
}

static int exit_status(const Debugger *debugger, int status) {
    if (debugger->has_status)
        return debugger->status;
    if (debugger->was_cut_short)
        return STATUS_INTERRUPTED;
    if (debugger->has_failed)
        return STATUS_RUN_MISUSE;
    if (debugger->has_timed_out && status == STATUS_INTERRUPTED)
        return STATUS_LIMIT;
    return status == STATUS_INTERRUPTED ? debugger->status : status;
}

static int hold_sitting(Sitting *sitting) {
    Debugger *debugger = &sitting->debugger;
    Context *context = debugger->context;
    if (!script_open(&debugger->script, context, (Completer){debugger, debugger_list_words}) ||
        !open_input(debugger))
        return STATUS_RUN_MISUSE;
    int status =
        context->options->bare.is_wanted ? debug_bare_machine(sitting) : command_run(context);
    if (debugger->state == SESSION_NEXT_PROGRAM)
        debugger_say(debugger, "The job has ended.");
    close(context->input);
    return exit_status(debugger, status);
}

static void free_debugger(Debugger *debugger) {
    debug_undisplay(debugger, "");
    vec_free(&debugger->displays);
    points_free(&debugger->points);
    script_close(&debugger->script);
    buffer_free(&debugger->repeat);
    buffer_free(&debugger->redirection);
    buffer_free(&debugger->text);
    buffer_free(&debugger->complaint);
    arena_free(&debugger->arena);
}

/* The time limit and signals would end a run; here they only bring back the prompt. */
int command_debug(Context *context) {
    const Context outer = *context;
    Options options = *context->options;
    Sitting *sitting = mem_alloc(sizeof *sitting);
    Runner runner = {sitting, debug_program};
    sitting->debugger.context = context;
    sitting->timeout = options.timeout_milliseconds.value;
    options.timeout_milliseconds = (LimitOption){.given = true};
    context->options = &options;
    context->runner = &runner;
    context->interrupted = &sitting->is_abandoned;

    int status = hold_sitting(sitting);
    free_debugger(&sitting->debugger);
    free(sitting);
    context->options = outer.options;
    context->runner = outer.runner;
    context->interrupted = outer.interrupted;
    context->input = outer.input;
    (void)fflush(context->output);
    signals_release();
    return status;
}
