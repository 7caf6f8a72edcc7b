/* Uses Linux's O_TMPFILE where it works, and a hidden name elsewhere. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#include "cli/host/temporary.h"

#include "common/mem.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, MOST_ATTEMPTS = 10000 };

#define DESCRIPTOR_FOLDER "/proc/self/fd"

/* Makes a file of that name, unless there is one. Negative on failure. */
typedef int MakeFunction(const char *name, int descriptor);

static int make_empty(const char *name, int descriptor) {
    (void)descriptor;
    return open(name, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
}

static int make_link(const char *name, int descriptor) {
    char *nameless = mem_format(DESCRIPTOR_FOLDER "/%d", descriptor);
    int result = linkat(AT_FDCWD, nameless, AT_FDCWD, name, AT_SYMLINK_FOLLOW);
    free(nameless);
    return result;
}

static int make_with_new_name(MakeFunction *make, int descriptor, const char *folder, char **name) {
    for (unsigned attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        char *tried = mem_format("%s/.s360-%ld-%u", folder, (long)getpid(), attempt);
        int result = make(tried, descriptor);
        if (result >= 0) {
            *name = tried;
            return result;
        }
        free(tried);
        if (errno != EEXIST)
            break;
    }
    return -1;
}

int temporary_create(const char *folder, char **name) {
#ifdef O_TMPFILE
    if (access(DESCRIPTOR_FOLDER, X_OK) == 0) {
        int descriptor = open(folder, O_WRONLY | O_TMPFILE, NEW_FILE_MODE);
        if (descriptor >= 0)
            return descriptor;
    }
#endif
    return make_with_new_name(make_empty, -1, folder, name);
}

bool temporary_give_name(int descriptor, const char *folder, char **name) {
    return *name || make_with_new_name(make_link, descriptor, folder, name) >= 0;
}
