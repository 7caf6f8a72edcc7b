/* Writes files so that a failure or a kill never leaves half of one.
 *
 * A regular file is written as a temporary one and renamed. A device or a pipe is written
 * directly, and so is whatever is already standard output or standard error. A terminal is
 * sent nothing that would drive it. */
#ifndef S360_CLI_HOST_OUTPUT_H
#define S360_CLI_HOST_OUTPUT_H

#include "common/bytes.h"
#include "common/diag.h"

#include <stdio.h>

typedef struct {
    const char *name; /* for messages */
    FILE *stream;
    bool is_borrowed, is_terminal;
    char *target, *folder; /* NULL if it is written directly */
    char *temporary;       /* NULL also while it has no name */
    int error;             /* of the first write that failed, which has been reported */
} Output;

/* Those that return bool have reported an error if it is false. The path - is standard output. */
bool output_open(Output *output, const char *path, bool append, Diagnostics *diags);
Output output_borrow(FILE *stream, const char *name);
bool output_add(Output *output, Bytes bytes, Diagnostics *diags);
bool output_flush(Output *output, Diagnostics *diags);

/* Puts the file in place, unless a write has failed. */
bool output_close(Output *output, Diagnostics *diags);

/* Leaves the earlier file as it was, if there is one. */
void output_abandon(Output *output);

bool output_write_file(const char *path, Bytes contents, bool append, Diagnostics *diags);

/* Writes a deck or library, and its side file if it is a regular file. An empty side file stands
 * for none, and removes an earlier one. */
bool output_write_described(const char *path, Bytes contents, Bytes side_file, Diagnostics *diags);

/* Whether the path would be renamed into place, so that a side file can stand beside it. */
bool output_is_regular(const char *path);

/* Whether writing to one path would replace the other, under any of its names. */
bool output_would_replace(const char *path, const char *other);

#endif
