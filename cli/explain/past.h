/* What a run did before it ended, learnt from replays. All of them together get a few seconds;
 * what cannot be learnt in that time, or not for certain, is unknown. */
#ifndef S360_CLI_EXPLAIN_PAST_H
#define S360_CLI_EXPLAIN_PAST_H

#include "cli/inspect/calls.h"
#include "cli/replay/replay.h"

typedef struct {
    uint64_t count; /* of the instructions before it */
    Snapshot at;
    SimAddress next; /* where the program went on */
} Step;

static inline bool step_branched(const Step *step) {
    return step->next != step->at.address + step->at.length;
}

typedef struct {
    uint64_t count; /* as in Step */
    SimAddress from, to;
    TransferKind kind;
    size_t depth; /* of calls */
} Branch;

typedef struct {
    const Recording *recording;
    double deadline; /* in seconds of processor time */
    bool is_trusted; /* a replay came to the same end as the run */
    bool is_whole;   /* the branches and calls go back to the first instruction */

    Step *ring;
    uint64_t steps_seen;
    VEC(Branch) branches; /* taken, oldest first */
    CallChain calls;
} Past;

/* Replays the end of the run that left the machine as `end` shows it. If that fails, there are no
 * steps, branches or calls. */
void past_open(Past *past, const Recording *recording, const Inspector *end);
void past_close(Past *past);

/* For a loop too long to replay: fills the steps and branches with what a copy of the machine does
 * next, up to its first call on a service. The past stays untrusted. */
void past_look_ahead(Past *past, const Inspector *end);

/* The last instruction is 0. NULL if that one was not kept. */
const Step *past_step(const Past *past, uint64_t back);

/* A new replay in which `count` instructions have run; or NULL. */
Replay *past_replay_to(const Past *past, uint64_t count);

/* Runs on to `count`, or to the end there. False if it went wrong or would take too long. */
bool past_advance(const Past *past, Replay *replay, uint64_t count, const SimObserver *observer);

#endif
