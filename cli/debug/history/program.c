/* A program under the runtime, as a target. */
#include "cli/debug/history/target.h"

#include "cli/run/report.h"

/* The cursor is the context of the runtime's host. */
struct SavedState {
    Runtime *runtime;
    LedgerCursor cursor;
};

typedef struct {
    Target target;
    Context *context;
    RuntimeOptions options;
    Program program;
    Ledger *ledger;
    SavedState *current, *start;
} ProgramTarget;

static ProgramTarget *program_of(Target *target) {
    return (ProgramTarget *)target;
}

static SavedState *copy_state(const SavedState *state) {
    SavedState *copy = mem_alloc(sizeof *copy);
    copy->cursor = state->cursor;
    Host host = ledger_host(&copy->cursor);
    copy->runtime = runtime_copy(state->runtime, &host);
    return copy;
}

static void discard(SavedState *state) {
    if (!state)
        return;
    state->cursor.is_void = true;
    runtime_free(state->runtime);
    free(state);
}

static SavedState *save(Target *target) {
    return copy_state(program_of(target)->current);
}

static void restore(Target *target, const SavedState *saved) {
    ProgramTarget *self = program_of(target);
    discard(self->current);
    self->current = copy_state(saved ? saved : self->start);
    inspect_runtime(&target->view.inspector, self->current->runtime, self->options.codepage);
    target->sim = runtime_machine(self->current->runtime);
    target->state = TARGET_RUNNING;
}

static void run(Target *target, uint64_t budget, const SimObserver *observer) {
    SavedState *current = program_of(target)->current;
    runtime_observe(current->runtime, observer);
    const Outcome *outcome = runtime_run(current->runtime, budget);
    if (current->cursor.is_void) {
        target->state = TARGET_VOID;
    } else if (outcome->kind != OUTCOME_RUNNING) {
        target->state = TARGET_ENDED;
        target->outcome = *outcome;
        target->status = session_status(outcome);
    }
}

static bool forget_future(Target *target, uint64_t *written) {
    const LedgerCursor *cursor = &program_of(target)->current->cursor;
    if (!ledger_can_rewind(cursor))
        return false;
    *written = ledger_rewind(cursor);
    return true;
}

/* An explanation looks into the past through a Recording. */
static void report(Target *target, const ChangeList *changes) {
    ProgramTarget *self = program_of(target);
    LedgerCursor cursor = {.ledger = self->ledger};
    Host host = ledger_host(&cursor);
    Recording *recording = recording_new(&self->options, &host, &self->program);
    recording_set_changes(recording, changes);
    if (target->outcome.kind != OUTCOME_RETURNED) {
        Host recorded = recording_host(recording);
        ledger_recite(self->ledger, &recorded);
    }
    report_outcome(self->context, self->current->runtime, &target->outcome, recording);
    recording_free(recording);
}

static void close_program(Target *target) {
    ProgramTarget *self = program_of(target);
    discard(self->current);
    discard(self->start);
    ledger_free(self->ledger);
    free(self);
}

Target *target_open_program(Context *context, const Launch *launch, InputGate gate) {
    static const TargetClass class = {run,           save,   restore,      discard,
                                      forget_future, report, close_program};
    ProgramTarget *self = mem_alloc(sizeof *self);
    *self = (ProgramTarget){.target.class = &class,
                            .context = context,
                            .options = replay_repeatable_options(&launch->options),
                            .program = launch->program,
                            .ledger = ledger_new(&launch->host, gate),
                            .start = mem_alloc(sizeof *self->start)};

    self->start->cursor.ledger = self->ledger;
    Host host = ledger_host(&self->start->cursor);
    self->start->runtime = runtime_create(&self->options, &host, &self->program, &context->diags);
    if (!self->start->runtime) {
        close_program(&self->target);
        return NULL;
    }
    restore(&self->target, NULL);
    return &self->target;
}
