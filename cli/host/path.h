/* Where paths lead once symbolic links are followed. Here is the one rule that keeps a user's text
 * within the folders given: a name that it supplies is never a path, only an entry of a folder, and
 * that entry must pass path_lies_within. */
#ifndef S360_CLI_HOST_PATH_H
#define S360_CLI_HOST_PATH_H

#include "common/mem.h"
#include "common/vec.h"

#include <stdbool.h>

typedef VEC(const char *) PathList;

const char *path_join(const char *folder, const char *entry, Arena *arena);

/* What follows the last slash. */
const char *path_last_name(const char *path);

/* Appends the names of the folder's entries, in no order. False with errno set. */
bool path_list_entries(PathList *names, const char *folder, Arena *arena);

/* The folder that the path is an entry of; "." if it names none. Release it with free(). */
char *path_folder(const char *path);

/* The path without symbolic links, though its file need not exist. Release it with free(). */
char *path_resolve(const char *path);

/* For two paths that are resolved already. A folder holds itself. */
bool path_holds(const char *folder, const char *path);

/* The resolved path relative to the folder, to be released with free(); NULL if it leads outside
 * the folder, or nowhere. */
char *path_follow_within(const char *path, const char *folder);

bool path_lies_within(const char *path, const char *folder);

/* Whether the path leads into the folder that `neighbour` is in, or that it leads into. */
bool path_lies_beside(const char *path, const char *neighbour);

#endif
