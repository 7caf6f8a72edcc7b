/* Reads the files named on a command line, and tells them apart by content. */
#ifndef S360_CLI_HOST_INPUT_H
#define S360_CLI_HOST_INPUT_H

#include "common/format/sourcemap.h"
#include "common/text.h"

typedef enum { INPUT_SOURCE, INPUT_JOB, INPUT_DECK, INPUT_LIBRARY } InputKind;

typedef struct {
    const char *path; /* NULL if it is not from a file */
    const char *name; /* for messages */
    InputKind kind;
    Text text;       /* of a source or job deck */
    Bytes contents;  /* of an object deck or library */
    Bytes side_file; /* its source maps, if it is not from a file */
} Input;

typedef enum { READ_DONE, READ_UNREADABLE, READ_NOT_TEXT } ReadResult;

/* Reads into `arena`, or reports an error. The path - is standard input. */
ReadResult input_read(Input *input, const char *path, const CodePage *page, Arena *arena,
                      Diagnostics *diags);

/* Reads the contents whatever they are, and leaves the kind unset. */
bool input_read_binary(Input *input, const char *path, Arena *arena, Diagnostics *diags);

/* Appends a file as it is. False after reporting an error. */
bool input_read_bytes(Buffer *contents, const char *path, Diagnostics *diags);

/* With its article: "an object deck". */
const char *input_describe(const Input *input);

/* Appends the maps in the side file of a deck or library, if it has one that is up to date
 * and is not a link to another folder. */
void input_read_source_maps(SourceMapList *maps, const Input *input, Diagnostics *diags);

bool input_is_regular(const char *path);

/* Whether the path names a regular file that starts as an object deck does. */
bool input_is_deck(const char *path);

#endif
