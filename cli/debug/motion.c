/* Going forward looks at each moment in turn. Going back looks forward through ever earlier
 * stretches of the past, and takes the last moment that would do. */
#include "cli/debug/motion.h"

#include "cli/trace/source.h"

#include <string.h>

enum { FIRST_STRETCH = 1 << 12, MOST_HITS_KEPT = 1 << 16 };

#define NEVER UINT64_MAX

typedef struct {
    uint64_t moment; /* at which to stop */
    Point *point;
} Hit;

typedef struct {
    Timeline *timeline;
    Points *points;
    Goal goal;
    size_t depth; /* these three are as the motion began */
    SimAddress address;
    bool had_source;
    Halt halt;

    /* The search of the moments from `start` up to `end`. */
    uint64_t start, end;
    uint64_t last_goal;
    VEC(Hit) hits;
} Motion;

static Place place_at(const Motion *motion, SimAddress address) {
    return inspect_place(&motion->timeline->target->view.inspector, address);
}

static Motion begin(Timeline *timeline, Points *points, Goal goal) {
    Motion motion = {.timeline = timeline,
                     .points = points,
                     .goal = goal,
                     .depth = timeline->flow.calls.count,
                     .address = timeline->flow.address};
    Place place = place_at(&motion, motion.address);
    motion.had_source = place.statement || (!place.module && !timeline->target->view.bare &&
                                            place_at(&motion, timeline->flow.previous).statement);
    return motion;
}

/* Code that has no source is passed over, unless the motion began in such. */
static bool is_worth_showing(const Motion *motion, const Place *place) {
    return place->statement ||
           (!motion->had_source && (place->module || motion->timeline->target->view.bare));
}

/* A loop made by macros is entered in the middle of one. */
static bool is_new_line(const Motion *motion) {
    const Flow *flow = &motion->timeline->flow;
    Place place = place_at(motion, flow->address);
    if (!is_worth_showing(motion, &place))
        return false;
    return !place.statement || !place.statement->caller || source_starts_line(place.statement) ||
           (flow->arrival == ARRIVED_BY_JUMP &&
            place_at(motion, flow->previous).written != place.written);
}

static bool is_goal(const Motion *motion) {
    const Flow *flow = &motion->timeline->flow;
    size_t depth = flow->calls.count;
    switch (motion->goal.kind) {
    case GOAL_NONE:
        return false;
    case GOAL_INSTRUCTION:
        return true;
    case GOAL_INSTRUCTION_OVER:
        return depth <= motion->depth;
    case GOAL_LINE:
        return depth <= motion->depth && is_new_line(motion);
    case GOAL_LATER_LINE:
        return (depth < motion->depth ||
                (depth == motion->depth && flow->address > motion->address)) &&
               is_new_line(motion);
    case GOAL_CALLER:
        return depth < motion->depth;
    case GOAL_ADDRESS:
        return depth < motion->depth || addresses_hold(motion->goal.addresses, flow->address);
    default: {
        Place place = place_at(motion, flow->address);
        return is_worth_showing(motion, &place);
    }
    }
}

static bool take_hits(const Timeline *timeline, Points *points) {
    if (!points_may_be_hit(points, timeline) || !points_test(points, timeline))
        return false;
    bool stops = false;
    for (size_t i = 0; i < points->all.count; i++) {
        Point *point = points->all.items[i];
        point->is_hit = point->is_hit && point_take_hit(point);
        stops |= point->is_hit;
    }
    return stops;
}

bool motion_is_held(const Timeline *timeline, Points *points) {
    points_prepare(points, timeline);
    return take_hits(timeline, points);
}

static bool visit_forward(void *context) {
    Motion *motion = context;
    if (take_hits(motion->timeline, motion->points))
        motion->halt = HALT_POINT;
    else if (motion->goal.kind != GOAL_NONE && is_goal(motion))
        motion->halt = HALT_GOAL;
    return motion->halt == HALT_END;
}

Halt motion_forward(Timeline *timeline, Points *points, Goal goal) {
    Motion motion = begin(timeline, points, goal);
    motion.halt = HALT_END;
    points_prepare(points, timeline);
    if (!timeline_advance(timeline, NEVER, &(Visitor){&motion, visit_forward}))
        return HALT_PAUSE;
    return timeline_has_ended(timeline) ? HALT_END : motion.halt;
}

/* Going back. */

/* When there are too many, the earlier ones are left for another search. */
static void keep_hit(Motion *motion, Hit hit) {
    if (hit.moment < motion->start || hit.moment >= motion->end)
        return;
    if (motion->hits.count == MOST_HITS_KEPT) {
        motion->hits.count /= 2;
        memmove(motion->hits.items, motion->hits.items + motion->hits.count,
                motion->hits.count * sizeof hit);
        motion->start = motion->hits.items[0].moment + 1;
    }
    vec_push(&motion->hits, hit);
}

/* A change is seen at the moment after its instruction, so those hits come first. */
static void keep_hits(Motion *motion) {
    const Points *points = motion->points;
    uint64_t now = motion->timeline->now;
    for (size_t i = 0; i < points->all.count; i++)
        if (points->all.items[i]->is_hit && points->all.items[i]->kind != POINT_BREAK)
            keep_hit(motion, (Hit){now - 1, points->all.items[i]});
    for (size_t i = 0; i < points->all.count; i++)
        if (points->all.items[i]->is_hit && points->all.items[i]->kind == POINT_BREAK)
            keep_hit(motion, (Hit){now, points->all.items[i]});
}

static bool visit_past(void *context) {
    Motion *motion = context;
    const Timeline *timeline = motion->timeline;
    if (points_may_be_hit(motion->points, timeline) && points_test(motion->points, timeline))
        keep_hits(motion);
    if (motion->goal.kind != GOAL_NONE && timeline->now < motion->end && is_goal(motion))
        motion->last_goal = timeline->now;
    return true;
}

static bool search_stretch(Motion *motion) {
    motion->hits.count = 0;
    motion->last_goal = NEVER;
    timeline_go_to(motion->timeline, motion->start);
    points_prepare(motion->points, motion->timeline);
    visit_past(motion);
    return timeline_advance(motion->timeline, motion->end, &(Visitor){motion, visit_past});
}

/* Looks again at the instruction, for what to say of the hit. */
static void stop_at_hit(Motion *motion, Hit hit) {
    Timeline *timeline = motion->timeline;
    Points *points = motion->points;
    timeline_go_to(timeline, hit.moment);
    points_prepare(points, timeline);
    if (hit.point->kind != POINT_BREAK)
        timeline_go_to(timeline, hit.moment + 1);
    points_test(points, timeline);
    timeline_go_to(timeline, hit.moment);
    for (size_t i = 0; i < points->all.count; i++)
        points->all.items[i]->is_hit = points->all.items[i] == hit.point;
}

/* Returns whether the stretch has a moment at which to stop, and if so goes there. */
static bool choose(Motion *motion) {
    bool has_goal = motion->last_goal != NEVER && motion->last_goal >= motion->start;
    uint64_t earliest = has_goal ? motion->last_goal : motion->start;
    for (size_t i = motion->hits.count; i > 0 && motion->hits.items[i - 1].moment >= earliest;
         i--) {
        if (point_take_hit(motion->hits.items[i - 1].point)) {
            stop_at_hit(motion, motion->hits.items[i - 1]);
            motion->halt = HALT_POINT;
            return true;
        }
    }
    if (has_goal) {
        timeline_go_to(motion->timeline, motion->last_goal);
        motion->halt = HALT_GOAL;
    }
    return has_goal;
}

/* Most steps end a few instructions back, so the first stretch is short. */
static void search_past(Motion *motion) {
    Timeline *timeline = motion->timeline;
    uint64_t origin = timeline->now;
    for (motion->end = origin; motion->end > 0; motion->end = motion->start) {
        const Checkpoint *checkpoint = timeline_checkpoint(timeline, motion->end - 1);
        motion->start = checkpoint->moment;
        if (motion->goal.kind == GOAL_NONE && points_avoid(motion->points, checkpoint))
            continue;
        if (motion->end == origin && origin - motion->start > FIRST_STRETCH)
            motion->start = origin - FIRST_STRETCH;
        if (!search_stretch(motion)) {
            timeline_go_to(timeline, motion->end);
            motion->halt = HALT_PAUSE;
            return;
        }
        if (choose(motion))
            return;
    }
    timeline_go_to(timeline, 0);
    motion->halt = HALT_START;
}

Halt motion_backward(Timeline *timeline, Points *points, Goal goal) {
    Motion motion = begin(timeline, points, goal);
    points_prepare(points, timeline);
    search_past(&motion);
    vec_free(&motion.hits);
    return motion.halt;
}
