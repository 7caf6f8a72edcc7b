/* Reads side files.
 *
 * A map may have millions of rows, and a tree of them takes ten times the time and memory. So rows
 * are streamed, and Jansson sees only the strings that are not plain ASCII, and whole files that
 * another tool has rearranged. */
#include "common/format/sourcemap_layout.h"

#include <ctype.h>
#include <jansson.h>
#include <string.h>

enum { LAST_REGISTER = 15 };

typedef union {
    const char *file;
    SourceSection section;
    SourceStatement statement;
    SourceSymbol symbol;
    SourceUsing range;
} Row;

typedef struct {
    const uint8_t *at, *end;
    uint32_t line;
    Buffer text; /* the last string read: a row has at most one */
    SourceMap *map;
    uint32_t highest_operand; /* statements come before the symbols that they name */
} MapReader;

static void skip_space(MapReader *reader) {
    for (; reader->at < reader->end && *reader->at <= ' '; reader->at++)
        reader->line += *reader->at == '\n';
}

static bool take(MapReader *reader, char punctuation) {
    skip_space(reader);
    bool is_next = reader->at < reader->end && *reader->at == (uint8_t)punctuation;
    reader->at += is_next;
    return is_next;
}

static bool read_number(MapReader *reader, int64_t least, int64_t most, int64_t *number) {
    bool is_negative = take(reader, '-');
    const uint8_t *first = reader->at;
    int64_t value = 0;
    for (; reader->at < reader->end && isdigit(*reader->at) && value <= UINT32_MAX; reader->at++)
        value = 10 * value + (*reader->at - '0');
    *number = is_negative ? -value : value;
    return reader->at > first && *number >= least && *number <= most;
}

static bool decode_string(Buffer *out, const uint8_t *quoted, size_t size) {
    json_t *string = json_loadb((const char *)quoted, size, JSON_DECODE_ANY, NULL);
    if (!string)
        return false;
    buffer_add_text(out, json_string_value(string));
    json_decref(string);
    return true;
}

static bool read_string(MapReader *reader) {
    reader->text.size = 0;
    if (!take(reader, '"'))
        return false;
    const uint8_t *first = reader->at;
    size_t left = (size_t)(reader->end - first);
    size_t size = 0;
    bool is_plain = true;
    for (; size < left && first[size] != '"'; size += first[size] == '\\' ? 2 : 1)
        is_plain = is_plain && needs_no_escape(first[size]);
    if (size >= left)
        return false;
    reader->at += size + 1;
    if (!is_plain)
        return decode_string(&reader->text, first - 1, size + 2);
    buffer_add(&reader->text, first, size);
    return true;
}

static bool take_string(MapReader *reader, const char *wanted) {
    return read_string(reader) && strcmp(buffer_text(&reader->text), wanted) == 0;
}

/* `before` is the brace or comma that comes first. */
static bool take_key(MapReader *reader, char before, const char *key) {
    return take(reader, before) && take_string(reader, key) && take(reader, ':');
}

static bool read_value(MapReader *reader, ValueKind kind, void *field) {
    int64_t number;
    bool is_valid = false;
    switch (kind) {
    case VALUE_TEXT:
        is_valid = read_string(reader);
        *(const char **)field = buffer_text(&reader->text);
        break;
    case VALUE_UNSIGNED:
        is_valid = read_number(reader, 0, UINT32_MAX, &number);
        *(uint32_t *)field = (uint32_t)number;
        break;
    case VALUE_SIGNED:
        is_valid = read_number(reader, INT32_MIN, INT32_MAX, &number);
        *(int32_t *)field = (int32_t)number;
        break;
    case VALUE_BYTE:
        is_valid = read_number(reader, 0, UINT8_MAX, &number);
        *(uint8_t *)field = (uint8_t)number;
        break;
    case VALUE_FLAG:
        is_valid = read_number(reader, 0, 1, &number);
        *(bool *)field = number != 0;
        break;
    }
    return is_valid;
}

/* Each of these adds a row and checks its ids, so that users of a map need not. */

static bool add_file(MapReader *reader, const Row *row) {
    size_t before = reader->map->files.count;
    return sourcemap_add_file(reader->map, row->file) > before;
}

static bool add_section(MapReader *reader, const Row *row) {
    sourcemap_add_section(reader->map, row->section);
    return row->section.kind <= SOURCE_DSECT;
}

static bool add_statement(MapReader *reader, const Row *row) {
    SourceMap *map = reader->map;
    const SourceStatement *statement = &row->statement;
    uint32_t id = sourcemap_add_statement(map, *statement);
    for (size_t i = 0; i < SOURCE_OPERANDS; i++)
        if (statement->operands[i] > reader->highest_operand)
            reader->highest_operand = statement->operands[i];
    return statement->kind <= SOURCE_LITERAL && statement->section <= map->sections.count &&
           statement->file <= map->files.count && statement->caller < id;
}

static bool add_symbol(MapReader *reader, const Row *row) {
    SourceMap *map = reader->map;
    sourcemap_add_symbol(map, row->symbol);
    return row->symbol.section <= map->sections.count &&
           row->symbol.statement <= map->statements.count;
}

static bool add_using(MapReader *reader, const Row *row) {
    SourceMap *map = reader->map;
    vec_push(&map->usings, row->range);
    return row->range.section <= map->sections.count && row->range.base_register <= LAST_REGISTER;
}

static bool read_row(MapReader *reader, const Table *table, Row *row) {
    memset(row, 0, sizeof *row);
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        if (!take(reader, i ? ',' : '[') ||
            !read_value(reader, column->kind, (char *)row + column->offset))
            return false;
    }
    return take(reader, ']');
}

static bool read_table(MapReader *reader, const Table *table,
                       bool (*add)(MapReader *, const Row *)) {
    if (!take_key(reader, ',', table->name) || !take(reader, '['))
        return false;
    for (bool is_first = true; !take(reader, ']'); is_first = false) {
        Row row;
        if (!(is_first || take(reader, ',')) || !read_row(reader, table, &row) ||
            !add(reader, &row))
            return false;
    }
    return true;
}

static bool read_map(MapReader *reader, SourceMap *map) {
    reader->map = map;
    reader->highest_operand = 0;
    return take_key(reader, '{', "units") && read_value(reader, VALUE_UNSIGNED, &map->units) &&
           read_table(reader, &files, add_file) && read_table(reader, &sections, add_section) &&
           read_table(reader, &statements, add_statement) &&
           read_table(reader, &symbols, add_symbol) &&
           reader->highest_operand <= map->symbols.count &&
           read_table(reader, &usings, add_using) && take(reader, '}');
}

static bool read_maps(MapReader *reader, SourceMapList *maps) {
    if (!take_key(reader, ',', "modules") || !take(reader, '['))
        return false;
    for (bool is_first = true; !take(reader, ']'); is_first = false) {
        vec_push(maps, (SourceMap){0});
        if (!(is_first || take(reader, ',')) || !read_map(reader, vec_last(maps)))
            return false;
        sourcemap_index(vec_last(maps));
    }
    return take(reader, '}');
}

static const char stale[] = "it is stale: the file that it describes has changed";

/* Returns NULL, or what is wrong. */
static const char *read_file(MapReader *reader, SourceMapList *maps, Bytes described) {
    int64_t version;
    if (!take_key(reader, '{', "format") || !take_string(reader, FORMAT_NAME))
        return "it is not a source map";
    if (!take_key(reader, ',', "version") ||
        !read_number(reader, FORMAT_VERSION, FORMAT_VERSION, &version))
        return "it is a source map of another version";
    if (!take_key(reader, ',', "checksum"))
        return "it is damaged";
    if (!take_string(reader, checksum_of(described).digits))
        return stale;
    return read_maps(reader, maps) ? NULL : "it is damaged";
}

static const char *read_text(SourceMapList *maps, Bytes contents, Bytes described, uint32_t *line) {
    size_t before = maps->count;
    MapReader reader = {.at = contents.data, .end = contents.data + contents.size, .line = 1};
    const char *fault = read_file(&reader, maps, described);
    buffer_free(&reader.text);
    *line = reader.line;
    while (fault && maps->count > before)
        sourcemap_free(&maps->items[--maps->count]);
    return fault;
}

/* Jansson keeps keys in the order in which they are set. Those that are not listed are left out. */
static json_t *with_keys(const json_t *object, const char *const *keys, size_t count) {
    json_t *ordered = json_object();
    for (size_t i = 0; i < count; i++)
        json_object_set(ordered, keys[i], json_object_get(object, keys[i]));
    return ordered;
}

/* The same JSON with its keys in our order, for the caller to free; NULL if it is not JSON. */
static char *rearranged(Bytes contents) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    static const char *const file_keys[] = {"format", "version", "checksum", "modules"};
    const char *const map_keys[] = {"units",         files.name,   sections.name,
                                    statements.name, symbols.name, usings.name};
    size_t skipped = strlen(byte_order_mark);
    if (contents.size < skipped || memcmp(contents.data, byte_order_mark, skipped) != 0)
        skipped = 0;
    json_t *tree =
        json_loadb((const char *)contents.data + skipped, contents.size - skipped, 0, NULL);
    if (!tree)
        return NULL;
    json_t *maps = json_object_get(tree, "modules");
    for (size_t i = 0; i < json_array_size(maps); i++)
        json_array_set_new(maps, i,
                           with_keys(json_array_get(maps, i), map_keys, COUNT_OF(map_keys)));
    json_t *ordered = with_keys(tree, file_keys, COUNT_OF(file_keys));
    char *text = json_dumps(ordered, JSON_COMPACT);
    json_decref(ordered);
    json_decref(tree);
    return text;
}

bool sourcemap_read(SourceMapList *maps, const char *file, Bytes contents, Bytes described,
                    Diagnostics *diags) {
    uint32_t line = 1;
    const char *fault = contents.size ? read_text(maps, contents, described, &line) : "it is empty";
    char *text = fault && fault != stale && contents.size ? rearranged(contents) : NULL;
    if (text) {
        uint32_t ignored;
        const char *first_fault = fault;
        fault = read_text(maps, (Bytes){(const uint8_t *)text, strlen(text)}, described, &ignored);
        line = fault == first_fault ? line : 0;
        free(text);
    }
    if (fault)
        diag_warning(diags, "source-map", (Position){.file = file, .line = line},
                     "this side file is ignored, since %s", fault);
    return !fault;
}
