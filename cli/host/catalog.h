/* Finds data sets in the --data folder, and nowhere else. */
#ifndef S360_CLI_HOST_CATALOG_H
#define S360_CLI_HOST_CATALOG_H

#include "common/mem.h"

#include <stdbool.h>

typedef enum {
    CATALOG_FOUND,
    CATALOG_ABSENT,
    CATALOG_BAD_NAME,
    CATALOG_OUTSIDE,   /* a symbolic link leads out of the folder, or nowhere */
    CATALOG_NOT_A_FILE /* a folder, device or pipe */
} CatalogResult;

/* A.B is the file A.B, and A.B(M) is A.B/M or A.B(M), in any letter case and perhaps with a suffix
 * such as .txt. If `may_create`, one that is absent gets the first of those paths. */
CatalogResult catalog_find(const char **path, const char *folder, const char *data_set,
                           bool may_create, Arena *arena);

/* Where an absent data set is expected, relative to the folder. */
const char *catalog_usual_path(const char *data_set, Arena *arena);

#endif
