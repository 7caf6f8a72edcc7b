/* A folder of cases. doc/instructors.md describes its files. */
#ifndef S360_CLI_TEST_SUITE_H
#define S360_CLI_TEST_SUITE_H

#include "cli/build.h"
#include "cli/test/folder.h"

/* Points are counted in thousandths, so that their sums are exact. */
enum { POINT = 1000 };

/* As an expected status: any return code, but no abend. */
enum { STATUS_ANY_RETURN = -1 };

typedef enum {
    PART_INPUT,
    PART_OUTPUT,
    PART_STATUS,
    PART_POINTS,
    PART_OPTIONS,
    PART_DRIVER,
    PART_PROGRAM, /* the case's own, for when no other is named */
    PART_KINDS
} CasePart;

typedef struct {
    const char *name;
    const char *paths[PART_OUTPUT + 1]; /* what it holds before and after; one may be NULL */
    bool is_binary;
} CaseDd;

typedef struct {
    const char *name;
    const char *title;             /* the name, made visible */
    const char *paths[PART_KINDS]; /* from the root, once the suite is read; NULL where absent */
    VEC(CaseDd) dds;

    int status;
    uint64_t points;
    Options options;
    const LinkUnitList *driver; /* or NULL */
} Case;

typedef struct {
    const char *folder; /* from the root */
    const char *title;  /* its last name, made visible */
    VEC(Case) cases;
    Case defaults;
    PathList model;   /* the model solution's files or folder */
    PathList members; /* the macros and COPY members that every submission may use */
    VEC(LinkUnitList *) drivers;
} Suite;

/* Reads and checks every file, and assembles the drivers. Returns false after reporting errors.
 * Free the suite either way. */
bool suite_read(Suite *suite, const char *folder, Context *context);
void suite_free(Suite *suite);

/* Reads a file as text, whatever it may look like. False after an error. */
bool suite_read_text(Text *text, const char *path, const CodePage *page, Arena *arena,
                     Diagnostics *diags);

#endif
