/* From sources and object decks to a load module, in memory. */
#ifndef S360_CLI_BUILD_H
#define S360_CLI_BUILD_H

#include "cli/host/macro_library.h"
#include "cli/link/search.h"

/* Set the first group of members as needed, and zero the rest. Functions report errors, and then
 * return false. */
typedef struct {
    Context *context;
    Environment environment;
    const DdTable *dds;  /* of a job's step; NULL for those of the --dd options */
    LinkOptions link;    /* the command's options add to these */
    const char *output;  /* the library that is being made; or NULL */
    const char *sysparm; /* a job step's, which --sysparm overrides; or NULL */
    size_t tolerated_errors;

    PathList library_files; /* the macros and COPY members that were read from files */
    uint8_t return_code;    /* the highest of the assemblies' */
    LinkUnitList units;
    Buffer listing, map; /* made if the options name a file for them */
    LinkResult linked;   /* every module, but for the one that has been taken: */
    LoadModule module;
    SourceMap source_map;
} Build;

/* Assembles the texts as one source. `next_source` and `next_line` say what follows END. */
typedef struct {
    size_t next_source, next_line;
} SourceEnd;
bool build_assemble(Build *build, const Text *sources, size_t count, SourceEnd *end);

/* Goes on after END for as long as another assembly follows. */
bool build_assemble_all(Build *build, const Text *sources, size_t count);

/* Appends the decks, with the cards of PUNCH and REPRO. `maps` borrows their maps. */
void build_write_decks(const Build *build, Buffer *cards, SourceMapList *maps);

/* Assembles a source file, and gives the cards after END, which only ASSIST takes for data. */
bool build_add_source(Build *build, const Input *input, Text *data);

/* Takes decks, with any control statements among them, or a load module. */
bool build_add_decks(Build *build, const Input *input);

/* Takes those too, or text, which must be control statements. */
bool build_add_input(Build *build, const Input *input);

/* Links the units into `linked`. */
bool build_link_all(Build *build);

/* The same, after adding all that a DD name such as SYSLIN stands for. */
bool build_link_dd(Build *build, const char *dd_name);

/* Moves the module that --member names, or else the first, from `linked` to `module`. */
void build_take_module(Build *build);

/* Links, and takes the module. */
bool build_link(Build *build);

/* In place of all that: takes the module from a library. */
bool build_load(Build *build, const Input *library);

void build_free(Build *build);

#endif
