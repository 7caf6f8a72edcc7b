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

/* Marks a file of EBCDIC records. It is in lower case, which no data set name is. */
#define CATALOG_BINARY_SUFFIX ".bin"

/* A.B is the file A.B, and A.B(M) is A.B/M or A.B(M), in any letter case and perhaps with a suffix
 * such as .txt. */
CatalogResult catalog_find(const char **path, const char *folder, const char *data_set,
                           Arena *arena);

/* Where to write a data set that is absent. Makes the folder of a member's library. */
CatalogResult catalog_new_path(const char **path, const char *folder, const char *data_set,
                               const char *suffix, Arena *arena);

/* In a library that is any folder, for a name that catalog_is_member_name accepts. */
CatalogResult catalog_find_member(const char **path, const char *library, const char *member,
                                  bool may_create, Arena *arena);

/* Whether the path is that of a plain file within the folder, once links are followed. */
CatalogResult catalog_check_file(const char *path, const char *folder);

/* The member that a folder's entry stands for, or NULL. */
const char *catalog_member_name(const char *entry, Arena *arena);

/* What is wrong, to follow the data set's name; for a result other than found and absent. */
const char *catalog_fault(CatalogResult result);

bool catalog_is_member_name(const char *name);
bool catalog_is_binary(const char *path);

/* Where an absent data set is expected, relative to the folder. */
const char *catalog_usual_path(const char *data_set, Arena *arena);

#endif
