/* Builds and merges source maps. */
#include "common/format/sourcemap.h"

#include <string.h>

typedef struct {
    uint32_t id;
    char name[];
} FileEntry;

static const char *keep(SourceMap *map, const char *text) {
    return text && *text ? arena_strdup(&map->strings, text) : "";
}

uint32_t sourcemap_add_file(SourceMap *map, const char *name) {
    FileEntry *entry = map_get(&map->file_ids, name);
    if (!entry) {
        size_t size = strlen(name) + 1;
        entry = arena_alloc(&map->strings, sizeof *entry + size);
        memcpy(entry->name, name, size);
        vec_push(&map->files, entry->name);
        entry->id = (uint32_t)map->files.count;
        map_put(&map->file_ids, entry->name, entry);
    }
    return entry->id;
}

uint32_t sourcemap_add_section(SourceMap *map, SourceSection section) {
    section.name = keep(map, section.name);
    vec_push(&map->sections, section);
    return (uint32_t)map->sections.count;
}

uint32_t sourcemap_add_statement(SourceMap *map, SourceStatement statement) {
    statement.text = keep(map, statement.text);
    vec_push(&map->statements, statement);
    return (uint32_t)map->statements.count;
}

uint32_t sourcemap_add_symbol(SourceMap *map, SourceSymbol symbol) {
    symbol.name = keep(map, symbol.name);
    vec_push(&map->symbols, symbol);
    return (uint32_t)map->symbols.count;
}

const char *sourcemap_file(const SourceMap *map, uint32_t id) {
    return id ? map->files.items[id - 1] : NULL;
}

const SourceSection *sourcemap_section(const SourceMap *map, uint32_t id) {
    return id ? &map->sections.items[id - 1] : NULL;
}

const SourceStatement *sourcemap_statement(const SourceMap *map, uint32_t id) {
    return id ? &map->statements.items[id - 1] : NULL;
}

const SourceSymbol *sourcemap_symbol(const SourceMap *map, uint32_t id) {
    return id ? &map->symbols.items[id - 1] : NULL;
}

Position sourcemap_position(const SourceMap *map, const SourceStatement *statement) {
    return (Position){.file = sourcemap_file(map, statement->file),
                      .source = *statement->text ? statement->text : NULL,
                      .line = statement->line};
}

const SourceStatement *sourcemap_outermost(const SourceMap *map, const SourceStatement *statement) {
    while (statement->caller)
        statement = &map->statements.items[statement->caller - 1];
    return statement;
}

/* What an assembly's ids become in the map that it joins. */
typedef struct {
    uint32_t *files; /* by old id */
    uint32_t sections, statements, symbols;
} Renumbering;

static uint32_t moved(uint32_t id, uint32_t base) {
    return id ? base + id : 0;
}

static SourceStatement moved_statement(SourceStatement statement, const Renumbering *by) {
    statement.file = by->files[statement.file];
    statement.section = moved(statement.section, by->sections);
    statement.caller = moved(statement.caller, by->statements);
    for (size_t i = 0; i < SOURCE_OPERANDS; i++)
        statement.operands[i] = moved(statement.operands[i], by->symbols);
    return statement;
}

static SourceSymbol moved_symbol(SourceSymbol symbol, const Renumbering *by, uint32_t unit) {
    symbol.section = moved(symbol.section, by->sections);
    symbol.statement = moved(symbol.statement, by->statements);
    symbol.unit += unit;
    return symbol;
}

static SourceUsing moved_using(SourceUsing range, const Renumbering *by) {
    range.first = moved(range.first, by->statements);
    range.last = moved(range.last, by->statements);
    range.section = moved(range.section, by->sections);
    return range;
}

void sourcemap_merge(SourceMap *map, const SourceMap *assembly) {
    uint32_t unit = map->units;
    map->units += assembly->units ? assembly->units : 1;
    Renumbering by = {.files = mem_alloc((assembly->files.count + 1) * sizeof(uint32_t)),
                      .sections = (uint32_t)map->sections.count,
                      .statements = (uint32_t)map->statements.count,
                      .symbols = (uint32_t)map->symbols.count};
    for (size_t i = 0; i < assembly->files.count; i++)
        by.files[i + 1] = sourcemap_add_file(map, assembly->files.items[i]);
    for (size_t i = 0; i < assembly->sections.count; i++) {
        sourcemap_add_section(map, assembly->sections.items[i]);
        vec_last(&map->sections)->unit += unit;
    }
    vec_reserve(&map->statements, assembly->statements.count);
    for (size_t i = 0; i < assembly->statements.count; i++)
        sourcemap_add_statement(map, moved_statement(assembly->statements.items[i], &by));
    for (size_t i = 0; i < assembly->symbols.count; i++)
        sourcemap_add_symbol(map, moved_symbol(assembly->symbols.items[i], &by, unit));
    for (size_t i = 0; i < assembly->usings.count; i++)
        vec_push(&map->usings, moved_using(assembly->usings.items[i], &by));
    free(by.files);
}

void sourcemap_free(SourceMap *map) {
    vec_free(&map->files);
    vec_free(&map->sections);
    vec_free(&map->statements);
    vec_free(&map->symbols);
    vec_free(&map->usings);
    vec_free(&map->spans);
    map_free(&map->file_ids);
    arena_free(&map->strings);
    *map = (SourceMap){0};
}

void sourcemap_list_free(SourceMapList *maps) {
    for (size_t i = 0; i < maps->count; i++)
        sourcemap_free(&maps->items[i]);
    vec_free(maps);
}
