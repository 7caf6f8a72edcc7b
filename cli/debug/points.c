/* Keeps the user's stopping points bound to the programs in storage, and tests them. */
#include "cli/debug/points.h"

#include "cli/debug/language/value.h"

#include <string.h>

Point *point_new(PointKind kind, const char *text) {
    Point *point = mem_alloc(sizeof *point);
    *point = (Point){.kind = kind, .text = mem_strdup(text), .is_enabled = true};
    return point;
}

void point_free(Point *point) {
    point_set_condition(point, NULL);
    expr_free(&point->expression);
    vec_free(&point->addresses);
    buffer_free(&point->commands);
    buffer_free(&point->contents);
    buffer_free(&point->earlier);
    buffer_free(&point->complaint);
    free(point->text);
    free(point);
}

void point_set_condition(Point *point, const char *text) {
    free(point->condition_text);
    point->condition_text = text && *text ? mem_strdup(text) : NULL;
    expr_free(&point->condition);
}

void points_add(Points *points, Point *point) {
    point->number = ++points->last_number;
    vec_push(&points->all, point);
}

void points_delete(Points *points, Point *point) {
    size_t kept = 0;
    for (size_t i = 0; i < points->all.count; i++)
        if (points->all.items[i] != point)
            points->all.items[kept++] = points->all.items[i];
    points->all.count = kept;
    point_free(point);
}

Point *points_find(const Points *points, int64_t number) {
    for (size_t i = 0; i < points->all.count; i++)
        if (points->all.items[i]->number == number)
            return points->all.items[i];
    return NULL;
}

void points_free(Points *points) {
    for (size_t i = 0; i < points->all.count; i++)
        point_free(points->all.items[i]);
    vec_free(&points->all);
}

static Scope scope_for(Point *point, const Timeline *timeline, SimAddress address) {
    return (Scope){&timeline->target->view, address, &point->complaint};
}

/* A label is looked up from where it was last found, since other assemblies may have it too. */
static void locate(Point *point, const Timeline *timeline) {
    AddressList *addresses = &point->addresses;
    Scope scope =
        scope_for(point, timeline, addresses->count ? addresses->items[0] : timeline->flow.address);
    addresses->count = 0;
    expr_free(&point->condition);
    if (point->kind == POINT_BREAK)
        location_find(&scope, point->text, (SourcePoint){0}, addresses);
    point->complaint.size = 0;
}

static void bind(Points *points, const Timeline *timeline) {
    bool has_moved = points->layout != timeline->flow.layout;
    points->layout = timeline->flow.layout;
    points->has_others = false;
    memset(&points->filter, 0, sizeof points->filter);
    for (size_t i = 0; i < points->all.count; i++) {
        Point *point = points->all.items[i];
        if (has_moved)
            locate(point, timeline);
        for (size_t j = 0; j < point->addresses.count && point->is_enabled; j++)
            filter_add(&points->filter, point->addresses.items[j]);
        points->has_others |= point->is_enabled && point->kind != POINT_BREAK;
    }
}

/* What cannot be read, as in a page that is out, counts as unchanged. */
static bool has_changed(Point *point, const Timeline *timeline) {
    Scope scope = scope_for(point, timeline, timeline->flow.address);
    Buffer *seen = &point->earlier;
    seen->size = 0;
    if ((point->expression.root && !expr_value(&point->expression, &scope, &point->watched)) ||
        !value_read(&scope, &point->watched, seen)) {
        point->complaint.size = 0;
        return false;
    }
    if (seen->size == point->contents.size &&
        memcmp(seen->data, point->contents.data, seen->size) == 0)
        return false;
    Buffer earlier = point->contents;
    point->contents = *seen;
    point->earlier = earlier;
    return true;
}

void points_prepare(Points *points, const Timeline *timeline) {
    bind(points, timeline);
    for (size_t i = 0; i < points->all.count; i++) {
        Point *point = points->all.items[i];
        point->is_hit = false;
        if (point->kind == POINT_WATCH)
            has_changed(point, timeline);
    }
}

/* A condition that cannot be evaluated stops the run, so that the user hears of it. */
static bool meets_condition(Point *point, const Timeline *timeline) {
    Scope scope = scope_for(point, timeline, timeline->flow.address);
    bool truth = true;
    point->complaint.size = 0;
    if (!point->condition_text)
        return true;
    if (!point->condition.root || point->condition_address != scope.address) {
        expr_free(&point->condition);
        point->condition_address = scope.address;
        if (!expr_parse_all(&point->condition, &scope, point->condition_text))
            return true;
    }
    return !expr_truth(&point->condition, &scope, &truth) || truth;
}

static bool is_reached(Point *point, const Timeline *timeline) {
    if (point->kind == POINT_WATCH)
        return has_changed(point, timeline);
    if (timeline_has_ended(timeline))
        return false;
    return addresses_hold(&point->addresses, timeline->flow.address) ||
           point->classes & timeline->interruptions;
}

bool points_test(Points *points, const Timeline *timeline) {
    bool any = false;
    if (points->layout != timeline->flow.layout)
        bind(points, timeline);
    for (size_t i = 0; i < points->all.count; i++) {
        Point *point = points->all.items[i];
        point->is_hit =
            point->is_enabled && is_reached(point, timeline) && meets_condition(point, timeline);
        any |= point->is_hit;
    }
    return any;
}

bool points_avoid(const Points *points, const Checkpoint *checkpoint) {
    for (size_t i = 0; i < points->all.count; i++) {
        const Point *point = points->all.items[i];
        if (!point->is_enabled)
            continue;
        if (point->kind != POINT_BREAK || checkpoint->layout != points->layout)
            return false;
        for (size_t j = 0; j < point->addresses.count; j++)
            if (filter_may_hold(&checkpoint->visited, point->addresses.items[j]))
                return false;
    }
    return true;
}

bool point_take_hit(Point *point) {
    point->hits++;
    if (point->ignore == 0 || point->complaint.size > 0)
        return true;
    point->ignore--;
    return false;
}
