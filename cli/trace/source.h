/* The lines of a source file, for showing beside a running program. */
#ifndef S360_CLI_TRACE_SOURCE_H
#define S360_CLI_TRACE_SOURCE_H

#include "cli/context.h"

typedef struct {
    uint32_t number;
    const char *text; /* UTF-8 */
} SourceLine;

/* In order of their numbers. Release it with vec_free. */
typedef VEC(SourceLine) SourceLines;

/* Takes the lines from the file itself if it still agrees with the map, and else from the map,
 * which lacks continuation lines. The text lasts as long as the map and the arena. */
void source_read(SourceLines *lines, const Context *context, const SourceMap *map, uint32_t file,
                 Arena *arena);

/* Whether this is the first instruction that its line of the user's source has made. */
bool source_starts_line(const SourceStatement *statement);

#endif
