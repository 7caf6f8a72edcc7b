/* Finds a built-in file by its name. */
#include "runtime/builtin.h"

#include <string.h>

static const BuiltinFile *find(const char *name, const char *suffix) {
    size_t length = strlen(name);
    for (const BuiltinFile *file = builtin_files; file->path; file++) {
        const char *base = file->path + strlen(BUILTIN_FOLDER);
        if (strncmp(base, name, length) == 0 && strcmp(base + length, suffix) == 0)
            return file;
    }
    return NULL;
}

const BuiltinFile *builtin_macro(const char *name) {
    return find(name, ".mac");
}

const BuiltinFile *builtin_routine(const char *name) {
    return find(name, ".asm");
}
