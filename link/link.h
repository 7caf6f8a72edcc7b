/* The linkage editor: object modules, load modules and control statements in; load modules out. */
#ifndef S360_LINK_LINK_H
#define S360_LINK_LINK_H

#include "common/format/deck.h"
#include "common/format/module.h"
#include "common/format/sourcemap.h"
#include "common/text.h"

typedef enum { UNIT_DECK, UNIT_MODULE, UNIT_STATEMENTS } LinkUnitKind;

/* One piece of input. It owns its deck, module and map, but not its name or statements. */
typedef struct {
    const char *file;
    LinkUnitKind kind;
    Deck deck;
    LoadModule module;
    Text statements;
    SourceMap source_map;
    bool has_source_map;
} LinkUnit;

typedef VEC(LinkUnit) LinkUnitList;

/* Units that someone else owns. */
typedef struct {
    const LinkUnit *items;
    size_t count;
} LinkUnits;

typedef VEC(LinkUnits) LinkUnitRuns;

typedef enum {
    LINK_FOUND,
    LINK_NO_MEMBER,
    LINK_NO_DD,
    LINK_FAILED /* and the reason has been reported */
} LinkFound;

/* The DD name of the libraries for automatic call. */
#define LINK_CALL_LIBRARY "SYSLIB"

/* How the linker reaches files. What it is given must outlive the link. */
typedef struct {
    void *context;
    /* Appends a member of the first library under `dd` that has it; or, if `member` is NULL, the
     * whole of each file under `dd`. */
    LinkFound (*find)(void *context, const char *dd, const char *member, LinkUnitRuns *found);
    /* The name of a member of the call libraries that defines `name` inside it; or NULL. */
    const char *(*find_definer)(void *context, const char *name);
    /* Whether `dd` stands for the library that the link writes, and so has its earlier modules. */
    bool (*is_output)(void *context, const char *dd);
} LinkResolver;

/* The modes that one PARM, command line or set of MODE statements asks for. */
typedef struct {
    bool has_amode, has_rmode;
    Amode amode;
    Rmode rmode;
} LinkModes;

/* Takes "AMODE" or "RMODE" and a value such as "31". False if either is unknown. */
bool link_read_mode(LinkModes *modes, const char *keyword, const char *value);

/* Overrides the module's modes; one that is given alone implies the other. Reports an error and
 * returns false if the two conflict. */
bool link_apply_modes(LoadModule *module, LinkModes modes, Position position, Diagnostics *diags);

/* Zeroed options are the defaults. */
typedef struct {
    const char *name;  /* where no NAME gives one; by default, the section with the entry point */
    const char *entry; /* a section or entry name, which overrides ENTRY and END */
    bool no_call;      /* NCAL: no library is searched, and an unresolved name is a warning */
    bool let;          /* LET: an unresolved name or a missing member is a warning */
    bool want_map;
    ModuleAttributes attributes;
    LinkModes modes;       /* override the sections', and yield to MODE statements */
    LinkModes final_modes; /* override those too */
    uint8_t fill;          /* for storage that no text defines */
    /* For a module that will run at its listing's addresses, as under ASSIST: sections keep their
     * assembled order even if they have no text, and two-byte addresses draw no warning. */
    bool as_assembled;
} LinkOptions;

/* It owns all that it holds. */
typedef struct {
    LinkUnitList modules; /* one for each NAME statement, and one for any input after the last */
    Buffer map;           /* UTF-8 */
} LinkResult;

/* Fills the zeroed `result`. After reporting errors it returns false and leaves that empty.
 * `resolver` may be NULL. */
bool link_run(LinkResult *result, LinkUnits input, const LinkOptions *options,
              const LinkResolver *resolver, Diagnostics *diags);

/* Whether the text looks like control statements, and not like assembler source. */
bool link_recognize_statements(const Text *text);

void link_units_free(LinkUnitList *units);
void link_result_free(LinkResult *result);

#endif
