/* Breakpoints, watchpoints and catchpoints, and whether each is hit at a moment. */
#ifndef S360_CLI_DEBUG_POINTS_H
#define S360_CLI_DEBUG_POINTS_H

#include "cli/debug/history/timeline.h"
#include "cli/debug/location.h"

typedef enum { POINT_BREAK, POINT_WATCH, POINT_CATCH } PointKind;

typedef struct {
    unsigned number;
    PointKind kind;
    char *text;           /* a location, an expression, or the classes of interruption */
    char *condition_text; /* or NULL */
    bool is_enabled, is_temporary;
    uint64_t ignore, hits;
    Buffer commands; /* lines to obey at a stop */

    AddressList addresses; /* empty while the location is in no program */
    unsigned classes;      /* a bit for each BareClass */

    /* A watchpoint on storage keeps to the address that it had at first. */
    Expression expression;
    Value watched;
    Buffer contents, earlier; /* as last seen, and before that */

    Expression condition; /* parsed when it is first needed at an address: */
    SimAddress condition_address;
    Buffer complaint; /* why it could not be evaluated */

    bool is_hit;
} Point;

/* A zeroed one is empty. */
typedef struct {
    VEC(Point *) all;
    unsigned last_number;

    /* points_prepare sets these. */
    uint64_t layout;
    AddressFilter filter;
    bool has_others; /* besides breakpoints */
} Points;

Point *point_new(PointKind kind, const char *text);
void point_free(Point *point);
void point_set_condition(Point *point, const char *text);

/* Gives it a number. */
void points_add(Points *points, Point *point);
void points_delete(Points *points, Point *point);
Point *points_find(const Points *points, int64_t number);
void points_free(Points *points);

/* Before looking at a series of moments: finds the locations, and notes what is watched. */
void points_prepare(Points *points, const Timeline *timeline);

static inline bool points_may_be_hit(const Points *points, const Timeline *timeline) {
    return points->has_others || filter_may_hold(&points->filter, timeline->flow.address) ||
           points->layout != timeline->flow.layout;
}

/* Sets `is_hit` in each, by its condition but whatever its ignore count. Returns whether any is. */
bool points_test(Points *points, const Timeline *timeline);

/* Whether none can be hit from this checkpoint to the next. */
bool points_avoid(const Points *points, const Checkpoint *checkpoint);

/* Counts a hit, and returns false if it is to be ignored. */
bool point_take_hit(Point *point);

#endif
