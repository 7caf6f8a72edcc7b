/* Finds members by name: for INCLUDE and automatic call, and for a program's LOAD and LINK. */
#ifndef S360_CLI_LINK_SEARCH_H
#define S360_CLI_LINK_SEARCH_H

#include "cli/link/shelf.h"

/* Set the first group of members and zero the rest. Nothing is read until it is needed. */
typedef struct {
    Context *context;
    const DdTable *dds;           /* NULL for those of the --dd options */
    const LinkUnitList *siblings; /* modules of the running program's own link; or NULL */
    const char *output;           /* the file that an unbound SYSLMOD stands for; or NULL */

    Map shelves; /* from their paths */
    Map held;    /* what has come from elsewhere than a shelf, by a key that says from where */
} Search;

/* For the linker. SYSLIB is followed by the -L libraries and then the built-in routines. */
LinkResolver search_resolver(Search *search);

/* Valid until the search is freed. */
typedef struct {
    const LoadModule *module;
    const SourceMap *source_map; /* empty if the module has none */
    uint32_t entry;              /* of the name that was asked for, which may be an alias */
} FoundModule;

/* Looks under `first_dd`, unless it is NULL; among the siblings; then in STEPLIB, JOBLIB and the -L
 * libraries. A deck or source there is linked first. Never gives LINK_NO_DD. */
LinkFound search_load(Search *search, const char *name, const char *first_dd, FoundModule *found);

/* Reports each -L library that does not exist. */
bool search_check_libraries(Context *context);

void search_free(Search *search);

#endif
