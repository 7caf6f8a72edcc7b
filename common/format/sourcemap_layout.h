/* The side file: source maps as JSON. Each item is a row of values, and one table of columns
 * drives both writing and reading. doc/formats.md describes the result. */
#ifndef S360_COMMON_FORMAT_SOURCEMAP_LAYOUT_H
#define S360_COMMON_FORMAT_SOURCEMAP_LAYOUT_H

#include "common/format/sourcemap.h"

#include <inttypes.h>
#include <stdio.h>

#define FORMAT_NAME "s360 source map"
enum { FORMAT_VERSION = 1, ASCII_DELETE = 0x7F };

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
static inline Checksum checksum_of(Bytes bytes) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < bytes.size; i++)
        hash = (hash ^ bytes.data[i]) * UINT64_C(0x100000001B3);
    Checksum checksum;
    snprintf(checksum.digits, sizeof checksum.digits, "%016" PRIx64, hash);
    return checksum;
}

static inline bool needs_no_escape(uint8_t byte) {
    return byte >= ' ' && byte < ASCII_DELETE && byte != '"' && byte != '\\';
}

#endif
