/* Puts the data sets that a job keeps into the --data folder. Without one, these do nothing.
 * Those that take a position have reported an error there if they return false. */
#ifndef S360_CLI_JOB_SAVE_H
#define S360_CLI_JOB_SAVE_H

#include "cli/context.h"

/* Whether the folder has the data set, as a file or a library. */
bool save_is_present(Context *context, const char *name);

/* Writes the data set, or those of its members, that have changed since they were last saved. */
bool save_changes(Context *context, DataSet *set, Position position);

/* Removes a data set's file. A library's folder is left, with a warning. */
bool save_remove(Context *context, const char *name, Position position);

/* Writes a file and, unless that is empty, its side file. False after an error. */
bool save_file(Context *context, const char *path, Bytes contents, Bytes side_file, bool append);

#endif
