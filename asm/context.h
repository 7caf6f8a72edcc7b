/* The state of one assembly, which all the assembler's parts share.
 *
 * Every pass runs the same code for a statement. The layout passes give each symbol its value and
 * say nothing; there is one, or more if a length depends on a later symbol. The final pass goes
 * over the same ground with every value known, and alone makes text and reports errors. Only
 * what no pass could see differently, a PlainConstant, is carried over from the first. */
#ifndef S360_ASM_CONTEXT_H
#define S360_ASM_CONTEXT_H

#include "asm/asm.h"
#include "asm/checks/state.h"
#include "asm/listing/listing.h"
#include "asm/operations/mnemonics.h"
#include "asm/source/names.h"
#include "asm/source/statement.h"
#include "asm/syntax/syntax.h"
#include "asm/value.h"

enum { REGISTER_COUNT = 16, MAX_REGISTER = 15, MAX_DISPLACEMENT = 4095, MAX_PUSH_DEPTH = 255 };
enum { HALFWORD = 2, FULLWORD = 4, DOUBLEWORD = 8, QUADWORD = 16 };

typedef enum {
    SECTION_CONTROL,
    SECTION_DUMMY,
    SECTION_COMMON,
    SECTION_PSEUDO, /* DXD */
    SECTION_EXTERNAL,
    SECTION_WEAK,
    SECTION_KIND_COUNT
} SectionKind;

/* A location counter. Its places are offsets in its section. */
typedef struct Counter {
    struct Counter *next;
    struct Section *section;
    const char *name; /* NULL for the first of a section */
    uint32_t start;
    uint32_t at, reached, doubt; /* while it is not in use */
} Counter;

/* Anything that a value can be relative to. */
typedef struct Section {
    const char *name; /* "" if it has none */
    SectionKind kind;
    SectionId id;
    uint32_t esd_id, map_id;   /* 0 while it has none */
    uint32_t origin;           /* set after layout */
    uint32_t length;           /* as the latest whole pass found it */
    uint32_t counter, reached; /* where the counter in use is, and the furthest that it has been */
    uint32_t doubt;            /* of the counter; see Value */
    Counter first_counter, *last_counter, *in_use;
    Amode amode;
    Rmode rmode;
    bool has_amode, has_rmode, is_read_only;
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
    const char *assembler_type;        /* these two are from EQU */
    int32_t program_type;
    char type;
    bool length_in_doubt, has_length_modifier, has_program_type;
} Definition;

/* The type attribute. */
static inline char definition_type(const Definition *is) {
    if (is->constant_type && is->has_length_modifier)
        return is->constant_type->attribute_with_length;
    return is->type;
}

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
    Counter *counter;          /* likewise, if it is the name on a LOCTR */
    const char *alias;         /* its name in the deck, if that differs */
    struct Deferred *deferred; /* its EQU, while that waits for later symbols */
    struct References *references;
    uint32_t number; /* of its statement, in the listing */
    uint32_t map_id;
    uint8_t pass; /* the last that gave it a value */
    uint8_t state;
    bool is_entry, is_circular;
    bool is_qualifier; /* the label of a USING */
} Symbol;

/* What * and L'* stand for. Without a section, * is wherever the location counter is. */
typedef struct {
    Section *section;
    uint32_t offset, doubt, length;
} Here;

/* One register of a USING statement. */
typedef struct {
    const Symbol *label;  /* it serves only addresses with this qualifier; or NULL */
    const Symbol *anchor; /* the label of the USING that named the register; or NULL */
    uint32_t statement,
        since;            /* the numbers of its USING, and of that or the POP that resumed it */
    int32_t offset;       /* that the register is said to hold */
    int32_t start, end;   /* what it may reach by a short displacement, as offsets too */
    int32_t lower, upper; /* and by any displacement */
    SectionId section;    /* 0 if absolute */
    uint8_t base_register;
    bool is_dependent;
} Using;

typedef struct {
    const Using *items;
    size_t count;
} SavedUsings;

/* What *PROCESS and ACONTROL have turned off. */
typedef struct {
    bool only_370, no_added_floating, no_alignment, no_alignment_check, no_magnitude_check;
} Controls;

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
    const char *file; /* the latest to be mapped */
    uint32_t file_id;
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
    size_t next_plain;   /* the first of `plain_statements` that is still to come */
    Controls controls;
    bool has_wide_amode;    /* an AMODE or RMODE so far asks for more than 24 bits */
    uint32_t process_count; /* of *PROCESS statements */
    bool usings_in_doubt;   /* a USING failed, so a missing base is no news */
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
    bool has_quadword_sections, is_reentrant;       /* from *PROCESS */
    Pass pass;

    const Statement *first_statement; /* these two are set once the first pass is over */
    Text after_end;
    Map reported_in_macros;
    size_t repeated_errors;   /* that were left out for being there already */
    const Statement *advised; /* the latest whose error was put better; see advice/ */
    const Statement *statement;
    Here here;
    Record record;
    Syntax syntax, literal_syntax;
    bool warnings_muted;
    bool saw_later_symbol; /* evaluation sets this */

    MnemonicIndex mnemonics;
    Map operations, symbols, externals, literals_by_key;
    VEC(Symbol *) symbol_list; /* literals too */
    VEC(Section *) sections;   /* at id - 1 */
    Section *unnamed[SECTION_KIND_COUNT];
    VEC(EsdSlot) esd;
    uint32_t esd_count, start_address;
    VEC(struct Literal *) literals;
    VEC(const struct PlainConstant *) plain_statements; /* in source order */
    VEC(struct Deferred *) deferred;
    VEC(Using) usings;
    VEC(SavedUsings) pushed_usings;
    VEC(Controls) pushed_controls;
    VEC(uint8_t) pushed_prints;
    Listing listing;
    Checks checks;

    /* Scratch space, kept to save allocating it for each statement. */
    VEC(Value) stack;
    ConstantValues values;
    Buffer key;
} Assembler;

#endif
