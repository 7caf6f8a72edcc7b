/* Output files, replaced whole or not at all. */
#include "cli/host/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777, MOST_TEMPORARY_NAMES = 10000 };

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_open_as(FILE *stream, const struct stat *file) {
    struct stat open_file;
    return fstat(fileno(stream), &open_file) == 0 && same_file(file, &open_file);
}

static FILE *standard_stream(const char *path) {
    struct stat file;
    if (strcmp(path, "-") == 0)
        return stdout;
    if (stat(path, &file) != 0)
        return NULL;
    return is_open_as(stdout, &file) ? stdout : is_open_as(stderr, &file) ? stderr : NULL;
}

bool output_is_regular(const char *path) {
    struct stat file;
    return !standard_stream(path) && (stat(path, &file) != 0 || S_ISREG(file.st_mode));
}

/* With its last slash. */
static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

/* The path without symbolic links, as far as it exists. */
static char *resolve(const char *path) {
    char *resolved = realpath(path, NULL);
    if (resolved)
        return resolved;
    char *folder = mem_format("%.*s.", folder_length(path), path);
    char *real_folder = realpath(folder, NULL);
    resolved = real_folder ? mem_format("%s/%s", real_folder, path + folder_length(path))
                           : mem_strdup(path);
    free(real_folder);
    free(folder);
    return resolved;
}

bool output_would_replace(const char *path, const char *other) {
    struct stat file, other_file;
    if (strcmp(path, "-") == 0 || strcmp(other, "-") == 0)
        return false;
    if (stat(path, &file) == 0)
        return S_ISREG(file.st_mode) && stat(other, &other_file) == 0 &&
               same_file(&file, &other_file);
    char *resolved = resolve(path), *other_resolved = resolve(other);
    bool same = strcmp(resolved, other_resolved) == 0;
    free(resolved);
    free(other_resolved);
    return same;
}

/* Reports errno, once. Ctrl-C is reported by whoever caught it. */
static bool fail(Output *output, Diagnostics *diags) {
    if (output->error)
        return false;
    output->error = errno ? errno : EIO;
    if (output->error != EINTR)
        diag_error(diags, diag_file(NULL), "cannot write %s: %s", output->name,
                   strerror(output->error));
    return false;
}

static int create_temporary(Output *output) {
    for (unsigned attempt = 0; attempt < MOST_TEMPORARY_NAMES; attempt++) {
        char *name = mem_format("%.*s.s360-%ld-%u", folder_length(output->target), output->target,
                                (long)getpid(), attempt);
        int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
        if (descriptor >= 0) {
            output->temporary = name;
            return descriptor;
        }
        free(name);
        if (errno != EEXIST)
            break;
    }
    return -1;
}

/* The new file keeps the permissions of the old, and a read-only one is not replaced. */
static FILE *open_replacement(Output *output) {
    struct stat old;
    bool exists = stat(output->target, &old) == 0;
    if (exists && access(output->target, W_OK) != 0)
        return NULL;
    int descriptor = create_temporary(output);
    if (descriptor < 0)
        return NULL;
    if (exists)
        (void)fchmod(descriptor, old.st_mode & PERMISSION_BITS);
    FILE *stream = fdopen(descriptor, "wb");
    if (!stream)
        close(descriptor);
    return stream;
}

static bool copy_old_contents(Output *output, Diagnostics *diags) {
    FILE *old = fopen(output->target, "rb");
    if (!old)
        return errno == ENOENT || fail(output, diags);
    uint8_t block[BUFSIZ];
    while (!feof(old) && !ferror(old) && !output->error)
        output_add(output, (Bytes){block, fread(block, 1, sizeof block, old)}, diags);
    if (ferror(old))
        fail(output, diags);
    (void)fclose(old);
    return !output->error;
}

Output output_borrow(FILE *stream, const char *name) {
    return (Output){.name = name, .stream = stream, .is_borrowed = true};
}

bool output_open(Output *output, const char *path, bool append, Diagnostics *diags) {
    *output = (Output){.name = strcmp(path, "-") == 0 ? "standard output" : path};
    FILE *standard = standard_stream(path);
    if (standard) {
        *output = output_borrow(standard, output->name);
        return true;
    }
    if (output_is_regular(path))
        output->target = resolve(path);
    output->stream = output->target ? open_replacement(output) : fopen(path, "wb");
    if (!output->stream)
        fail(output, diags);
    else if (!append || !output->target || copy_old_contents(output, diags))
        return true;
    return output_close(output, diags);
}

bool output_add(Output *output, Bytes bytes, Diagnostics *diags) {
    if (bytes.size > 0 && fwrite(bytes.data, 1, bytes.size, output->stream) != bytes.size)
        return fail(output, diags);
    return !output->error;
}

bool output_flush(Output *output, Diagnostics *diags) {
    return fflush(output->stream) == 0 ? !output->error : fail(output, diags);
}

bool output_close(Output *output, Diagnostics *diags) {
    if (output->stream && (output->is_borrowed ? fflush : fclose)(output->stream) != 0)
        fail(output, diags);
    if (output->temporary && !output->error && rename(output->temporary, output->target) != 0)
        fail(output, diags);
    if (output->temporary && output->error)
        (void)unlink(output->temporary);
    free(output->temporary);
    free(output->target);
    *output = (Output){.error = output->error};
    return !output->error;
}

void output_abandon(Output *output) {
    output->error = ECANCELED;
    output_close(output, NULL);
}

static bool write_whole(const char *path, Bytes contents, bool append, Diagnostics *diags) {
    Output output;
    if (!output_open(&output, path, append, diags))
        return false;
    output_add(&output, contents, diags);
    return output_close(&output, diags);
}

/* Signals wait until the temporary file is gone. A pipe may block, so there they do not. */
bool output_write_file(const char *path, Bytes contents, bool append, Diagnostics *diags) {
    sigset_t held, before;
    sigemptyset(&held);
    if (output_is_regular(path))
        sigfillset(&held);
    sigprocmask(SIG_BLOCK, &held, &before);
    bool written = write_whole(path, contents, append, diags);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return written;
}
