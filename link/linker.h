/* The state of a link, shared by its stages:
 *
 *     symbols.c     merges each input's symbols as it arrives
 *     layout.c      gives addresses and chooses the entry point
 *     relocate.c    copies the text and fills in the address constants
 *     unresolved.c  explains the names that nothing defines
 *     link.c        runs those in turn; map.c describes the result */
#ifndef S360_LINK_LINKER_H
#define S360_LINK_LINKER_H

#include "link/link.h"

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
};

typedef VEC(LinkSymbol *) LinkSymbolList;

/* What one of a deck's ESD ids stands for. */
typedef struct {
    LinkSymbol *symbol;
    bool is_dropped; /* a duplicate section: `symbol` is the one that was kept */
} LinkBinding;

struct LinkInput {
    const char *file;
    const Deck *deck;
    const SourceMap *sources; /* or NULL */
    LinkBinding *bindings;    /* by ESD id */
};

/* One term of an address constant, as it will stand in the module. */
typedef struct {
    RldItem item;
    int64_t amount; /* to add to the constant */
    const LinkInput *input;
    size_t sequence;
} LinkFixup;

struct Linker {
    LinkOptions options;
    Diagnostics *diags;
    size_t errors_before;
    Arena arena;

    VEC(LinkInput *) inputs;
    LinkSymbolList symbols; /* id n is at n - 1 */
    Map names;
    Map pseudo_registers;  /* a name space of their own */
    LinkSymbolList layout; /* sections and commons, in the order of their addresses */

    uint32_t size, pseudo_size, assembled_origin;
    VEC(LinkFixup) fixups; /* in address order */
    SourceMap sources;
};

/* A name in UTF-8, for messages and the map. Unnamed sections and commons get a description. */
typedef struct {
    char text[2 * OBJECT_NAME_LENGTH + 1];
} LinkLabel;

LinkLabel link_label(const EsdItem *item);

static inline bool link_is_reference(const LinkSymbol *symbol) {
    return symbol->item.type == ESD_EXTERNAL || symbol->item.type == ESD_WEAK;
}

/* Where the input's source defines `name`, or else just its file. */
Position link_definition_position(const Linker *linker, const LinkInput *input, const char *name);

/* The source line of a constant, or else just its input's file. */
Position link_fixup_position(const Linker *linker, const LinkFixup *fixup);

void link_merge_symbols(Linker *linker, LinkInput *input);

void link_queue_sections(Linker *linker, const LinkInput *input);
bool link_assign_addresses(Linker *linker);
void link_choose_entry(Linker *linker, LoadModule *module);

/* What to add to an address assembled against this ESD id, to get its address in the module. */
int64_t link_displacement(const LinkInput *input, uint32_t id);
void link_collect_fixups(Linker *linker);
void link_build_image(Linker *linker, LoadModule *module);

void link_report_unresolved(Linker *linker);

/* Adds a note with the defined name that is nearest to `name`, if one is near. */
void link_suggest_name(const Linker *linker, const char *name);

#endif
