/* From lines and labels to the addresses of instructions. */
#include "cli/debug/location.h"

#include "cli/trace/source.h"

#include <inttypes.h>
#include <string.h>

enum { DECIMAL = 10, MOST_LINE_DIGITS = 9 };

static bool is_number(const char *text) {
    size_t digits = strspn(text, "0123456789");
    return digits > 0 && digits <= MOST_LINE_DIGITS && !text[digits];
}

bool location_read_line(const char *text, SourcePoint near, Arena *arena, SourcePoint *point) {
    const char *colon = strrchr(text, ':'), *number = colon ? colon + 1 : text;
    bool is_relative = !colon && (*text == '+' || *text == '-');
    if (!is_number(number + is_relative))
        return false;
    long line = strtol(number, NULL, DECIMAL) + (is_relative ? (long)near.line : 0);
    point->file = colon ? arena_strndup(arena, text, (size_t)(colon - text)) : near.file;
    point->line = line > 0 ? (uint32_t)line : 1;
    return true;
}

bool location_names_file(const char *known, const char *given) {
    size_t length = strlen(known), wanted = strlen(given);
    return wanted <= length && strcmp(known + length - wanted, given) == 0 &&
           (wanted == length || known[length - wanted - 1] == '/');
}

typedef struct {
    SourcePoint wanted;
    bool knows_file;
    uint32_t line; /* the nearest so far; 0 for none */
    AddressList *addresses;
} LineSearch;

static void offer(LineSearch *search, uint32_t line, SimAddress address) {
    if (line < search->wanted.line || (search->line && line > search->line))
        return;
    if (line != search->line)
        search->addresses->count = 0;
    search->line = line;
    vec_push(search->addresses, address);
}

static bool is_in_file(const LineSearch *search, const SourceMap *map,
                       const SourceStatement *statement) {
    const char *file = sourcemap_file(map, statement->file);
    return file && location_names_file(file, search->wanted.file);
}

static void search_program(LineSearch *search, const LoadedProgram *loaded) {
    const SourceMap *map = loaded->program.source_map;
    for (size_t i = 0; map && i < map->files.count; i++)
        search->knows_file |= location_names_file(map->files.items[i], search->wanted.file);
    for (size_t i = 0; map && i < map->statements.count; i++) {
        const SourceStatement *statement = &map->statements.items[i];
        const SourceStatement *written = sourcemap_outermost(map, statement);
        uint32_t offset = 0;
        if (statement->kind != SOURCE_INSTRUCTION ||
            !sourcemap_address(map, statement->section, statement->offset, &offset))
            continue;
        if (is_in_file(search, map, written) && source_starts_line(statement))
            offer(search, written->line, (SimAddress)loaded->address + offset);
        if (statement != written && statement->line == search->wanted.line &&
            is_in_file(search, map, statement))
            offer(search, statement->line, (SimAddress)loaded->address + offset);
    }
}

static bool find_line(const Scope *scope, SourcePoint point, AddressList *addresses) {
    if (!point.file)
        return scope_fail(scope, "there are no lines without source; an address is *X'%" PRIu32 "'",
                          point.line);
    LineSearch search = {.wanted = point, .addresses = addresses};
    const LoadedProgram *loaded;
    for (size_t i = 0; (loaded = inspect_program(&scope->view->inspector, i)); i++)
        search_program(&search, loaded);
    if (!search.knows_file)
        return scope_fail(scope, "no program in storage was made from %s", point.file);
    return search.line || scope_fail(scope, "%s has no instruction at or after line %" PRIu32,
                                     point.file, point.line);
}

/* With an asterisk the user insists, as for code that the program builds. */
static bool find_address(const Scope *scope, const char *text, AddressList *addresses) {
    bool insists = *text == '*' && text[1] && !strchr("+-", text[1]);
    SimAddress address = 0;
    if (!expr_address_of(scope, text + insists, &address))
        return false;
    Place place = inspect_place(&scope->view->inspector, address);
    if (address % 2 != 0)
        return scope_fail(scope, "no instruction can be at the odd address %s",
                          view_digits(address).text);
    if (!insists && place.statement && !inspect_is_instruction(&place))
        return scope_fail(scope, "%s is not an instruction; 'watch %s' stops when it changes", text,
                          text);
    vec_push(addresses, address);
    return true;
}

bool location_find(const Scope *scope, const char *text, SourcePoint near, AddressList *addresses) {
    Arena arena = {0};
    SourcePoint point;
    const char *colon = strrchr(text, ':');
    bool is_found =
        location_read_line(text, near, &arena, &point) ? find_line(scope, point, addresses)
        : colon && !strchr(text, '\'') ? scope_fail(scope, "a line number must follow the colon")
                                       : find_address(scope, text, addresses);
    arena_free(&arena);
    return is_found;
}
