/* What DD names are bound to. A program can reach these files and no others. */
#ifndef S360_CLI_HOST_DD_H
#define S360_CLI_HOST_DD_H

#include "cli/host/data_set.h"
#include "common/text.h"

typedef enum {
    DD_PATH,
    DD_DATA_SET, /* in the --data folder, or nowhere */
    DD_MEMORY,
    DD_LINES,
    DD_STANDARD, /* standard input or output */
    DD_SYSOUT,
    DD_DUMMY
} DdKind;

typedef struct {
    const char *name;
    DdKind kind;
    const char *path;     /* DD_PATH */
    const char *data_set; /* DD_DATA_SET, and DD_MEMORY if it has a permanent name */
    DataSet *memory;      /* DD_MEMORY. For DD_DATA_SET, NULL or what the job writes there */
    Text lines;           /* DD_LINES */
    DataFormat format;
    bool is_binary, appends;
    bool is_only_data; /* an option that no tool takes, and that ASSIST does not assemble */
    bool *was_opened;  /* for --dd: set by dd_note_use; else NULL */
    Position position; /* of its statement, if it has one */
} Dd;

/* Items of one name are concatenated, in order. */
typedef VEC(Dd) DdTable;

/* The first item of that name after `previous`, which is NULL to start; or NULL. */
const Dd *dd_find(const DdTable *table, const char *name, const Dd *previous);

/* Binds `name`, unless it is bound already, to all that `old_name` has in another table. */
void dd_copy_if_unbound(DdTable *table, const char *name, const DdTable *from,
                        const char *old_name);

/* Binds the cards, unless all are blank. */
void dd_add_cards(DdTable *table, const char *name, Text cards);

bool dd_is_format_keyword(const char *keyword);

/* Sets RECFM, LRECL or BLKSIZE, in either letter case. Returns NULL, or what was expected. */
const char *dd_set_format(DataFormat *format, const char *keyword, const char *value);

void dd_note_use(const Dd *dd);

/* Call this to open a DD. It notes the use, and gives the DD itself, except that a DD_DATA_SET
 * becomes a DD_MEMORY or a DD_PATH. A DD_MEMORY's format is completed from its data set's.
 * False after an error that says how to bind a file. */
bool dd_resolve(Dd *resolved, const Dd *dd, const char *data_folder, bool for_output, Arena *arena,
                Diagnostics *diags);

typedef enum { DD_FOUND, DD_ABSENT, DD_FAILED } DdSearch;

/* The same for a member of the library that `dd` names: a folder, or a data set in memory. An
 * absent library has no members. Only DD_FAILED comes with a message. */
DdSearch dd_resolve_member(Dd *resolved, const Dd *dd, const char *member, const char *data_folder,
                           bool for_output, Arena *arena, Diagnostics *diags);

#endif
