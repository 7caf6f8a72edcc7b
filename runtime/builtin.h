/* The files of runtime/macros and runtime/lib, which the build embeds in the programs. */
#ifndef S360_RUNTIME_BUILTIN_H
#define S360_RUNTIME_BUILTIN_H

#include <stddef.h>

#define BUILTIN_FOLDER "<built-in>/"

typedef struct {
    const char *path; /* for messages: BUILTIN_FOLDER and the file's name */
    const char *text;
    size_t size;
} BuiltinFile;

/* The generated table, which ends with a row of zeros. */
extern const BuiltinFile builtin_files[];

/* Each takes a name in upper case, and returns NULL if there is none. */
const BuiltinFile *builtin_macro(const char *name);
const BuiltinFile *builtin_routine(const char *name);

#endif
