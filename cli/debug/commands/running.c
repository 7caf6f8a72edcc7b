/* The commands that move through the run. */
#include "cli/debug/commands/commands.h"

#include "cli/debug/show.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

typedef enum { FORWARD, BACKWARD } Direction;

static void show_stop(Debugger *debugger, Halt halt, Direction direction, bool is_elsewhere,
                      bool with_instruction) {
    const Timeline *timeline = &debugger->timeline;
    bool has_named_place = show_halt(debugger, halt, direction == BACKWARD);
    if (halt == HALT_END &&
        (timeline->target->view.bare || timeline->target->outcome.kind == OUTCOME_RETURNED))
        return;
    show_position(debugger, !has_named_place && (is_elsewhere || halt != HALT_GOAL),
                  with_instruction);
    show_displays(debugger);
}

static bool refuse_at_end(Debugger *debugger) {
    return debugger_fail(debugger, "the run has ended; 'reverse-step' goes back, and 'run' "
                                   "starts again");
}

static bool move(Debugger *debugger, Direction direction, Goal goal, uint64_t count) {
    Timeline *timeline = &debugger->timeline;
    if (direction == FORWARD && timeline_has_ended(timeline))
        return refuse_at_end(debugger);
    script_drop_point_commands(&debugger->script);
    size_t depth = timeline->flow.calls.count;
    Halt wanted = goal.kind == GOAL_NONE ? HALT_POINT : HALT_GOAL, halt = wanted;
    for (; count > 0 && halt == wanted; count--)
        halt = (direction == FORWARD ? motion_forward : motion_backward)(timeline,
                                                                         &debugger->points, goal);
    show_stop(debugger, halt, direction, timeline->flow.calls.count != depth,
              goal.kind == GOAL_INSTRUCTION || goal.kind == GOAL_INSTRUCTION_OVER);
    return true;
}

static bool repeat_move(Debugger *debugger, Direction direction, GoalKind kind, const char *text) {
    uint64_t count = 0;
    return debugger_read_count(debugger, text, &count) &&
           move(debugger, direction, (Goal){.kind = kind}, count);
}

static bool leave_routine(Debugger *debugger, Direction direction) {
    if (debugger->timeline.flow.calls.count == 0)
        return debugger_fail(debugger, "this is the main program, which nothing here has called");
    return move(debugger, direction, (Goal){.kind = GOAL_CALLER}, 1);
}

bool debug_continue(Debugger *debugger, const char *arguments) {
    if (!debugger->is_job || !timeline_has_ended(&debugger->timeline))
        return repeat_move(debugger, FORWARD, GOAL_NONE, arguments);
    debugger->state = SESSION_NEXT_PROGRAM;
    return true;
}

bool debug_step(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, FORWARD, GOAL_STATEMENT, arguments);
}

bool debug_next(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, FORWARD, GOAL_LINE, arguments);
}

bool debug_stepi(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, FORWARD, GOAL_INSTRUCTION, arguments);
}

bool debug_nexti(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, FORWARD, GOAL_INSTRUCTION_OVER, arguments);
}

bool debug_finish(Debugger *debugger, const char *arguments) {
    (void)arguments;
    return leave_routine(debugger, FORWARD);
}

bool debug_until(Debugger *debugger, const char *arguments) {
    if (!*arguments)
        return move(debugger, FORWARD, (Goal){.kind = GOAL_LATER_LINE}, 1);
    Scope scope = debugger_scope(debugger);
    AddressList addresses = {0};
    bool is_done = location_find(&scope, arguments, debugger_source_point(debugger), &addresses) &&
                   move(debugger, FORWARD, (Goal){GOAL_ADDRESS, &addresses}, 1);
    vec_free(&addresses);
    return is_done;
}

bool debug_reverse_continue(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, BACKWARD, GOAL_NONE, arguments);
}

bool debug_reverse_step(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, BACKWARD, GOAL_STATEMENT, arguments);
}

bool debug_reverse_next(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, BACKWARD, GOAL_LINE, arguments);
}

bool debug_reverse_stepi(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, BACKWARD, GOAL_INSTRUCTION, arguments);
}

bool debug_reverse_nexti(Debugger *debugger, const char *arguments) {
    return repeat_move(debugger, BACKWARD, GOAL_INSTRUCTION_OVER, arguments);
}

bool debug_reverse_finish(Debugger *debugger, const char *arguments) {
    (void)arguments;
    return leave_routine(debugger, BACKWARD);
}

bool debug_goto(Debugger *debugger, const char *arguments) {
    Timeline *timeline = &debugger->timeline;
    Scope scope = debugger_scope(debugger);
    int64_t count = 0;
    if (!expr_number_of(&scope, arguments, &count))
        return false;
    if (count < 0)
        return debugger_fail(debugger, "the count cannot be negative");
    uint64_t moment = (uint64_t)count;
    timeline_go_to(timeline, moment < timeline->furthest ? moment : timeline->furthest);
    Halt halt = timeline_advance(timeline, moment, NULL) ? HALT_GOAL : HALT_PAUSE;
    points_prepare(&debugger->points, timeline);
    show_stop(debugger, timeline_has_ended(timeline) ? HALT_END : halt, FORWARD, true, false);
    return true;
}

static bool start_over(Debugger *debugger) {
    Timeline *timeline = &debugger->timeline;
    if (timeline->furthest > 0 && timeline->changes.count == 0)
        debugger_say(debugger, "Starting again. What was printed will not be printed again.");
    if (timeline->furthest > 0 && !timeline_start_over(timeline))
        debugger_say(debugger,
                     "Starting again. The changes by 'set' stay, since files were closed.");
    return !timeline_has_ended(timeline) || refuse_at_end(debugger);
}

static bool redirect_input(Debugger *debugger, const char *arguments) {
    if (*arguments != '<')
        return debugger_fail(debugger, "only '< FILE' may follow 'run'; --parm gives a parameter");
    if (debugger->has_read_input || debugger_view(debugger)->bare)
        return debugger_fail(debugger, "the input is already in use; start with --input FILE");
    const char *path = arguments + 1 + strspn(arguments + 1, " \t");
    int descriptor = open(path, O_RDONLY);
    if (descriptor < 0)
        return debugger_fail(debugger, "cannot read %s: %s", path, strerror(errno));
    debugger->has_input = dup2(descriptor, debugger->context->input) >= 0;
    close(descriptor);
    return true;
}

bool debug_run(Debugger *debugger, const char *arguments) {
    bool is_same_input = strcmp(arguments, buffer_text(&debugger->redirection)) == 0;
    if ((*arguments && !is_same_input && !redirect_input(debugger, arguments)) ||
        !start_over(debugger))
        return false;
    if (*arguments && !is_same_input) {
        debugger->redirection.size = 0;
        buffer_add_text(&debugger->redirection, arguments);
    }
    if (!motion_is_held(&debugger->timeline, &debugger->points))
        return move(debugger, FORWARD, (Goal){.kind = GOAL_NONE}, 1);
    show_stop(debugger, HALT_POINT, FORWARD, true, false);
    return true;
}

bool debug_start(Debugger *debugger, const char *arguments) {
    (void)arguments;
    if (!start_over(debugger))
        return false;
    show_stop(debugger, HALT_GOAL, FORWARD, true, false);
    return true;
}

bool debug_source(Debugger *debugger, const char *arguments) {
    enum { MOST_FILES = 1000 };
    debugger->sourced = debugger->script.was_typed ? 1 : debugger->sourced + 1;
    if (debugger->sourced > MOST_FILES)
        return debugger_fail(debugger, "more than %d scripts in a row; does one name itself?",
                             MOST_FILES);
    return script_insert_file(&debugger->script, arguments);
}

bool debug_quit(Debugger *debugger, const char *arguments) {
    Scope scope = debugger_scope(debugger);
    int64_t status = 0;
    if (*arguments && !expr_number_of(&scope, arguments, &status))
        return false;
    if (status < 0 || status > UINT8_MAX)
        return debugger_fail(debugger, "an exit status is from 0 to 255, not %" PRId64, status);
    debugger->state = SESSION_OVER;
    debugger->has_status = *arguments;
    if (debugger->has_status)
        debugger->status = (int)status;
    return true;
}
