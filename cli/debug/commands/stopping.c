/* The commands that make and manage breakpoints, watchpoints and catchpoints. */
#include "cli/debug/commands/commands.h"

#include "cli/debug/language/value.h"
#include "cli/debug/show.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

enum { DECIMAL = 10, ALL_CLASSES = (1 << BARE_CLASSES) - 1 };

/* Splits "WHAT if CONDITION". The condition is empty if there is none. */
static bool split_condition(Debugger *debugger, const char *text, const char **what,
                            const char **condition) {
    size_t length = 0;
    while (text[length] &&
           !(strncasecmp(text + length, "if", 2) == 0 && (length == 0 || text[length - 1] == ' ') &&
             (!text[length + 2] || strchr(" (", text[length + 2]))))
        length++;
    bool has_if = text[length];
    *condition = has_if ? text + length + 2 + strspn(text + length + 2, " ") : "";
    while (length > 0 && text[length - 1] == ' ')
        length--;
    *what = arena_strndup(&debugger->arena, text, length);
    return !has_if || **condition || debugger_fail(debugger, "a condition must follow 'if'");
}

/* One that waits for its program cannot be checked yet. */
static bool set_condition(Debugger *debugger, Point *point, const char *text) {
    Scope scope = debugger_scope(debugger);
    Expression expression = {0};
    if (point->addresses.count > 0)
        scope.address = point->addresses.items[0];
    bool is_valid = !*text || (point->kind == POINT_BREAK && point->addresses.count == 0) ||
                    expr_parse_all(&expression, &scope, text);
    expr_free(&expression);
    if (is_valid)
        point_set_condition(point, text);
    return is_valid;
}

static void add_subject(Buffer *out, const View *view, const Point *point) {
    if (point->kind != POINT_BREAK || point->addresses.count == 0) {
        buffer_printf(out, "%s%s", point->text,
                      point->kind == POINT_BREAK ? ", once that is loaded" : "");
        return;
    }
    buffer_printf(out, "%s", view_digits(point->addresses.items[0]).text);
    if (inspect_place(&view->inspector, point->addresses.items[0]).module) {
        buffer_add_text(out, ", ");
        show_add_place(out, view, point->addresses.items[0]);
    }
    if (point->addresses.count > 1)
        buffer_printf(out, ", and %zu more", point->addresses.count - 1);
}

/* Frees the point unless it is valid. */
static bool finish_point(Debugger *debugger, Point *point, bool is_valid, const char *condition) {
    if (!is_valid || !set_condition(debugger, point, condition)) {
        point_free(point);
        return false;
    }
    points_add(&debugger->points, point);
    buffer_printf(&debugger->text, "%s %u: ", show_point_kind(point), point->number);
    add_subject(&debugger->text, debugger_view(debugger), point);
    debugger_say_text(debugger);
    return true;
}

/* The location in a form that means the same wherever the run is. */
static char *lasting_location(Debugger *debugger, const char *text) {
    SourcePoint point = debugger->listed.line ? debugger->listed : debugger_source_point(debugger);
    if (*text == '+' || *text == '-')
        point = debugger_source_point(debugger);
    if (location_read_line(text, point, &debugger->arena, &point) && point.file)
        return mem_format("%s:%" PRIu32, point.file, point.line);
    Scope scope = debugger_scope(debugger);
    SimAddress address = scope.address;
    if (!*text || (*text == '*' && expr_address_of(&scope, text + 1, &address)))
        return mem_format("*X'%" PRIX64 "'", address);
    return mem_strdup(text);
}

static bool make_breakpoint(Debugger *debugger, const char *arguments, bool is_temporary) {
    const char *what, *condition;
    if (!split_condition(debugger, arguments, &what, &condition))
        return false;
    char *location = lasting_location(debugger, what);
    Scope scope = debugger_scope(debugger);
    points_prepare(&debugger->points, &debugger->timeline);
    Point *point = point_new(POINT_BREAK, location);
    point->is_temporary = is_temporary;
    bool is_found = location_find(&scope, location, (SourcePoint){0}, &point->addresses);
    free(location);
    return finish_point(debugger, point, is_found || debugger->allows_pending, condition);
}

bool debug_break(Debugger *debugger, const char *arguments) {
    return make_breakpoint(debugger, arguments, false);
}

bool debug_tbreak(Debugger *debugger, const char *arguments) {
    return make_breakpoint(debugger, arguments, true);
}

static bool aim_watchpoint(Debugger *debugger, Point *point) {
    Scope scope = debugger_scope(debugger);
    Value *watched = &point->watched;
    if (!expr_parse_all(&point->expression, &scope, point->text) ||
        !expr_value(&point->expression, &scope, watched))
        return false;
    if (value_is_dsect(watched)) {
        watched->length = value_stride(watched);
        watched->type = 'X';
    }
    if (expr_is_constant(&point->expression))
        return debugger_fail(debugger, "%s never changes; the fullword at that address is *%s",
                             point->text, point->text);
    if (watched->kind == VALUE_STORAGE || watched->kind == VALUE_REGISTER)
        expr_free(&point->expression);
    return value_read(&scope, watched, &point->contents);
}

bool debug_watch(Debugger *debugger, const char *arguments) {
    const char *what, *condition;
    if (!split_condition(debugger, arguments, &what, &condition))
        return false;
    Point *point = point_new(POINT_WATCH, what);
    return finish_point(debugger, point, aim_watchpoint(debugger, point), condition);
}

static bool read_classes(Debugger *debugger, const char *text, unsigned *classes) {
    static const char *const names[BARE_CLASSES] = {
        [BARE_RESTART] = "restart", [BARE_EXTERNAL] = "external",           [BARE_SVC] = "svc",
        [BARE_PROGRAM] = "program", [BARE_MACHINE_CHECK] = "machine-check", [BARE_IO] = "io"};
    *classes = *text ? 0 : ALL_CLASSES;
    while (*text) {
        const char *word = debugger_take_word(debugger, &text);
        unsigned class = 0;
        while (class < BARE_CLASSES && strncasecmp(names[class], word, strlen(word)) != 0)
            class ++;
        if (class == BARE_CLASSES)
            return debugger_fail(debugger, "'%s' is no class of interruption; try 'help catch'",
                                 word);
        *classes |= 1U << class;
    }
    return true;
}

bool debug_catch(Debugger *debugger, const char *arguments) {
    const char *what, *condition;
    if (!debugger_view(debugger)->bare)
        return debugger_fail(debugger, "'catch' is for the bare machine; an abend always stops");
    if (!split_condition(debugger, arguments, &what, &condition))
        return false;
    Point *point = point_new(POINT_CATCH, *what ? what : "any interruption");
    return finish_point(debugger, point, read_classes(debugger, what, &point->classes), condition);
}

static Point *take_point(Debugger *debugger, const char **text) {
    const char *word = debugger_take_word(debugger, text);
    char *end;
    Point *point = points_find(&debugger->points, strtoll(word, &end, DECIMAL));
    if (point && !*end)
        return point;
    debugger_fail(debugger, "there is no breakpoint or watchpoint number %s", word);
    return NULL;
}

bool debug_condition(Debugger *debugger, const char *arguments) {
    if (!*arguments)
        return debugger_fail(debugger, "usage: condition N [COND]");
    Point *point = take_point(debugger, &arguments);
    return point && set_condition(debugger, point, arguments);
}

bool debug_ignore(Debugger *debugger, const char *arguments) {
    Scope scope = debugger_scope(debugger);
    Point *point = take_point(debugger, &arguments);
    int64_t count = 0;
    if (!point || !expr_number_of(&scope, arguments, &count))
        return false;
    point->ignore = count > 0 ? (uint64_t)count : 0;
    debugger_say(debugger, "%s %u will be passed %" PRIu64 " time%s.", show_point_kind(point),
                 point->number, point->ignore, count == 1 ? "" : "s");
    return true;
}

bool debug_commands(Debugger *debugger, const char *arguments) {
    Points *points = &debugger->points;
    if (!*arguments && points->all.count == 0)
        return debugger_fail(debugger, "there are no breakpoints");
    Point *point = *arguments ? take_point(debugger, &arguments) : *vec_last(&points->all);
    if (!point)
        return false;
    if (debugger->script.is_interactive && debugger->script.was_typed)
        debugger_say(debugger, "Type one command a line, and then 'end'.");
    point->commands.size = 0;
    while (script_read(&debugger->script, "> ") == PROMPT_LINE) {
        const char *line = buffer_text(&debugger->script.line), *rest = line + strspn(line, " \t");
        if (strcasecmp(debugger_take_word(debugger, &rest), "end") == 0)
            return true;
        buffer_printf(&point->commands, "%s\n", line);
    }
    point->commands.size = 0;
    return debugger_fail(debugger, "the commands lack an 'end'");
}

typedef enum { DELETE, DISABLE, ENABLE } Treatment;

static void treat(Points *points, Point *point, Treatment treatment) {
    if (treatment == DELETE)
        points_delete(points, point);
    else
        point->is_enabled = treatment == ENABLE;
}

static bool treat_listed(Debugger *debugger, const char *text, Treatment treatment) {
    Points *points = &debugger->points;
    const char *rest = text, *word = debugger_take_word(debugger, &rest);
    if (strncasecmp(word, "breakpoints", strlen(word)) == 0)
        text = rest;
    for (size_t i = *text ? 0 : points->all.count; i > 0; i--)
        treat(points, points->all.items[i - 1], treatment);
    while (*text) {
        Point *point = take_point(debugger, &text);
        if (!point)
            return false;
        treat(points, point, treatment);
    }
    return true;
}

bool debug_delete(Debugger *debugger, const char *arguments) {
    return treat_listed(debugger, arguments, DELETE);
}

bool debug_disable(Debugger *debugger, const char *arguments) {
    return treat_listed(debugger, arguments, DISABLE);
}

bool debug_enable(Debugger *debugger, const char *arguments) {
    return treat_listed(debugger, arguments, ENABLE);
}

static size_t delete_at(Debugger *debugger, SimAddress address) {
    Points *points = &debugger->points;
    size_t before = points->all.count;
    points_prepare(points, &debugger->timeline);
    for (size_t i = before; i > 0; i--) {
        Point *point = points->all.items[i - 1];
        if (point->addresses.count > 0 && point->addresses.items[0] == address) {
            debugger_say(debugger, "Deleted breakpoint %u.", point->number);
            points_delete(points, point);
        }
    }
    return before - points->all.count;
}

bool debug_clear(Debugger *debugger, const char *arguments) {
    Scope scope = debugger_scope(debugger);
    AddressList addresses = {0};
    char *location = lasting_location(debugger, arguments);
    bool is_done = location_find(&scope, location, (SourcePoint){0}, &addresses) &&
                   (delete_at(debugger, addresses.items[0]) > 0 ||
                    debugger_fail(debugger, "there is no breakpoint there"));
    free(location);
    vec_free(&addresses);
    return is_done;
}

static void describe_point(Debugger *debugger, Point *point) {
    Buffer *out = &debugger->text;
    buffer_printf(out, "%-3u %s%s: ", point->number, show_point_kind(point),
                  point->is_enabled ? "" : " (disabled)");
    add_subject(out, debugger_view(debugger), point);
    if (point->condition_text)
        buffer_printf(out, "\n      if %s", point->condition_text);
    if (point->hits)
        buffer_printf(out, "\n      hit %" PRIu64 " time%s", point->hits,
                      point->hits == 1 ? "" : "s");
    if (point->ignore)
        buffer_printf(out, "\n      to be passed %" PRIu64 " more", point->ignore);
    for (const char *line = buffer_text(&point->commands); *line; line = strchr(line, '\n') + 1)
        buffer_printf(out, "\n      > %.*s", (int)strcspn(line, "\n"), line);
    debugger_say_text(debugger);
}

bool debug_info_breakpoints(Debugger *debugger, const char *arguments) {
    (void)arguments;
    Points *points = &debugger->points;
    points_prepare(points, &debugger->timeline);
    if (points->all.count == 0)
        debugger_say(debugger, "There are no breakpoints or watchpoints.");
    for (size_t i = 0; i < points->all.count; i++)
        describe_point(debugger, points->all.items[i]);
    return true;
}
