/* Output files, replaced whole or not at all. */
#include "cli/host/output.h"

#include "cli/host/messages.h"
#include "cli/host/path.h"
#include "cli/host/temporary.h"
#include "common/format/sourcemap.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PERMISSION_BITS = 0777 };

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

bool output_would_replace(const char *path, const char *other) {
    struct stat file, other_file;
    if (strcmp(path, "-") == 0 || strcmp(other, "-") == 0)
        return false;
    if (stat(path, &file) == 0)
        return S_ISREG(file.st_mode) && stat(other, &other_file) == 0 &&
               same_file(&file, &other_file);
    char *resolved = path_resolve(path), *other_resolved = path_resolve(other);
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

/* The new file keeps the permissions of the old, and a read-only one is not replaced. */
static FILE *open_replacement(Output *output) {
    struct stat old;
    bool exists = stat(output->target, &old) == 0;
    if (exists ? access(output->target, W_OK) != 0 : errno != ENOENT)
        return NULL;
    output->folder = path_folder(output->target);
    int descriptor = temporary_create(output->folder, &output->temporary);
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
    return (Output){
        .name = name, .stream = stream, .is_borrowed = true, .is_terminal = isatty(fileno(stream))};
}

bool output_open(Output *output, const char *path, bool append, Diagnostics *diags) {
    *output = (Output){.name = strcmp(path, "-") == 0 ? "standard output" : path};
    FILE *standard = standard_stream(path);
    if (standard) {
        *output = output_borrow(standard, output->name);
        return true;
    }
    if (output_is_regular(path))
        output->target = path_resolve(path);
    output->stream = output->target ? open_replacement(output) : fopen(path, "wb");
    if (!output->stream)
        fail(output, diags);
    else if (!output->target)
        output->is_terminal = isatty(fileno(output->stream));
    else if (append)
        copy_old_contents(output, diags);
    return !output->error || output_close(output, diags);
}

static bool add_raw(Output *output, Bytes bytes, Diagnostics *diags) {
    if (bytes.size > 0 && fwrite(bytes.data, 1, bytes.size, output->stream) != bytes.size)
        return fail(output, diags);
    return !output->error;
}

/* Of the control characters, only those that move a printer's paper or carriage get through. */
static bool add_to_terminal(Output *output, Bytes bytes, Diagnostics *diags) {
    char *text = mem_strndup((const char *)bytes.data, bytes.size);
    Buffer shown = {0};
    for (size_t at = 0; at < bytes.size; at++) {
        size_t end = at + strcspn(text + at, "\n\f\r\t");
        char motion = text[end];
        text[end] = '\0';
        messages_add_safely(&shown, text + at);
        if (motion)
            buffer_add_byte(&shown, (uint8_t)motion);
        at = end;
    }
    bool is_added = add_raw(output, buffer_bytes(&shown), diags);
    buffer_free(&shown);
    free(text);
    return is_added;
}

bool output_add(Output *output, Bytes bytes, Diagnostics *diags) {
    return (output->is_terminal ? add_to_terminal : add_raw)(output, bytes, diags);
}

/* Others flush a borrowed stream too, and a failure there leaves only the stream's error flag. */
static bool flush_stream(FILE *stream) {
    errno = 0;
    return fflush(stream) == 0 && !ferror(stream);
}

bool output_flush(Output *output, Diagnostics *diags) {
    return flush_stream(output->stream) ? !output->error : fail(output, diags);
}

/* So that they wait until a temporary file is gone. Returns the mask to restore. */
static sigset_t hold_signals(bool holding) {
    sigset_t held, before;
    (holding ? sigfillset : sigemptyset)(&held);
    sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}

static void put_in_place(Output *output, Diagnostics *diags) {
    if (!output->error && output_flush(output, diags) &&
        !temporary_give_name(fileno(output->stream), output->folder, &output->temporary))
        fail(output, diags);
    if (output->stream && fclose(output->stream) != 0)
        fail(output, diags);
    if (!output->error && rename(output->temporary, output->target) != 0)
        fail(output, diags);
    if (output->temporary && output->error)
        (void)unlink(output->temporary);
}

bool output_close(Output *output, Diagnostics *diags) {
    if (output->target) {
        sigset_t before = hold_signals(true);
        put_in_place(output, diags);
        sigprocmask(SIG_SETMASK, &before, NULL);
    } else if (output->is_borrowed) {
        output_flush(output, diags);
    } else if (output->stream && fclose(output->stream) != 0) {
        fail(output, diags);
    }
    free(output->temporary);
    free(output->folder);
    free(output->target);
    *output = (Output){.error = output->error};
    return !output->error;
}

void output_abandon(Output *output) {
    output->error = ECANCELED;
    output_close(output, NULL);
}

/* Its name is not the user's choice, so a link of that name is replaced and not followed. */
static bool write_side_file(const char *described, Bytes contents, Diagnostics *diags) {
    char *path = mem_format("%s" SOURCEMAP_SUFFIX, described);
    struct stat entry;
    if (lstat(path, &entry) == 0 && (contents.size == 0 || !S_ISREG(entry.st_mode)))
        (void)unlink(path);
    bool is_written = contents.size == 0 || output_write_file(path, contents, false, diags);
    free(path);
    return is_written;
}

/* A pipe may block, so there signals do not wait. The side file is replaced only once the other is
 * known to fit, and that comes last, so that make never takes a failed command's work for done. */
static bool write_whole(const char *path, Bytes contents, bool append, const Bytes *side_file,
                        Diagnostics *diags) {
    sigset_t before = hold_signals(output_is_regular(path));
    Output output;
    if (output_open(&output, path, append, diags) && output_add(&output, contents, diags) &&
        output_flush(&output, diags) && side_file && output.target &&
        !write_side_file(path, *side_file, diags))
        output_abandon(&output);
    bool is_written = output_close(&output, diags);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return is_written;
}

bool output_write_file(const char *path, Bytes contents, bool append, Diagnostics *diags) {
    return write_whole(path, contents, append, NULL, diags);
}

bool output_write_described(const char *path, Bytes contents, Bytes side_file, Diagnostics *diags) {
    return write_whole(path, contents, false, &side_file, diags);
}
