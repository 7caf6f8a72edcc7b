/* Runs a target in legs, and keeps checkpoints that lie the closer the nearer they are to now. */
#include "cli/debug/history/timeline.h"

#include <string.h>

enum {
    SPACING = 1 << 20, /* between new checkpoints, and so between chances to pause */
    MOST_CHECKPOINTS = 40,
    WAITING_STEPS = 1 << 16
};

static uint64_t count_of(const Timeline *timeline) {
    return sim_instruction_count(timeline->target->sim);
}

static bool is_running(const Timeline *timeline) {
    return timeline->target->state == TARGET_RUNNING;
}

/* Checkpoints. */

static size_t index_at(const Timeline *timeline, uint64_t moment) {
    size_t index = timeline->checkpoints.count - 1;
    while (timeline->checkpoints.items[index]->moment > moment)
        index--;
    return index;
}

const Checkpoint *timeline_checkpoint(const Timeline *timeline, uint64_t moment) {
    return timeline->checkpoints.items[index_at(timeline, moment)];
}

static void drop_checkpoint(Timeline *timeline, size_t index) {
    Checkpoint **slot = &timeline->checkpoints.items[index], *dropped = *slot;
    if (index > 0) {
        filter_add_all(&slot[-1]->visited, &dropped->visited);
        if (slot[-1]->layout != dropped->layout)
            slot[-1]->layout = 0;
    }
    timeline->target->class->discard(dropped->state);
    flow_free(&dropped->flow);
    free(dropped);
    memmove(slot, slot + 1, (--timeline->checkpoints.count - index) * sizeof(Checkpoint *));
}

/* Drops the one whose loss leaves the smallest gap for its distance from now. */
static void thin_out(Timeline *timeline) {
    Checkpoint *const *all = timeline->checkpoints.items;
    size_t best = 0;
    double least_harm = 0;
    for (size_t i = 1; i + 1 < timeline->checkpoints.count; i++) {
        uint64_t moment = all[i]->moment, now = timeline->now;
        if (moment == now)
            continue;
        double harm = (double)(all[i + 1]->moment - all[i - 1]->moment) /
                      (double)(moment > now ? moment - now : now - moment);
        if (!best || harm < least_harm) {
            best = i;
            least_harm = harm;
        }
    }
    drop_checkpoint(timeline, best);
}

static void add_checkpoint(Timeline *timeline) {
    size_t index = timeline->checkpoints.count ? index_at(timeline, timeline->now) + 1 : 0;
    Checkpoint *added = mem_alloc(sizeof *added);
    added->moment = timeline->now;
    added->state = timeline->target->class->save(timeline->target);
    added->layout = timeline->flow.layout;
    flow_assign(&added->flow, &timeline->flow);
    if (timeline->now < timeline->furthest) {
        added->visited = timeline->latest->visited;
        added->layout = timeline->latest->layout;
    }
    filter_add(&added->visited, timeline->flow.address);
    vec_push(&timeline->checkpoints, added);
    Checkpoint **slot = &timeline->checkpoints.items[index];
    memmove(slot + 1, slot, (timeline->checkpoints.count - 1 - index) * sizeof(Checkpoint *));
    timeline->latest = *slot = added;
    if (timeline->checkpoints.count > MOST_CHECKPOINTS)
        thin_out(timeline);
}

/* Coming to a moment. */

static bool refuse_instruction(void *context, SimAddress address, const uint8_t *text,
                               unsigned length) {
    (void)address, (void)text, (void)length;
    ((Timeline *)context)->is_ready = true;
    return false;
}

static bool wants_pause(const Timeline *timeline) {
    return timeline->pause.is_wanted(timeline->pause.context);
}

/* Lets waits and interruptions take their course, until an instruction is about to run. */
static void settle(Timeline *timeline, bool may_pause) {
    SimObserver observer = {.context = timeline, .instruction = refuse_instruction};
    timeline->is_ready = false;
    do
        timeline->target->class->run(timeline->target, WAITING_STEPS, &observer);
    while (!timeline->is_ready && is_running(timeline) && !(may_pause && wants_pause(timeline)));
}

static bool make_changes(Timeline *timeline) {
    uint64_t count = count_of(timeline);
    if (!timeline->is_ready || changes_next(&timeline->changes, count) != count)
        return false;
    changes_apply(&timeline->changes, timeline->target->sim);
    settle(timeline, false);
    return true;
}

static inline void arrive(Timeline *timeline, uint64_t moment, SimAddress address,
                          uint8_t first_byte) {
    Target *target = timeline->target;
    timeline->now = moment;
    timeline->interruptions = target->interruptions;
    target->interruptions = 0;
    flow_arrive(&timeline->flow, &target->view, address, first_byte);
    filter_add(&timeline->latest->visited, address);
    if (timeline->flow.layout != timeline->latest->layout)
        timeline->latest->layout = 0;
}

static inline bool visit(Timeline *timeline) {
    const Visitor *visitor = timeline->visitor;
    timeline->is_stopping = visitor && !visitor->visit(visitor->context);
    return !timeline->is_stopping;
}

static void resume_flow(Timeline *timeline) {
    flow_resume(&timeline->flow, &timeline->target->view);
    filter_add(&timeline->latest->visited, timeline->flow.address);
}

static void note_progress(Timeline *timeline) {
    if (timeline->now >= timeline->furthest) {
        timeline->furthest = timeline->now;
        timeline->has_end = timeline_has_ended(timeline);
    }
}

/* The last moment of a leg is visited outside the observer, where the machine may be changed. */
static void end_leg(Timeline *timeline) {
    const View *view = &timeline->target->view;
    SimAddress address = sim_psw(timeline->target->sim).address;
    uint8_t first_byte = 0;
    view_read(view, address, &first_byte, 1);
    if (is_running(timeline))
        arrive(timeline, count_of(timeline), address, first_byte);
    timeline->now = count_of(timeline);
    if (make_changes(timeline))
        resume_flow(timeline);
    note_progress(timeline);
    timeline->latest = timeline->checkpoints.items[index_at(timeline, timeline->now)];
    if (timeline->now % SPACING == 0 && timeline->now > timeline->latest->moment &&
        is_running(timeline))
        add_checkpoint(timeline);
    visit(timeline);
}

static bool on_instruction(void *context, SimAddress address, const uint8_t *text,
                           unsigned length) {
    (void)length;
    Timeline *timeline = context;
    uint64_t moment = count_of(timeline);
    if (moment == timeline->now)
        return true;
    if (moment == timeline->leg_end) {
        timeline->is_ready = true;
        return false;
    }
    arrive(timeline, moment, address, text[0]);
    return visit(timeline);
}

/* Where the bare machine is paused in a wait, the moment is not complete, and is not taken up. */
static bool run_leg(Timeline *timeline, uint64_t end, bool may_pause) {
    SimObserver observer = {.context = timeline, .instruction = on_instruction};
    uint64_t next_checkpoint = (timeline->now / SPACING + 1) * SPACING;
    timeline->leg_end =
        lesser(lesser(end, next_checkpoint), changes_next(&timeline->changes, timeline->now + 1));
    timeline->is_ready = false;
    while (!timeline->is_ready && !timeline->is_stopping && is_running(timeline)) {
        if (may_pause && wants_pause(timeline))
            return false;
        timeline->target->class->run(timeline->target, SPACING + 1, &observer);
    }
    if (timeline->target->state == TARGET_VOID)
        return false;
    if (!timeline->is_stopping)
        end_leg(timeline);
    return true;
}

static bool run_legs(Timeline *timeline, uint64_t end, const Visitor *visitor, bool may_pause) {
    bool goes_on = true;
    timeline->visitor = visitor;
    timeline->is_stopping = false;
    while (goes_on && timeline->now < end && !timeline->is_stopping && is_running(timeline))
        goes_on = run_leg(timeline, end, may_pause);
    note_progress(timeline);
    return goes_on;
}

/* Going back. */

/* A checkpoint that has no state is reached from the start, unobserved and so at full speed. */
static void rerun_to(Timeline *timeline, uint64_t moment) {
    Target *target = timeline->target;
    settle(timeline, false);
    make_changes(timeline);
    while (count_of(timeline) < moment && is_running(timeline)) {
        uint64_t end = lesser(moment, changes_next(&timeline->changes, count_of(timeline) + 1));
        while (count_of(timeline) < end && is_running(timeline))
            target->class->run(target, end - count_of(timeline), NULL);
        target->interruptions = 0;
        settle(timeline, false);
        make_changes(timeline);
    }
}

static void restore(Timeline *timeline, Checkpoint *checkpoint) {
    Target *target = timeline->target;
    target->class->restore(target, checkpoint->state);
    if (!checkpoint->state)
        rerun_to(timeline, checkpoint->moment);
    flow_assign(&timeline->flow, &checkpoint->flow);
    timeline->now = checkpoint->moment;
    timeline->latest = checkpoint;
    timeline->interruptions = target->interruptions = 0;
    timeline->is_ready = true;
}

static bool is_astray(const Timeline *timeline) {
    return count_of(timeline) != timeline->now || timeline->target->state == TARGET_VOID;
}

void timeline_go_to(Timeline *timeline, uint64_t moment) {
    Checkpoint *checkpoint = timeline->checkpoints.items[index_at(timeline, moment)];
    if (moment < timeline->now || is_astray(timeline) ||
        (checkpoint->state && checkpoint->moment > timeline->now))
        restore(timeline, checkpoint);
    run_legs(timeline, moment, NULL, false);
}

bool timeline_advance(Timeline *timeline, uint64_t end, const Visitor *visitor) {
    if (run_legs(timeline, end, visitor, true))
        return true;
    if (is_astray(timeline))
        timeline_go_to(timeline, timeline->now);
    return false;
}

/* Changing the course. */

static void drop_checkpoints_from(Timeline *timeline, uint64_t moment) {
    while (timeline->checkpoints.count > 0 && (*vec_last(&timeline->checkpoints))->moment >= moment)
        drop_checkpoint(timeline, timeline->checkpoints.count - 1);
}

bool timeline_forget_future(Timeline *timeline, uint64_t *written) {
    if (!timeline->target->class->forget_future(timeline->target, written))
        return false;
    while (timeline->changes.count > 0 && vec_last(&timeline->changes)->count > timeline->now)
        timeline->changes.count--;
    drop_checkpoints_from(timeline, timeline->now + 1);
    timeline->furthest = timeline->now;
    timeline->has_end = false;
    return true;
}

static void replace_checkpoint(Timeline *timeline) {
    Checkpoint *latest = timeline->latest;
    timeline->target->class->discard(latest->state);
    latest->state = is_running(timeline) ? timeline->target->class->save(timeline->target) : NULL;
    flow_assign(&latest->flow, &timeline->flow);
}

void timeline_change(Timeline *timeline, const ChangeList *changes) {
    for (size_t i = 0; i < changes->count; i++) {
        Change change = changes->items[i];
        change.count = timeline->now;
        vec_push(&timeline->changes, change);
        change_apply(&change, timeline->target->sim);
    }
    settle(timeline, false);
    resume_flow(timeline);
    note_progress(timeline);
    if (timeline->latest->moment == timeline->now)
        replace_checkpoint(timeline);
}

static void begin(Timeline *timeline) {
    timeline->now = timeline->furthest = 0;
    timeline->flow.calls.count = 0;
    settle(timeline, true);
    flow_resume(&timeline->flow, &timeline->target->view);
    timeline->target->interruptions = 0;
    note_progress(timeline);
    Checkpoint *first = mem_alloc(sizeof *first);
    vec_push(&timeline->checkpoints, first);
    first->layout = timeline->flow.layout;
    flow_assign(&first->flow, &timeline->flow);
    filter_add(&first->visited, timeline->flow.address);
    timeline->latest = first;
}

bool timeline_start_over(Timeline *timeline) {
    uint64_t written = 0;
    timeline_go_to(timeline, 0);
    if (timeline->changes.count == 0)
        return true;
    if (!timeline_forget_future(timeline, &written))
        return false;
    timeline->changes.count = 0;
    drop_checkpoints_from(timeline, 0);
    timeline->target->class->restore(timeline->target, NULL);
    begin(timeline);
    return true;
}

void timeline_open(Timeline *timeline, Target *target, Pause pause) {
    *timeline = (Timeline){.target = target, .pause = pause};
    begin(timeline);
}

void timeline_close(Timeline *timeline) {
    if (timeline->target->view.bare) /* its tapes, disks and storage are saved as they are */
        timeline_go_to(timeline, timeline->furthest);
    drop_checkpoints_from(timeline, 0);
    timeline->target->class->close(timeline->target);
    vec_free(&timeline->checkpoints);
    vec_free(&timeline->changes);
    flow_free(&timeline->flow);
    timeline->target = NULL;
}
