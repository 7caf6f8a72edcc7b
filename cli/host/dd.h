/* What DD names are bound to. A program can reach these files and no others. */
#ifndef S360_CLI_HOST_DD_H
#define S360_CLI_HOST_DD_H

#include "cli/jcl/job.h"

typedef enum {
    DD_PATH,
    DD_DATA_SET,
    DD_LINES,
    DD_STANDARD, /* standard input or output */
    DD_SYSOUT,
    DD_DUMMY,
    DD_TEMPORARY
} DdKind;

typedef struct {
    const char *name;
    DdKind kind;
    const char *path;       /* DD_PATH */
    const char *data_set;   /* DD_DATA_SET */
    Text lines;             /* DD_LINES */
    uint32_t record_length; /* 0 if not given */
    bool is_binary, appends;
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

/* Binds the statement's name to it and its concatenation. */
void dd_add_statement(DdTable *table, const JclDd *statement);

/* False if the text is no valid LRECL. */
bool dd_set_record_length(Dd *dd, const char *text);

/* The file of a DD_PATH or DD_DATA_SET; or NULL after an error that says how to bind one. */
const char *dd_locate(const Dd *dd, const char *data_folder, bool for_output, Arena *arena,
                      Diagnostics *diags);

#endif
