/* Lists, copies and removes folders. Only what the user named is reached through a symbolic link.
 */
#ifndef S360_CLI_TEST_FOLDER_H
#define S360_CLI_TEST_FOLDER_H

#include "cli/host/path.h"
#include "common/diag.h"

typedef enum { ENTRY_FILE, ENTRY_FOLDER, ENTRY_LINK, ENTRY_OTHER } EntryKind;

/* The path without symbolic links, from the root; or NULL after an error. */
const char *folder_resolve(const char *path, Arena *arena, Diagnostics *diags);

EntryKind folder_entry_kind(const char *path);

/* Those below have reported an error if they return false. */

/* Appends the paths of the entries, in order, less what editors and file managers leave behind. */
bool folder_list(PathList *paths, const char *folder, Arena *arena, Diagnostics *diags);

bool folder_make(const char *path, Diagnostics *diags);
bool folder_copy_file(const char *from, const char *to, Diagnostics *diags);
bool folder_copy(const char *from, const char *to, Diagnostics *diags);

void folder_remove(const char *path);

/* As strcmp, but that 2 comes before 10. The locale plays no part. */
int folder_compare_names(const char *left, const char *right);

#endif
