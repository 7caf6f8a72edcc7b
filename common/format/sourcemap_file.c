/* The side file: source maps as JSON. Each item is a row of values, and one table of columns
 * drives both writing and reading. doc/formats.md describes the result. */
#include "common/format/sourcemap.h"

#include <inttypes.h>
#include <jansson.h>
#include <stdio.h>
#include <string.h>

#define FORMAT_NAME "s360 source map"
enum { FORMAT_VERSION = 1, LAST_REGISTER = 15, ASCII_DELETE = 0x7F };

typedef enum { VALUE_TEXT, VALUE_UNSIGNED, VALUE_SIGNED, VALUE_BYTE, VALUE_FLAG } ValueKind;

typedef struct {
    size_t offset;
    ValueKind kind;
} Column;

typedef struct {
    const char *name;
    const Column *columns;
    size_t column_count, item_size;
} Table;

/* The kinds of section and statement are stored as VALUE_UNSIGNED. */
_Static_assert(sizeof(SourceSectionKind) == sizeof(uint32_t), "enumerations take 32 bits");

static const Column file_columns[] = {{0, VALUE_TEXT}};

static const Column section_columns[] = {
    {offsetof(SourceSection, name), VALUE_TEXT},
    {offsetof(SourceSection, kind), VALUE_UNSIGNED},
    {offsetof(SourceSection, esd_id), VALUE_UNSIGNED},
    {offsetof(SourceSection, origin), VALUE_UNSIGNED},
    {offsetof(SourceSection, length), VALUE_UNSIGNED},
    {offsetof(SourceSection, unit), VALUE_UNSIGNED},
    {offsetof(SourceSection, address), VALUE_UNSIGNED},
    {offsetof(SourceSection, placed), VALUE_FLAG},
};

static const Column statement_columns[] = {
    {offsetof(SourceStatement, kind), VALUE_UNSIGNED},
    {offsetof(SourceStatement, section), VALUE_UNSIGNED},
    {offsetof(SourceStatement, offset), VALUE_UNSIGNED},
    {offsetof(SourceStatement, length), VALUE_UNSIGNED},
    {offsetof(SourceStatement, file), VALUE_UNSIGNED},
    {offsetof(SourceStatement, line), VALUE_UNSIGNED},
    {offsetof(SourceStatement, number), VALUE_UNSIGNED},
    {offsetof(SourceStatement, caller), VALUE_UNSIGNED},
    {offsetof(SourceStatement, operands[0]), VALUE_UNSIGNED},
    {offsetof(SourceStatement, operands[1]), VALUE_UNSIGNED},
    {offsetof(SourceStatement, text), VALUE_TEXT},
};

static const Column symbol_columns[] = {
    {offsetof(SourceSymbol, name), VALUE_TEXT},
    {offsetof(SourceSymbol, section), VALUE_UNSIGNED},
    {offsetof(SourceSymbol, value), VALUE_SIGNED},
    {offsetof(SourceSymbol, length), VALUE_UNSIGNED},
    {offsetof(SourceSymbol, count), VALUE_UNSIGNED},
    {offsetof(SourceSymbol, scale), VALUE_SIGNED},
    {offsetof(SourceSymbol, statement), VALUE_UNSIGNED},
    {offsetof(SourceSymbol, unit), VALUE_UNSIGNED},
    {offsetof(SourceSymbol, type), VALUE_BYTE},
};

static const Column using_columns[] = {
    {offsetof(SourceUsing, first), VALUE_UNSIGNED},
    {offsetof(SourceUsing, last), VALUE_UNSIGNED},
    {offsetof(SourceUsing, section), VALUE_UNSIGNED},
    {offsetof(SourceUsing, offset), VALUE_SIGNED},
    {offsetof(SourceUsing, base_register), VALUE_BYTE},
};

#define TABLE(name, columns, Item)                                                                 \
    { name, columns, COUNT_OF(columns), sizeof(Item) }

static const Table files = TABLE("files", file_columns, const char *);
static const Table sections = TABLE("sections", section_columns, SourceSection);
static const Table statements = TABLE("statements", statement_columns, SourceStatement);
static const Table symbols = TABLE("symbols", symbol_columns, SourceSymbol);
static const Table usings = TABLE("usings", using_columns, SourceUsing);

typedef struct {
    char digits[sizeof "0123456789abcdef"];
} Checksum;

/* FNV-1a, 64 bits. */
static Checksum checksum_of(Bytes bytes) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < bytes.size; i++)
        hash = (hash ^ bytes.data[i]) * UINT64_C(0x100000001B3);
    Checksum checksum;
    snprintf(checksum.digits, sizeof checksum.digits, "%016" PRIx64, hash);
    return checksum;
}

/* Writing builds no tree, since a map may have millions of rows. */

static bool is_utf8(const char *text) {
    json_t *string = json_string(text);
    bool is_valid = string != NULL;
    json_decref(string);
    return is_valid;
}

static bool needs_no_escape(uint8_t byte) {
    return byte >= ' ' && byte < ASCII_DELETE && byte != '"' && byte != '\\';
}

/* A file name need not be UTF-8, as JSON must; one that is not is taken for Latin-1. */
static void write_text(Buffer *out, const char *text) {
    size_t plain = 0;
    while (needs_no_escape((uint8_t)text[plain]))
        plain++;
    buffer_add_byte(out, '"');
    buffer_add(out, text, plain);
    bool keeps_high_bytes = text[plain] && is_utf8(text);
    for (const uint8_t *at = (const uint8_t *)text + plain; *at; at++) {
        if (needs_no_escape(*at) || (*at > ASCII_DELETE && keeps_high_bytes))
            buffer_add_byte(out, *at);
        else
            buffer_printf(out, "\\u%04x", *at);
    }
    buffer_add_byte(out, '"');
}

/* Several times as fast as printf, which would take most of the time. */
static void write_number(Buffer *out, int64_t value) {
    char digits[sizeof "-4294967295"];
    char *first = digits + sizeof digits;
    uint32_t rest = (uint32_t)(value < 0 ? -value : value);
    do
        *--first = (char)('0' + rest % 10);
    while (rest /= 10);
    if (value < 0)
        *--first = '-';
    buffer_add(out, first, (size_t)(digits + sizeof digits - first));
}

static void write_value(Buffer *out, ValueKind kind, const void *field) {
    switch (kind) {
    case VALUE_TEXT:
        write_text(out, *(const char *const *)field);
        break;
    case VALUE_UNSIGNED:
        write_number(out, *(const uint32_t *)field);
        break;
    case VALUE_SIGNED:
        write_number(out, *(const int32_t *)field);
        break;
    case VALUE_BYTE:
        write_number(out, *(const uint8_t *)field);
        break;
    case VALUE_FLAG:
        write_number(out, *(const bool *)field);
        break;
    }
}

static void write_table(Buffer *out, const Table *table, const void *items, size_t count) {
    buffer_printf(out, ",\n\"%s\":[", table->name);
    for (size_t i = 0; i < count; i++) {
        const char *item = (const char *)items + i * table->item_size;
        buffer_add_text(out, i ? ",\n" : "\n");
        for (size_t j = 0; j < table->column_count; j++) {
            buffer_add_byte(out, j ? ',' : '[');
            write_value(out, table->columns[j].kind, item + table->columns[j].offset);
        }
        buffer_add_byte(out, ']');
    }
    buffer_add_byte(out, ']');
}

static void write_map(Buffer *out, const SourceMap *map) {
    buffer_printf(out, "{\"units\":%u", map->units);
    write_table(out, &files, map->files.items, map->files.count);
    write_table(out, &sections, map->sections.items, map->sections.count);
    write_table(out, &statements, map->statements.items, map->statements.count);
    write_table(out, &symbols, map->symbols.items, map->symbols.count);
    write_table(out, &usings, map->usings.items, map->usings.count);
    buffer_add_byte(out, '}');
}

void sourcemap_write(const SourceMap *maps, size_t count, Bytes described, Buffer *out) {
    buffer_printf(out, "{\"format\":\"%s\",\"version\":%d,\"checksum\":\"%s\",\"modules\":[",
                  FORMAT_NAME, FORMAT_VERSION, checksum_of(described).digits);
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(out, i ? ",\n" : "\n");
        write_map(out, &maps[i]);
    }
    buffer_add_text(out, "]}\n");
}

static bool read_value(const json_t *value, ValueKind kind, void *field) {
    json_int_t number = json_integer_value(value);
    switch (kind) {
    case VALUE_TEXT:
        *(const char **)field = json_string_value(value);
        return json_is_string(value);
    case VALUE_UNSIGNED:
        *(uint32_t *)field = (uint32_t)number;
        return json_is_integer(value) && number >= 0 && number <= UINT32_MAX;
    case VALUE_SIGNED:
        *(int32_t *)field = (int32_t)number;
        return json_is_integer(value) && number >= INT32_MIN && number <= INT32_MAX;
    case VALUE_BYTE:
        *(uint8_t *)field = (uint8_t)number;
        return json_is_integer(value) && number >= 0 && number <= UINT8_MAX;
    case VALUE_FLAG:
        *(bool *)field = number != 0;
        return json_is_integer(value);
    }
    return false;
}

typedef union {
    const char *file;
    SourceSection section;
    SourceStatement statement;
    SourceSymbol symbol;
    SourceUsing range;
} Row;

typedef struct {
    const json_t *module;
    SourceMap *map;
    const Table *bad_table; /* where reading stopped */
    size_t bad_row;
} MapReader;

static size_t row_count(const MapReader *reader, const Table *table) {
    return json_array_size(json_object_get(reader->module, table->name));
}

/* Each of these adds a row if its ids are in range, so that users of a map need not check. */

static bool add_file(MapReader *reader, const Row *row) {
    size_t before = reader->map->files.count;
    return sourcemap_add_file(reader->map, row->file) > before;
}

static bool add_section(MapReader *reader, const Row *row) {
    sourcemap_add_section(reader->map, row->section);
    return row->section.kind <= SOURCE_DSECT;
}

static bool add_symbol(MapReader *reader, const Row *row) {
    sourcemap_add_symbol(reader->map, row->symbol);
    return row->symbol.section <= reader->map->sections.count &&
           row->symbol.statement <= row_count(reader, &statements);
}

static bool add_statement(MapReader *reader, const Row *row) {
    SourceMap *map = reader->map;
    const SourceStatement *statement = &row->statement;
    uint32_t id = sourcemap_add_statement(map, *statement);
    return statement->kind <= SOURCE_LITERAL && statement->section <= map->sections.count &&
           statement->file <= map->files.count && statement->caller < id &&
           statement->operands[0] <= map->symbols.count &&
           statement->operands[1] <= map->symbols.count;
}

static bool add_using(MapReader *reader, const Row *row) {
    SourceMap *map = reader->map;
    vec_push(&map->usings, row->range);
    return row->range.section <= map->sections.count && row->range.base_register <= LAST_REGISTER;
}

static bool read_row(const Table *table, const json_t *values, Row *row) {
    for (size_t i = 0; i < table->column_count; i++)
        if (!read_value(json_array_get(values, i), table->columns[i].kind,
                        (char *)row + table->columns[i].offset))
            return false;
    return true;
}

static bool read_table(MapReader *reader, const Table *table,
                       bool (*add)(MapReader *, const Row *)) {
    const json_t *rows = json_object_get(reader->module, table->name);
    reader->bad_table = table;
    reader->bad_row = 1;
    for (size_t i = 0; i < json_array_size(rows); i++, reader->bad_row++) {
        Row row;
        memset(&row, 0, sizeof row);
        if (!read_row(table, json_array_get(rows, i), &row) || !add(reader, &row))
            return false;
    }
    return json_is_array(rows);
}

static bool read_map(MapReader *reader) {
    reader->map->units = (uint32_t)json_integer_value(json_object_get(reader->module, "units"));
    return read_table(reader, &files, add_file) && read_table(reader, &sections, add_section) &&
           read_table(reader, &symbols, add_symbol) &&
           read_table(reader, &statements, add_statement) && read_table(reader, &usings, add_using);
}

static bool has_text(const json_t *object, const char *key, const char *wanted) {
    const char *text = json_string_value(json_object_get(object, key));
    return text && strcmp(text, wanted) == 0;
}

/* Returns NULL, or what is wrong for the caller to free. */
static char *read_maps(SourceMapList *maps, const json_t *root, Bytes described) {
    const json_t *modules = json_object_get(root, "modules");
    if (!has_text(root, "format", FORMAT_NAME))
        return mem_strdup("it is some other kind of JSON file");
    if (json_integer_value(json_object_get(root, "version")) != FORMAT_VERSION)
        return mem_format("it is not of version %d", FORMAT_VERSION);
    if (!has_text(root, "checksum", checksum_of(described).digits))
        return mem_strdup("it is stale: the file that it describes has changed");
    if (!json_is_array(modules))
        return mem_strdup("it has no list of modules");
    for (size_t i = 0; i < json_array_size(modules); i++) {
        vec_push(maps, (SourceMap){0});
        MapReader reader = {.module = json_array_get(modules, i), .map = vec_last(maps)};
        if (!read_map(&reader))
            return mem_format("row %zu of the %s of module %zu is damaged", reader.bad_row,
                              reader.bad_table->name, i + 1);
        sourcemap_index(reader.map);
    }
    return NULL;
}

bool sourcemap_read(SourceMapList *maps, const char *file, Bytes contents, Bytes described,
                    Diagnostics *diags) {
    size_t before = maps->count;
    json_error_t error;
    json_t *root = json_loadb((const char *)contents.data, contents.size, 0, &error);
    char *fault = root ? read_maps(maps, root, described) : mem_strdup("it is not valid JSON");
    Position position = {.file = file, .line = !root && error.line > 0 ? (uint32_t)error.line : 0};
    json_decref(root);
    if (!fault)
        return true;
    diag_warning(diags, "source-map", position, "this source map is ignored, since %s", fault);
    free(fault);
    while (maps->count > before)
        sourcemap_free(&maps->items[--maps->count]);
    return false;
}
