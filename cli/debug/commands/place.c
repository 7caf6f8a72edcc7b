/* The commands that show where the run is in its source. */
#include "cli/debug/commands/commands.h"

#include "cli/debug/show.h"
#include "cli/trace/source.h"

#include <inttypes.h>
#include <string.h>

enum { LINES_SHOWN = 10, MOST_FRAMES_SHOWN = 50 };

typedef struct {
    const char *file;
    uint32_t first, last;
} Excerpt;

static bool find_lines(Debugger *debugger, const char **file, SourceLines *lines) {
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(&debugger_view(debugger)->inspector, i)); i++) {
        const SourceMap *map = loaded->program.source_map;
        for (uint32_t id = 1; map && id <= map->files.count; id++) {
            if (!location_names_file(sourcemap_file(map, id), *file))
                continue;
            *file = sourcemap_file(map, id);
            source_read(lines, debugger->context, map, id, &debugger->arena);
            return true;
        }
    }
    return debugger_fail(debugger, "no program in storage was made from %s", *file);
}

static size_t say_lines(Debugger *debugger, const SourceLines *lines, Excerpt excerpt) {
    Place place = inspect_place(&debugger_view(debugger)->inspector, debugger_address(debugger));
    Position present = inspect_position(&place);
    size_t shown = 0;
    for (size_t i = 0; i < lines->count; i++) {
        const SourceLine *line = &lines->items[i];
        if (line->number < excerpt.first || line->number > excerpt.last)
            continue;
        bool is_present = present.file == excerpt.file && present.line == line->number;
        debugger_say(debugger, "%-4" PRIu32 "%2s %s", line->number, is_present ? "=>" : "",
                     line->text);
        shown++;
    }
    return shown;
}

static bool say_excerpt(Debugger *debugger, Excerpt excerpt) {
    SourceLines lines = {0};
    if (!excerpt.file)
        return debugger_fail(debugger, "there is no source; 'disassemble' shows the instructions");
    bool is_shown = find_lines(debugger, &excerpt.file, &lines) &&
                    (say_lines(debugger, &lines, excerpt) > 0 ||
                     debugger_fail(debugger, "%s has no more lines that way", excerpt.file));
    vec_free(&lines);
    if (is_shown) {
        debugger->listed = (SourcePoint){excerpt.file, excerpt.last + 1};
        debugger->listed_first = excerpt.first;
    }
    return is_shown;
}

static Excerpt ending_at(const char *file, uint32_t last) {
    return (Excerpt){file, last > LINES_SHOWN ? last - LINES_SHOWN + 1 : 1, last};
}

static Excerpt around(SourcePoint point) {
    uint32_t last = point.line + LINES_SHOWN / 2 - 1;
    return ending_at(point.file, last > LINES_SHOWN ? last : LINES_SHOWN);
}

/* Unlike a breakpoint's location, this may be any line or symbol. */
static bool find_point(Debugger *debugger, const char *text, SourcePoint near, SourcePoint *point) {
    Scope scope = debugger_scope(debugger);
    const Inspector *inspector = &scope.view->inspector;
    SimAddress address = 0;
    Field field = {0};
    if (location_read_line(text, near, &debugger->arena, point))
        return true;
    Place place = inspect_place(inspector, scope.address);
    if (inspect_lookup(inspector, scope.address, text, &field) != LOOKUP_UNKNOWN && place.map &&
        field.symbol == sourcemap_symbol_named(place.map, text, field.symbol->unit) &&
        field.symbol->statement)
        place.written =
            sourcemap_outermost(place.map, sourcemap_statement(place.map, field.symbol->statement));
    else if (expr_address_of(&scope, text + (*text == '*'), &address))
        place = inspect_place(inspector, address);
    else
        return false;
    Position position = inspect_position(&place);
    *point = (SourcePoint){position.file, position.line};
    return true;
}

static bool list_given(Debugger *debugger, const char *text, SourcePoint near) {
    const char *comma = strchr(text, ',');
    SourcePoint first, last;
    if (!comma)
        return find_point(debugger, text, near, &first) && say_excerpt(debugger, around(first));
    const char *second = comma + 1 + strspn(comma + 1, " ");
    if (!find_point(debugger, arena_strndup(&debugger->arena, text, (size_t)(comma - text)), near,
                    &first))
        return false;
    last.line = first.line + LINES_SHOWN - 1;
    return (!*second || find_point(debugger, second, first, &last)) &&
           say_excerpt(debugger, (Excerpt){first.file, first.line, last.line});
}

bool debug_list(Debugger *debugger, const char *arguments) {
    SourcePoint listed = debugger->listed, present = debugger_source_point(debugger);
    bool goes_back = strcmp(arguments, "-") == 0;
    debugger->repeat.size = 0;
    buffer_add_text(&debugger->repeat, goes_back ? "list -" : "list");
    if (*arguments && !goes_back)
        return list_given(debugger, arguments, listed.line ? listed : present);
    if (!listed.line)
        return say_excerpt(debugger,
                           goes_back ? ending_at(present.file, present.line) : around(present));
    return say_excerpt(debugger, ending_at(listed.file, goes_back ? debugger->listed_first - 1
                                                                  : listed.line + LINES_SHOWN - 1));
}

static void say_frame(Debugger *debugger, size_t number, SimAddress address) {
    const View *view = debugger_view(debugger);
    Place place = inspect_place(&view->inspector, address);
    buffer_printf(&debugger->text, "#%-2zu ", number);
    show_add_place(&debugger->text, view, address);
    if (place.written && place.written->kind != SOURCE_LITERAL) {
        buffer_add_text(&debugger->text, ": ");
        view_add_operation(&debugger->text, place.written);
    }
    debugger_say_text(debugger);
}

/* The calls were seen as they were made, so none needs a save area. */
bool debug_backtrace(Debugger *debugger, const char *arguments) {
    (void)arguments;
    const CallChain *calls = &debugger->timeline.flow.calls;
    size_t depth = calls->count;
    if (depth > 0 && calls->items[depth - 1].site == debugger_address(debugger) &&
        timeline_has_ended(&debugger->timeline))
        depth--; /* the call itself is blamed */
    say_frame(debugger, 0, debugger_address(debugger));
    for (size_t i = 1; i <= depth && i <= MOST_FRAMES_SHOWN; i++)
        say_frame(debugger, i, calls->items[depth - i].site);
    if (depth > MOST_FRAMES_SHOWN)
        debugger_say(debugger, "... and %zu more", depth - MOST_FRAMES_SHOWN);
    return true;
}

bool debug_frame(Debugger *debugger, const char *arguments) {
    (void)arguments;
    show_position(debugger, true, false);
    return true;
}

bool debug_info_line(Debugger *debugger, const char *arguments) {
    Scope scope = debugger_scope(debugger);
    AddressList addresses = {0};
    bool is_found = location_find(&scope, *arguments ? arguments : "*",
                                  debugger_source_point(debugger), &addresses);
    for (size_t i = 0; i < addresses.count; i++) {
        buffer_printf(&debugger->text, "%s is ", view_digits(addresses.items[i]).text);
        show_add_place(&debugger->text, scope.view, addresses.items[i]);
        debugger_say_text(debugger);
    }
    vec_free(&addresses);
    return is_found;
}

static void say_using(Debugger *debugger, const Place *at, const SourceUsing *using) {
    const Inspector *inspector = &debugger_view(debugger)->inspector;
    const SourceSection *section = sourcemap_section(at->map, using->section);
    SimAddress held = sim_wrap(inspector->sim, sim_register(inspector->sim, using->base_register));
    SimAddress promised = 0;
    buffer_printf(&debugger->text, "R%-3u %s%+" PRId32 ", holds %s", using->base_register,
                  section ? section->name : "", using->offset, view_digits(held).text);
    if (using->base_register && inspect_promise(at, using, &promised) && promised != held)
        buffer_printf(&debugger->text, " but should hold %s", view_digits(promised).text);
    debugger_say_text(debugger);
}

bool debug_info_using(Debugger *debugger, const char *arguments) {
    (void)arguments;
    Place at = inspect_place(&debugger_view(debugger)->inspector, debugger_address(debugger));
    bool has_any = false;
    for (unsigned number = 0; number < SIM_REGISTERS; number++) {
        const SourceUsing *using = inspect_using(&at, number);
        if (using)
            say_using(debugger, &at, using);
        has_any |= using != NULL;
    }
    if (!has_any)
        debugger_say(debugger, "No USING is known to be in force here.");
    return true;
}
