/* The state of one assembly, which all the assembler's parts share.
 *
 * Every pass runs the same code for a statement. The layout passes give each symbol its value and
 * say nothing; there is one, or more if a length depends on a later symbol. The final pass goes
 * over the same ground with every value known, and alone makes text and reports errors. */
#ifndef S360_ASM_CONTEXT_H
#define S360_ASM_CONTEXT_H

#include "asm/asm.h"
#include "asm/checks/state.h"
#include "asm/listing/listing.h"
#include "asm/source/names.h"
#include "asm/source/statement.h"
#include "asm/syntax/syntax.h"
#include "asm/value.h"

enum { REGISTER_COUNT = 16, MAX_REGISTER = 15, MAX_DISPLACEMENT = 4095, MAX_PUSH_DEPTH = 255 };
enum { HALFWORD = 2, FULLWORD = 4, DOUBLEWORD = 8 };

typedef enum {
    SECTION_CONTROL,
    SECTION_DUMMY,
    SECTION_COMMON,
    SECTION_PSEUDO, /* DXD */
    SECTION_EXTERNAL,
    SECTION_WEAK,
    SECTION_KIND_COUNT
} SectionKind;

/* Anything that a value can be relative to. */
typedef struct {
    const char *name; /* "" if it has none */
    SectionKind kind;
    SectionId id;
    uint32_t esd_id, map_id; /* 0 while it has none */
    uint32_t origin;         /* set after layout */
    uint32_t counter, length;
    uint32_t doubt; /* of the counter; see Value */
    uint8_t alignment;
    uint8_t reported_lacks; /* the reasons for having no base that have been given, a bit each */
} Section;

/* What a definition gives a symbol. */
typedef struct {
    Value value;
    uint32_t length;
    uint32_t count; /* of items, in a constant */
    int32_t scale;
    const ConstantType *constant_type; /* NULL unless it names a constant */
    char type;
    bool length_in_doubt, has_length_modifier;
} Definition;

typedef enum {
    SYMBOL_UNKNOWN,
    SYMBOL_KNOWN,
    SYMBOL_FAULTY /* an error was reported about it, so its uses fail in silence */
} SymbolState;

typedef struct Symbol {
    const char *name;
    Definition is;
    const Statement *owner;    /* the first to define it */
    Section *section;          /* the one that it names, if any */
    struct Deferred *deferred; /* its EQU, while that waits for later symbols */
    struct References *references;
    uint32_t number; /* of its statement, in the listing */
    uint32_t map_id;
    uint8_t pass; /* the last that gave it a value */
    uint8_t state;
    bool is_entry, is_circular;
} Symbol;

/* What * and L'* stand for. Without a section, * is wherever the location counter is. */
typedef struct {
    Section *section;
    uint32_t offset, doubt, length;
} Here;

typedef struct {
    bool active;
    SectionId section; /* 0 if absolute */
    int32_t offset;
    uint32_t since; /* a statement number */
} Using;

typedef struct {
    Using of[REGISTER_COUNT];
} UsingTable;

/* An item of the external symbol dictionary: a section, or else an entry. */
typedef struct {
    Section *section;
    Symbol *entry;
} EsdSlot;

/* What the listing and the source map will be told of the current statement. */
typedef struct {
    bool is_open;
    ListedStatement listed;
    SourceStatement mapped;
    Buffer object;
} Record;

/* The converted values of one operand of a constant, and the length of each. */
typedef struct {
    Buffer fields;
    VEC(uint32_t) field_bits;
} ConstantValues;

/* What ISEQ checks. */
typedef struct {
    uint8_t column, width; /* from 0; no width, no check */
    const char *file;
    const TextLine *previous;
} Sequence;

/* All that starts afresh in each pass. */
typedef struct {
    Section *section; /* NULL until a statement needs one */
    Section *first_control, *last_control;
    uint32_t number;
    uint32_t pool;       /* how many literal pools have been placed */
    size_t next_literal; /* the first that is in none of them */
    UsingTable usings;
    bool usings_in_doubt; /* a USING failed, so a missing base is no news */
    uint8_t print;
    Sequence sequence;
    bool looked_ahead; /* the layout relied on a symbol that this pass had not reached */
    bool changed;      /* some symbol's definition is not what the pass before found */
    bool reported_layout, reported_overflow, ended;
    bool end_was_meant; /* by a statement that was refused, so its absence is no news */
} Pass;

typedef struct Assembler {
    AsmOptions options;
    AsmResult *result;
    Diagnostics *diags;
    Arena arena;

    uint8_t pass_number; /* from 1 */
    bool is_final, layout_failed;
    bool source_in_doubt; /* part was not read, so the passes' errors would only follow from that */
    bool blocks_in_doubt; /* an IF or DO has an error, so its other parts cannot be paired */
    uint8_t mnote_severity, highest_mnote_severity; /* in the latest macro, and so far */
    Pass pass;

    const Statement *first_statement; /* these two are set once the first pass is over */
    Text after_end;
    Map reported_in_macros;
    const Statement *advised; /* the latest whose error was put better; see advice/ */
    const Statement *statement;
    Here here;
    Record record;
    Syntax syntax, literal_syntax;
    bool warnings_muted;
    bool saw_later_symbol; /* evaluation sets this */

    Map operations, symbols, externals, literals_by_key;
    VEC(Symbol *) symbol_list; /* literals too */
    VEC(Section *) sections;   /* at id - 1 */
    Section *unnamed[SECTION_KIND_COUNT];
    VEC(EsdSlot) esd;
    uint32_t esd_count, start_address;
    VEC(struct Literal *) literals;
    VEC(struct Deferred *) deferred;
    VEC(UsingTable) pushed_usings;
    VEC(uint8_t) pushed_prints;
    Listing listing;
    Checks checks;

    /* Scratch space, kept to save allocating it for each statement. */
    VEC(Value) stack;
    ConstantValues values;
    Buffer key;
} Assembler;

#endif
