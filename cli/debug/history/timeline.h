/* The history of a run, in which one can go to any moment.
 *
 * A moment is a count of instructions. At each, the next instruction is about to run, with any
 * interruption taken and any change of the user's made; or else the run has ended. Going back
 * restores a checkpoint and runs on from there. */
#ifndef S360_CLI_DEBUG_HISTORY_TIMELINE_H
#define S360_CLI_DEBUG_HISTORY_TIMELINE_H

#include "cli/debug/history/filter.h"
#include "cli/debug/history/flow.h"
#include "cli/debug/history/target.h"

typedef struct {
    uint64_t moment;
    SavedState *state;
    Flow flow;
    AddressFilter visited; /* from here to the next checkpoint */
    uint64_t layout;       /* all that while; or 0 if it changed */
} Checkpoint;

/* Called at each moment, and returns false to stop there. */
typedef struct {
    void *context;
    bool (*visit)(void *context);
} Visitor;

/* Asked now and then whether the user wants the prompt back. */
typedef struct {
    void *context;
    bool (*is_wanted)(void *context);
} Pause;

typedef struct {
    Target *target;
    Pause pause;
    uint64_t now, furthest;
    bool has_end; /* the run ends at `furthest` */
    Flow flow;
    unsigned interruptions; /* taken since the moment before: a bit for each BareClass */
    ChangeList changes;
    VEC(Checkpoint *) checkpoints;

    /* While it moves. */
    Checkpoint *latest; /* at or before now */
    uint64_t leg_end;
    const Visitor *visitor;
    bool is_stopping, is_ready;
} Timeline;

/* Takes over the target, and comes to its first moment. */
void timeline_open(Timeline *timeline, Target *target, Pause pause);
void timeline_close(Timeline *timeline);

static inline bool timeline_has_ended(const Timeline *timeline) {
    return timeline->target->state == TARGET_ENDED;
}

/* Visits each later moment up to `end`, or to the end of the run. Returns false if the user has
 * asked for a pause first. */
bool timeline_advance(Timeline *timeline, uint64_t end, const Visitor *visitor);

/* To any moment up to the furthest. */
void timeline_go_to(Timeline *timeline, uint64_t moment);

/* The last one at or before that moment. */
const Checkpoint *timeline_checkpoint(const Timeline *timeline, uint64_t moment);

/* Lets the run take another course from now, as TargetClass.forget_future does. */
bool timeline_forget_future(Timeline *timeline, uint64_t *written);

/* Makes the changes now, and whenever this moment comes again. Forget the future first. */
void timeline_change(Timeline *timeline, const ChangeList *changes);

/* Goes to the start, and forgets any changes. False if they could not be forgotten. */
bool timeline_start_over(Timeline *timeline);

#endif
