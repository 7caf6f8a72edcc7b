/* Gathers the evidence, and hands it to the part that knows this kind of failure. */
#include "cli/explain/inquiry.h"

enum { PROGRAM_CHECK = 0x0C0, LATER_CHECK = 0x0E0 };

static const struct {
    void (*explain)(Inquiry *inquiry);
    bool leaves_result; /* the instruction has changed its operands by the time it is interrupted */
} interruptions[] = {
    [SIM_OPERATION] = {explain_operation, false},
    [SIM_PRIVILEGED_OPERATION] = {explain_privileged, false},
    [SIM_EXECUTE] = {explain_execute, false},
    [SIM_PROTECTION] = {explain_access, false},
    [SIM_ADDRESSING] = {explain_access, false},
    [SIM_SPECIFICATION] = {explain_specification, false},
    [SIM_DATA] = {explain_data, false},
    [SIM_FIXED_OVERFLOW] = {explain_fixed_overflow, true},
    [SIM_FIXED_DIVIDE] = {explain_fixed_divide, false},
    [SIM_DECIMAL_OVERFLOW] = {explain_decimal_overflow, true},
    [SIM_DECIMAL_DIVIDE] = {explain_decimal_divide, false},
    [SIM_EXPONENT_OVERFLOW] = {explain_floating, true},
    [SIM_EXPONENT_UNDERFLOW] = {explain_floating, true},
    [SIM_SIGNIFICANCE] = {explain_floating, true},
    [SIM_FLOATING_DIVIDE] = {explain_floating, false},
    [SIM_SQUARE_ROOT] = {explain_square_root, false},
    [SIM_STACK_FULL] = {explain_stack_full, false},
    [SIM_STACK_EMPTY] = {explain_stack_empty, false},
};

/* SIM_NO_EXCEPTION if the abend has some other code. Those after X'0F' share one. */
static SimException exception_of(const Abend *abend) {
    if (abend->kind != ABEND_SYSTEM)
        return SIM_NO_EXCEPTION;
    bool is_later = abend->code == LATER_CHECK && abend->stop.reason == SIM_STOP_PROGRAM;
    unsigned code = is_later ? abend->stop.code : abend->code - PROGRAM_CHECK;
    bool is_one = (is_later || code <= SIM_FLOATING_DIVIDE) && code < COUNT_OF(interruptions) &&
                  interruptions[code].explain;
    return is_one ? (SimException)code : SIM_NO_EXCEPTION;
}

/* The runtime moves the blame when it knows better, as for a GET on a DCB that is not open. */
static bool was_reassigned(const Inquiry *inquiry) {
    const SimStop *stop = &inquiry->outcome->abend.stop;
    return inquiry->options->environment == ENVIRONMENT_OS && !stop->under_execute &&
           stop->address != stop->target_address;
}

static bool is_from_service(const Inquiry *inquiry) {
    const Abend *abend = &inquiry->outcome->abend;
    if (abend->stop.reason == SIM_STOP_SVC) {
        Place place = inspect_place(&inquiry->view, abend->stop.address);
        return !place.statement || place.statement->kind == SOURCE_INSTRUCTION ||
               place.statement != place.written || abend->kind == ABEND_USER;
    }
    bool is_branch_out = abend->kind == ABEND_ASSIST && abend->stop.length == 0;
    return was_reassigned(inquiry) || (!is_branch_out && !exception_of(abend));
}

static void find_failed_instruction(Inquiry *inquiry) {
    const Step *last = past_step(&inquiry->past, 0);
    Step step = {.count = inquiry->outcome->instructions - 1};
    if (!last)
        inspect_snapshot(&inquiry->view, inquiry->outcome->address, &step.at);
    act_from_step(inquiry, last ? last : &step, &inquiry->failed);
}

static void explain_interruption(Inquiry *inquiry, SimException exception) {
    const Act *failed = &inquiry->failed;
    bool is_edit = act_is(failed, OPCODE_ED) || act_is(failed, OPCODE_EDMK);
    Replay *before = NULL;
    inquiry->is_before = !interruptions[exception].leaves_result && !is_edit;
    if (!inquiry->is_before && inquiry->past.is_trusted)
        before = past_replay_to(&inquiry->past, failed->step.count);
    const Sim *end = inquiry->view.sim;
    if (before) {
        inquiry->view.sim = runtime_machine(replay_runtime(before));
        inquiry->is_before = true;
    }
    if (inquiry->is_before)
        scene_show_operands(inquiry, failed);
    if (failed->decoded.opcode || exception == SIM_OPERATION)
        interruptions[exception].explain(inquiry);
    inquiry->view.sim = end;
    replay_free(before);
}

static void explain_abend(Inquiry *inquiry) {
    const Abend *abend = &inquiry->outcome->abend;
    if (abend->cause)
        say_cause(inquiry, "%s", abend->cause);
    find_failed_instruction(inquiry);
    if (is_from_service(inquiry))
        explain_service(inquiry);
    else if (!explain_stray(inquiry) && !explain_overwritten(inquiry) && exception_of(abend))
        explain_interruption(inquiry, exception_of(abend));
    explain_linkage(inquiry);
}

static void explain_end(Explanation *explanation, Runtime *runtime, const Outcome *outcome,
                        const Recording *recording) {
    *explanation = (Explanation){0};
    Inquiry inquiry = {
        .out = explanation, .outcome = outcome, .options = recording_options(recording)};
    inquiry.arch = inquiry.options->arch;
    if (inquiry.options->environment == ENVIRONMENT_ASSIST && inquiry.arch > ARCH_370)
        inquiry.arch = ARCH_370;
    inspect_runtime(&inquiry.view, runtime, inquiry.options->codepage);
    past_open(&inquiry.past, recording, &inquiry.view);
    say_position(&inquiry, outcome->address);
    if (outcome->kind == OUTCOME_ABEND) {
        explain_abend(&inquiry);
    } else {
        const Step *last = past_step(&inquiry.past, 0);
        if (!explanation->position.file && last)
            say_position(&inquiry, step_site(&inquiry, last));
        explain_loop(&inquiry);
    }
    scene_show_calls(&inquiry);
    scene_show_branches(&inquiry);
    past_close(&inquiry.past);
}

static void note_recovery(Explanation *explanation, const Abend *first, const Abend *last) {
    Inquiry inquiry = {.out = explanation};
    if (first->kind != last->kind || first->code != last->code)
        say_aside(&inquiry, "a recovery routine changed the abend's code; the fault was this %s",
                  first->name);
}

/* A recovery routine that gave up has run since, so the evidence is in a run without it. */
static bool explain_before_recovery(Explanation *explanation, const Abend *abend,
                                    const Recording *recording) {
    Recording *cut = recording_ending_at(recording, abend->instructions);
    Replay *replay = replay_new(cut);
    bool has_ended = replay && replay_run_to(replay, abend->instructions, NULL) == REPLAY_ENDED;
    if (has_ended) {
        const Outcome *first = runtime_run(replay_runtime(replay), 0);
        explain_end(explanation, replay_runtime(replay), first, cut);
        note_recovery(explanation, &first->abend, abend);
    }
    replay_free(replay);
    free(cut);
    return has_ended;
}

void explain_outcome(Explanation *explanation, Runtime *runtime, const Outcome *outcome,
                     const Recording *recording) {
    bool was_percolated =
        outcome->kind == OUTCOME_ABEND && outcome->abend.instructions < outcome->instructions;
    if (!was_percolated || !explain_before_recovery(explanation, &outcome->abend, recording))
        explain_end(explanation, runtime, outcome, recording);
}

void explain_free(Explanation *explanation) {
    vec_free(&explanation->operands);
    vec_free(&explanation->notes);
    vec_free(&explanation->calls);
    vec_free(&explanation->branches);
    arena_free(&explanation->strings);
}
