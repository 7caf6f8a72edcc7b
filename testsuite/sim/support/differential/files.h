/* Whole files, for handing images to the references and taking them back. */
#ifndef S360_TESTSUITE_DIFFERENTIAL_FILES_H
#define S360_TESTSUITE_DIFFERENTIAL_FILES_H

#include <stdbool.h>
#include <stdio.h>

static inline bool write_file(const char *name, const void *bytes, size_t size) {
    FILE *file = fopen(name, "wb");
    if (!file)
        return false;
    bool written = fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written;
}

static inline bool read_file(const char *name, void *bytes, size_t size) {
    FILE *file = fopen(name, "rb");
    if (!file)
        return false;
    bool whole = fread(bytes, 1, size, file) == size;
    return fclose(file) == 0 && whole;
}

#endif
