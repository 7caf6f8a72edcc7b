/* Files that are still being written, in the folder of the file that they will replace. */
#ifndef S360_CLI_HOST_TEMPORARY_H
#define S360_CLI_HOST_TEMPORARY_H

#include <stdbool.h>

/* Returns a descriptor for writing, or -1 with errno set. Where the file system allows, the file
 * has no name, so that not even SIGKILL leaves it behind; then `*name` stays NULL. */
int temporary_create(const char *folder, char **name);

/* Gives a name to a file that has none, so that it can be renamed. False with errno set. */
bool temporary_give_name(int descriptor, const char *folder, char **name);

#endif
