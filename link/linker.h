/* The state of one module's link, shared by its stages:
 *
 *     editor.c      obeys what statement.c has parsed, and brings in members
 *     input.c       applies CHANGE and REPLACE to each input; relink.c undoes an earlier link
 *     symbols.c     merges each input's symbols as it arrives
 *     layout.c      gives addresses and chooses the entry point
 *     relocate.c    copies the text and fills in the address constants
 *     unresolved.c  explains the names that nothing defines
 *     directory.c   gives the module its names and attributes; modes.c its AMODE and RMODE
 *     link.c        runs the last four in turn; map.c describes the result */
#ifndef S360_LINK_LINKER_H
#define S360_LINK_LINKER_H

#include "common/format/items.h"
#include "link/statement.h"

typedef struct Linker Linker;
typedef struct LinkInput LinkInput;
typedef struct LinkSymbol LinkSymbol;

/* A name as the whole link sees it. A reference turns into its definition when that arrives. */
struct LinkSymbol {
    EsdItem item;           /* the address is an assembled one until the symbol is placed */
    uint32_t id;            /* in the module */
    const LinkInput *input; /* that defines it, or else first refers to it */
    LinkSymbol *section;    /* of an entry */
    uint32_t offset;        /* of an entry, in that section */
    bool is_queued;         /* in Linker.layout */
    bool starts_page;
    bool is_excused; /* a LIBRARY statement lets it stay unresolved */
    bool was_called; /* a library has a member of its name */
};

typedef VEC(LinkSymbol *) LinkSymbolList;

/* What one of a deck's ESD ids stands for. */
typedef struct {
    LinkSymbol *symbol;
    bool is_dropped; /* a duplicate, or deleted: `symbol` takes its references, if it has any */
} LinkBinding;

typedef enum { FROM_PRIMARY, FROM_INCLUDE, FROM_CALL } LinkOrigin;

struct LinkInput {
    const char *file;
    LinkOrigin origin;
    const Deck *deck;
    Deck *unlinked;           /* to be freed, if the input was a load module */
    const SourceMap *sources; /* or NULL */
    uint32_t *source_ids;     /* the ESD id of each section in `sources`, or 0 */
    LinkBinding *bindings;    /* by ESD id */
};

/* One term of an address constant, as it will stand in the module. */
typedef struct {
    RldItem item;
    int64_t amount; /* to add to the constant */
    const LinkInput *input;
    size_t sequence;
} LinkFixup;

/* What control statements have asked for. */
typedef struct {
    LinkOperand name, entry;    /* with an empty name if there was no such statement */
    LinkOperandList edits;      /* CHANGE and REPLACE, waiting for the next input */
    LinkOperandList placements; /* ORDER and PAGE */
    LinkOperandList settings;   /* MODE and SETCODE */
    LinkOperandList aliases;
} LinkRequests;

struct Linker {
    LinkOptions options;
    LinkRequests requests;
    const LinkResolver *resolver; /* or NULL */
    Diagnostics *diags;
    size_t errors_before;
    Arena arena;

    VEC(LinkInput *) inputs;
    LinkSymbolList symbols; /* id n is at n - 1 */
    LinkSymbolList wanted;  /* each name, from when it was first an unresolved strong reference */
    Map names;
    Map pseudo_registers;  /* a name space of their own */
    LinkSymbolList layout; /* sections and commons, in the order of their addresses */

    uint32_t size, pseudo_size, assembled_origin;
    VEC(LinkFixup) fixups; /* in address order */
    SourceMap sources;
};

Linker *link_new(const LinkOptions *options, const LinkResolver *resolver, Diagnostics *diags);

/* Takes a deck or a load module. */
void link_add_unit(Linker *linker, const LinkUnit *unit, LinkOrigin origin);

/* Warns of CHANGE and REPLACE statements that no module followed. */
void link_expire_edits(Linker *linker);

/* Call once. Fills the zeroed `module` and `sources`, or reports errors and returns false. */
bool link_finish(Linker *linker, LoadModule *module, SourceMap *sources);
void link_write_map(const Linker *linker, const LoadModule *module, Buffer *out);
void link_free(Linker *linker);

/* Reports an error, or the named warning if an option has allowed the fault. */
void link_complain(const Linker *linker, bool is_allowed, const char *warning, Position position,
                   const char *format, ...) PRINTF_LIKE(5, 6);

static inline bool link_has_failed(const Linker *linker) {
    return linker->diags->errors > linker->errors_before;
}

/* Fills the zeroed `deck`, or reports an error and returns false. */
bool link_unlink_module(Deck *deck, const LinkUnit *unit, LinkOrigin origin, Diagnostics *diags);

static inline bool link_is_reference(const LinkSymbol *symbol) {
    return symbol->item.type == ESD_EXTERNAL || symbol->item.type == ESD_WEAK;
}

/* Where the input's source defines `name`, or else just its file. */
Position link_definition_position(const Linker *linker, const LinkInput *input, const char *name);

/* The source line of a constant, or else just its input's file. */
Position link_fixup_position(const Linker *linker, const LinkFixup *fixup);

void link_merge_symbols(Linker *linker, LinkInput *input);

/* The symbol that a reference to the name of `item` stands for. */
LinkSymbol *link_refer(Linker *linker, const LinkInput *input, const EsdItem *item);

void link_queue_sections(Linker *linker, const LinkInput *input);
bool link_assign_addresses(Linker *linker);
void link_choose_entry(Linker *linker, LoadModule *module);
void link_refuse_entry(Linker *linker, const char *name, Position position);
void link_describe_module(Linker *linker, LoadModule *module);
void link_choose_modes(const Linker *linker, const EsdItem *main_section, LoadModule *module);

/* What to add to an address assembled against this ESD id, to get its address in the module. */
int64_t link_displacement(const LinkInput *input, uint32_t id);
void link_collect_fixups(Linker *linker);
void link_build_image(Linker *linker, LoadModule *module);

void link_report_unresolved(Linker *linker);

/* Adds a note with the defined name that is nearest to `name`, if one is near. */
void link_suggest_name(const Linker *linker, const char *name);

#endif
