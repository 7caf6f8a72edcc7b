/* Ties storage to the source that made it, for explaining and debugging a run.
 *
 * The assembler makes a map for each deck, and the linker merges those into one for the module.
 * Items refer to each other by id. Ids count from 1 in the order of adding, and 0 means none.
 * Offsets count from the start of a section, and addresses from the start of the module. */
#ifndef S360_COMMON_FORMAT_SOURCEMAP_H
#define S360_COMMON_FORMAT_SOURCEMAP_H

#include "common/buffer.h"
#include "common/diag.h"
#include "common/map.h"

/* Added to the name of a deck or library to name its side file. */
#define SOURCEMAP_SUFFIX ".dbg"

typedef enum { SOURCE_CSECT, SOURCE_COMMON, SOURCE_DSECT } SourceSectionKind;

typedef struct {
    const char *name; /* "" if it has none */
    SourceSectionKind kind;
    uint32_t esd_id; /* in its deck; 0 for a DSECT */
    uint32_t origin; /* assembled address: origin + offset is the listing's location */
    uint32_t length;

    /* The linker sets these. */
    uint32_t unit; /* which assembly it came from, counted from 0 */
    uint32_t address;
    bool placed; /* false for a DSECT, or a duplicate that was dropped */
} SourceSection;

typedef enum {
    SOURCE_OTHER, /* takes no storage: a macro call, say */
    SOURCE_INSTRUCTION,
    SOURCE_CONSTANT,
    SOURCE_RESERVED,
    SOURCE_LITERAL,
} SourceStatementKind;

enum { SOURCE_OPERANDS = 2 };

typedef struct {
    const char *text; /* UTF-8; as generated, if a macro made it */
    SourceStatementKind kind;
    uint32_t section, offset, length;
    uint32_t file, line; /* of the model statement, if a macro made it */
    uint32_t number;     /* in the listing */
    uint32_t caller;     /* the macro call that made it: an earlier statement */
    /* The symbol or literal that each storage operand names, in the order written:
     * L 1,X has {X, 0}, and MVC 0(4,1),Y+2 has {0, Y}. */
    uint32_t operands[SOURCE_OPERANDS];
} SourceStatement;

/* A literal is a symbol too, named as written: =F'1'. */
typedef struct {
    const char *name;   /* UTF-8 */
    uint32_t section;   /* 0 if absolute */
    int32_t value;      /* an offset, unless absolute */
    uint32_t length;    /* the length attribute */
    uint32_t count;     /* duplication factor times the number of values */
    int32_t scale;      /* the scale modifier */
    uint32_t statement; /* that defines it */
    uint32_t unit;      /* the linker sets it */
    char type;          /* DC's type letter; I instruction, J section, W CCW, U anything else */
} SourceSymbol;

/* From statement `first` to `last`, inclusive, `base_register` is said to hold this location. */
typedef struct {
    uint32_t first, last;
    uint32_t section; /* 0 if absolute */
    int32_t offset;
    uint8_t base_register;
} SourceUsing;

/* Storage from `address` up to the next span's belongs to `statement`, which may be none. */
typedef struct {
    uint32_t address, statement;
} SourceSpan;

/* A zeroed SourceMap is empty and ready. Id n is at index n - 1; items may be changed in place. */
typedef struct {
    VEC(const char *) files;
    VEC(SourceSection) sections;
    VEC(SourceStatement) statements;
    VEC(SourceSymbol) symbols;
    VEC(SourceUsing) usings; /* add with vec_push */
    uint32_t units;          /* how many maps were merged into this one */

    VEC(SourceSpan) spans; /* made by sourcemap_index */
    Map file_ids;
    Arena strings;
} SourceMap;

typedef VEC(SourceMap) SourceMapList;

/* Each copies the strings that it is given and returns the id. A file is added only once. */
uint32_t sourcemap_add_file(SourceMap *map, const char *name);
uint32_t sourcemap_add_section(SourceMap *map, SourceSection section);
uint32_t sourcemap_add_statement(SourceMap *map, SourceStatement statement);
uint32_t sourcemap_add_symbol(SourceMap *map, SourceSymbol symbol);

/* Each returns NULL for id 0. */
const char *sourcemap_file(const SourceMap *map, uint32_t id);
const SourceSection *sourcemap_section(const SourceMap *map, uint32_t id);
const SourceStatement *sourcemap_statement(const SourceMap *map, uint32_t id);
const SourceSymbol *sourcemap_symbol(const SourceMap *map, uint32_t id);

/* The file, line and text of a statement, for a diagnostic. */
Position sourcemap_position(const SourceMap *map, const SourceStatement *statement);

/* The outermost macro call that made the statement, or the statement itself. */
const SourceStatement *sourcemap_outermost(const SourceMap *map, const SourceStatement *statement);

/* Copies the map of an assembly, or of a linked module, to the end of `map`, as new units. */
void sourcemap_merge(SourceMap *map, const SourceMap *assembly);

/* Prepares the look-ups by address, once sections are placed. Linking and reading do this. */
void sourcemap_index(SourceMap *map);

/* The statement whose storage holds `address`; or NULL. Where ORG made several, the last one that
 * gave it contents wins. Takes logarithmic time. */
const SourceStatement *sourcemap_statement_at(const SourceMap *map, uint32_t address);

/* The address of an offset in a section. False if the section is not placed. */
bool sourcemap_address(const SourceMap *map, uint32_t section, int64_t offset, uint32_t *address);

/* The remaining look-ups search the whole map, and return NULL if they find nothing. */
const SourceSection *sourcemap_section_at(const SourceMap *map, uint32_t address);

/* The smallest field that holds `address`, or else the nearest label before it in its section. */
const SourceSymbol *sourcemap_symbol_at(const SourceMap *map, uint32_t address);

/* Ignores letter case. Of several assemblies that have the name, prefers `unit`. */
const SourceSymbol *sourcemap_symbol_named(const SourceMap *map, const char *name, uint32_t unit);

void sourcemap_free(SourceMap *map);
void sourcemap_list_free(SourceMapList *maps);

/* Appends the side file for `described`, the contents of a deck file or library. There is one map
 * for each of its modules, in the order in which deck_read or library_read gives them. */
void sourcemap_write(const SourceMap *maps, size_t count, Bytes described, Buffer *out);

/* Appends the maps of a side file to `maps`. A module runs without them, so a file that is stale,
 * damaged or of another version gives a warning (source-map), false and no maps. */
bool sourcemap_read(SourceMapList *maps, const char *file, Bytes contents, Bytes described,
                    Diagnostics *diags);

#endif
