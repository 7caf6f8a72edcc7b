/* Places in the code, as the user names them: 12, sub.asm:12, +3, LOOP, LOOP+4, *X'2010'. */
#ifndef S360_CLI_DEBUG_LOCATION_H
#define S360_CLI_DEBUG_LOCATION_H

#include "cli/debug/language/expression.h"

typedef VEC(SimAddress) AddressList;

static inline bool addresses_hold(const AddressList *addresses, SimAddress address) {
    for (size_t i = 0; i < addresses->count; i++)
        if (addresses->items[i] == address)
            return true;
    return false;
}

/* A file's name is NULL if there is no source. */
typedef struct {
    const char *file;
    uint32_t line;
} SourcePoint;

/* Whether the text has the form of a line: N, +N, -N or FILE:N. `near` gives what it leaves out.
 * The file's name may be allocated in `arena`. */
bool location_read_line(const char *text, SourcePoint near, Arena *arena, SourcePoint *point);

/* Whether a file's name in a source map is the one that the user means, perhaps without folders. */
bool location_names_file(const char *known, const char *given);

/* Appends the addresses of a location. A line has several if it is in a macro's definition or is
 * copied more than once. A line without instructions stands for the next that has some. */
bool location_find(const Scope *scope, const char *text, SourcePoint near, AddressList *addresses);

#endif
