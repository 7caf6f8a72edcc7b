/* Whole input files, and what kind each is. */
#include "cli/host/input.h"

#include "cli/host/path.h"
#include "cli/jcl/batch.h"
#include "cli/jcl/job.h"
#include "common/format/deck.h"
#include "common/format/module.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_FILE_MEGABYTES = 512, MOST_PIPE_MEGABYTES = 64, BLOCK_SIZE = 64 << 10 };

/* Beside the numbers of errno. */
enum { FILE_TOO_LARGE = -1, PIPE_TOO_LONG = -2 };

/* Returns 0 or an error number, as do the next two. A pipe or device may never end, so less of one
 * is read. */
static int read_all(Buffer *contents, int descriptor) {
    struct stat file;
    bool is_regular = fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode);
    size_t room = (size_t)(is_regular ? MOST_FILE_MEGABYTES : MOST_PIPE_MEGABYTES) << 20;
    if (is_regular && file.st_size > (off_t)room)
        return FILE_TOO_LARGE;
    uint8_t block[BLOCK_SIZE];
    for (;;) {
        ssize_t size = read(descriptor, block, sizeof block);
        if (size <= 0)
            return size < 0 ? errno : 0;
        if ((size_t)size > room)
            return is_regular ? FILE_TOO_LARGE : PIPE_TOO_LONG;
        room -= (size_t)size;
        buffer_add(contents, block, (size_t)size);
    }
}

static int read_path(Buffer *contents, const char *path) {
    int descriptor = open(path, O_RDONLY);
    if (descriptor < 0)
        return errno;
    int error = read_all(contents, descriptor);
    close(descriptor);
    return error;
}

bool input_is_regular(const char *path) {
    struct stat file;
    return stat(path, &file) == 0 && S_ISREG(file.st_mode);
}

/* For files that the user did not name, where a pipe would hang the command. */
static int read_regular(Buffer *contents, const char *path) {
    return input_is_regular(path) ? read_path(contents, path) : ENOENT;
}

/* Release it with free(). */
static char *describe_failure(const char *name, int error) {
    if (error == FILE_TOO_LARGE)
        return mem_format("cannot read %s: it is larger than %d MiB", name, MOST_FILE_MEGABYTES);
    if (error == PIPE_TOO_LONG)
        return mem_format("cannot read %s: it has not ended after %d MiB, the most that is taken "
                          "from a pipe or device",
                          name, MOST_PIPE_MEGABYTES);
    return mem_format("cannot read %s: %s", name, strerror(error));
}

static ReadResult classify(Input *input, Bytes contents, const CodePage *page, Arena *arena,
                           Diagnostics *diags) {
    bool is_library = library_recognize(contents);
    if (is_library || deck_recognize(contents)) {
        input->kind = is_library ? INPUT_LIBRARY : INPUT_DECK;
        input->contents = (Bytes){arena_copy(arena, contents.data, contents.size), contents.size};
        return READ_DONE;
    }
    if (!text_decode(&input->text, input->name, contents, page, arena, diags))
        return READ_NOT_TEXT;
    bool is_job = jcl_is_job_deck(&input->text) || batch_is_batch(&input->text);
    input->kind = is_job ? INPUT_JOB : INPUT_SOURCE;
    return READ_DONE;
}

static bool read_named(Input *input, Buffer *contents, const char *path, Diagnostics *diags) {
    bool is_standard = strcmp(path, "-") == 0;
    *input = (Input){.path = path, .name = is_standard ? "<stdin>" : path};
    int error = is_standard ? read_all(contents, STDIN_FILENO) : read_path(contents, path);
    if (error) {
        char *message = describe_failure(input->name, error);
        diag_error(diags, diag_file(NULL), "%s", message);
        free(message);
    }
    return !error;
}

bool input_read_bytes(Buffer *contents, const char *path, Diagnostics *diags) {
    return read_named(&(Input){0}, contents, path, diags);
}

ReadResult input_read(Input *input, const char *path, const CodePage *page, Arena *arena,
                      Diagnostics *diags) {
    Buffer contents = {0};
    ReadResult result = READ_UNREADABLE;
    if (read_named(input, &contents, path, diags))
        result = classify(input, buffer_bytes(&contents), page, arena, diags);
    buffer_free(&contents);
    return result;
}

bool input_read_binary(Input *input, const char *path, Arena *arena, Diagnostics *diags) {
    Buffer contents = {0};
    bool is_read = read_named(input, &contents, path, diags);
    input->contents =
        (Bytes){arena_copy(arena, buffer_text(&contents), contents.size), contents.size};
    buffer_free(&contents);
    return is_read;
}

const char *input_describe(const Input *input) {
    static const char *const descriptions[] = {
        [INPUT_SOURCE] = "text",
        [INPUT_JOB] = "a job deck",
        [INPUT_DECK] = "an object deck",
        [INPUT_LIBRARY] = "a load module",
    };
    if (input->kind == INPUT_SOURCE && input->text.count == 0)
        return "an empty file";
    return descriptions[input->kind];
}

static void read_side_file(SourceMapList *maps, const char *path, Bytes described,
                           Diagnostics *diags) {
    Buffer contents = {0};
    int error = read_regular(&contents, path);
    if (!error) {
        sourcemap_read(maps, path, buffer_bytes(&contents), described, diags);
    } else if (error != ENOENT) {
        char *message = describe_failure(path, error);
        diag_warning(diags, "source-map", diag_file(NULL), "%s", message);
        free(message);
    }
    buffer_free(&contents);
}

void input_read_source_maps(SourceMapList *maps, const Input *input, Diagnostics *diags) {
    if (input->side_file.size > 0)
        sourcemap_read(maps, input->name, input->side_file, input->contents, diags);
    if (!input->path)
        return;
    char *path = mem_format("%s" SOURCEMAP_SUFFIX, input->path);
    if (path_lies_beside(path, input->path))
        read_side_file(maps, path, input->contents, diags);
    free(path);
}

bool input_is_deck(const char *path) {
    Buffer contents = {0};
    bool is_deck = read_regular(&contents, path) == 0 && deck_recognize(buffer_bytes(&contents));
    buffer_free(&contents);
    return is_deck;
}
