/* From sources and object decks to a load module, in memory. */
#ifndef S360_CLI_BUILD_H
#define S360_CLI_BUILD_H

#include "cli/context.h"
#include "common/format/deck.h"

/* One assembly. */
typedef struct {
    const char *file;
    Deck deck;
    SourceMap source_map;
    bool has_source_map;
} Unit;

/* Set the first two members and zero the rest. Functions report errors, and then return false. */
typedef struct {
    Context *context;
    Environment environment;

    VEC(Unit) units;
    Buffer listing, map; /* made if the options name a file for them */
    LoadModule module;
    SourceMap source_map;
} Build;

/* Assembles the texts as one source. `next_source` and `next_line` say what follows END. */
typedef struct {
    size_t next_source, next_line;
} SourceEnd;
bool build_assemble(Build *build, const Text *sources, size_t count, SourceEnd *end);

/* Assembles a source file, and gives the cards after END, which only ASSIST takes for data. */
bool build_add_source(Build *build, const Input *input, Text *data);
bool build_add_decks(Build *build, const Input *input);
bool build_link(Build *build);

/* In place of all that: takes the module from a library. */
bool build_load(Build *build, const Input *library);

void build_free(Build *build);

#endif
