/* Finds the text of a file that a source map names. */
#include "cli/trace/source.h"

#include "cli/host/path.h"

#include <string.h>

static bool is_written_in(const SourceStatement *statement, uint32_t file) {
    return statement->file == file && !statement->caller && statement->kind != SOURCE_LITERAL;
}

static bool agrees(const Text *text, const SourceMap *map, uint32_t file) {
    for (size_t i = 0; i < map->statements.count; i++) {
        const SourceStatement *statement = &map->statements.items[i];
        if (is_written_in(statement, file) && statement->kind == SOURCE_INSTRUCTION &&
            (statement->line == 0 || statement->line > text->count ||
             strcmp(text->lines[statement->line - 1].utf8, statement->text) != 0))
            return false;
    }
    return true;
}

/* A side file may come from someone else, and name any file at all. */
static bool is_in_reach(const Options *options, const char *path) {
    bool is_given = path_lies_within(path, ".");
    for (size_t i = 0; i < options->files.count; i++)
        is_given |= path_lies_beside(path, options->files.items[i]);
    for (size_t i = 0; i < options->include_folders.count; i++)
        is_given |= path_lies_within(path, options->include_folders.items[i]);
    for (size_t i = 0; i < options->libraries.count; i++)
        is_given |= path_lies_within(path, options->libraries.items[i]);
    return is_given;
}

static bool find_text(Text *text, const Context *context, const char *name, Arena *arena) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        *text = context->inputs.items[i].text;
        if (text->name && strcmp(text->name, name) == 0)
            return true;
    }
    Diagnostics unheard = {0};
    Input input = {0};
    bool is_read = strcmp(name, "-") != 0 && input_is_regular(name) &&
                   is_in_reach(context->options, name) &&
                   input_read(&input, name, context->options->page, arena, &unheard) == READ_DONE;
    diag_free(&unheard);
    *text = input.text;
    return is_read && text->count > 0;
}

static void take_from_map(SourceLines *lines, const SourceMap *map, uint32_t file) {
    for (size_t i = 0; i < map->statements.count; i++) {
        const SourceStatement *statement = &map->statements.items[i];
        if (is_written_in(statement, file) &&
            (lines->count == 0 || statement->line > vec_last(lines)->number))
            vec_push(lines, (SourceLine){statement->line, statement->text});
    }
}

void source_read(SourceLines *lines, const Context *context, const SourceMap *map, uint32_t file,
                 Arena *arena) {
    Text text;
    if (!find_text(&text, context, sourcemap_file(map, file), arena) || !agrees(&text, map, file)) {
        take_from_map(lines, map, file);
        return;
    }
    for (size_t i = 0; i < text.count; i++)
        vec_push(lines, (SourceLine){text.lines[i].number, text.lines[i].utf8});
}

/* A macro's statements follow its call without a break, and each has a caller. */
bool source_starts_line(const SourceStatement *statement) {
    if (statement->kind != SOURCE_INSTRUCTION)
        return false;
    while (statement->caller)
        if ((--statement)->kind == SOURCE_INSTRUCTION)
            return false;
    return true;
}
