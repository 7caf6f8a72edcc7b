/* Implements the runtime's Host over a table of DD names. */
#include "cli/host/guest_files.h"

#include "cli/host/output.h"
#include "cli/host/record_reader.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* A place that output goes to. DD names that are bound to one file share it. */
typedef struct {
    const char *path; /* NULL for standard output */
    Output output;
    unsigned users;
    unsigned program; /* the last to open it */
} Sink;

typedef struct {
    const char *path;
    const char *dd_name; /* that may write the file after reading it; or NULL */
} ProtectedFile;

struct GuestFiles {
    GuestSetting setting;
    const DdTable *dds;
    unsigned program;             /* counts them */
    RecordReader *standard_input; /* outlives a close, since it reads ahead */
    Sink standard_output;
    VEC(Sink *) sinks;
    VEC(ProtectedFile) inputs;
    uint64_t wall_time, processor_time; /* when last read */
    Buffer line;
    Arena arena;
};

struct HostFile {
    const Dd *dd;         /* the part of the concatenation that is open; NULL after the last */
    bool is_bound;        /* `dd` is in the table, rather than a default */
    RecordReader *reader; /* NULL for output and for DUMMY */
    int descriptor;       /* to close, or -1 */
    Sink *sink;           /* NULL for input and for DUMMY */
};

static const struct {
    FileDirection direction;
    Dd dd;
} defaults[] = {
    {FILE_INPUT, {.name = DD_READER, .kind = DD_STANDARD}},
    {FILE_INPUT, {.name = DD_REPLIES, .kind = DD_STANDARD}},
    {FILE_INPUT, {.name = "SYSIN", .kind = DD_STANDARD}},
    {FILE_OUTPUT, {.name = DD_PRINTER, .kind = DD_STANDARD}},
    {FILE_OUTPUT, {.name = DD_CONSOLE, .kind = DD_STANDARD}},
    {FILE_OUTPUT, {.name = "SYSPRINT", .kind = DD_STANDARD}},
};

static const Dd *default_dd(const FileRequest *request) {
    for (size_t i = 0; i < COUNT_OF(defaults); i++)
        if (defaults[i].direction == request->direction &&
            strcmp(defaults[i].dd.name, request->dd_name) == 0)
            return &defaults[i].dd;
    return NULL;
}

static HostStatus refuse_temporary(GuestFiles *files, const Dd *dd) {
    diag_error(files->setting.diags, dd->position,
               "temporary data sets are not supported; bind a file with --dd %s=FILE", dd->name);
    return HOST_FAILED;
}

static const char *locate(GuestFiles *files, const Dd *dd, bool for_output) {
    Dd file;
    bool found = dd_resolve(&file, dd, files->setting.data_folder, for_output, &files->arena,
                            files->setting.diags);
    return found ? file.path : NULL;
}

static void protect(GuestFiles *files, const char *path, const char *dd_name) {
    for (size_t i = 0; i < files->inputs.count; i++)
        if (strcmp(files->inputs.items[i].path, path) == 0)
            return;
    vec_push(&files->inputs, (ProtectedFile){path, dd_name});
}

static HostStatus open_input_file(GuestFiles *files, HostFile *file) {
    const GuestSetting *setting = &files->setting;
    const char *path = locate(files, file->dd, false);
    if (!path)
        return HOST_FAILED;
    file->descriptor = open(path, O_RDONLY);
    if (file->descriptor < 0) {
        diag_error(setting->diags, file->dd->position, "cannot read %s for DD %s: %s", path,
                   file->dd->name, strerror(errno));
        return HOST_FAILED;
    }
    protect(files, path, file->dd->name);
    file->reader = record_reader_from_file(path, file->descriptor, file->dd->is_binary, NULL,
                                           setting->page, setting->diags);
    return HOST_OK;
}

static RecordReader *standard_input(GuestFiles *files, bool is_binary) {
    const GuestSetting *setting = &files->setting;
    if (!files->standard_input)
        files->standard_input = record_reader_from_file(
            "<stdin>", setting->input, is_binary, setting->output, setting->page, setting->diags);
    return files->standard_input;
}

static HostStatus open_input(GuestFiles *files, HostFile *file) {
    switch (file->dd->kind) {
    case DD_PATH:
    case DD_DATA_SET:
        return open_input_file(files, file);
    case DD_LINES:
        file->reader =
            record_reader_from_lines(file->dd->lines, files->setting.page, files->setting.diags);
        break;
    case DD_STANDARD:
        file->reader = standard_input(files, file->dd->is_binary);
        break;
    case DD_SYSOUT:
        return HOST_MISSING;
    case DD_MEMORY:
        return refuse_temporary(files, file->dd);
    case DD_DUMMY:
        break;
    }
    return HOST_OK;
}

static void close_input(const GuestFiles *files, HostFile *file) {
    if (file->reader != files->standard_input)
        record_reader_free(file->reader);
    if (file->descriptor >= 0)
        close(file->descriptor);
    file->reader = NULL;
    file->descriptor = -1;
}

static bool spares_inputs(const GuestFiles *files, const char *path, const Dd *dd) {
    for (size_t i = 0; i < files->inputs.count; i++) {
        const ProtectedFile *input = &files->inputs.items[i];
        bool is_own = input->dd_name && strcmp(input->dd_name, dd->name) == 0;
        if (!is_own && output_would_replace(path, input->path)) {
            diag_error(files->setting.diags, dd->position,
                       "DD %s would write over %s, which this run reads", dd->name, input->path);
            return false;
        }
    }
    return true;
}

static Sink *sink_for(GuestFiles *files, const char *path) {
    for (size_t i = 0; i < files->sinks.count; i++) {
        Sink *sink = files->sinks.items[i];
        if (strcmp(path, sink->path) == 0 || output_would_replace(path, sink->path))
            return sink;
    }
    Sink *sink = arena_alloc(&files->arena, sizeof *sink);
    *sink = (Sink){.path = path, .program = files->program};
    vec_push(&files->sinks, sink);
    return sink;
}

/* The programs of a batch write to a file one after another, as they do to the printer. */
static HostStatus open_output_file(GuestFiles *files, HostFile *file) {
    const char *path = locate(files, file->dd, true);
    if (!path || !spares_inputs(files, path, file->dd))
        return HOST_FAILED;
    Sink *sink = sink_for(files, path);
    bool append = file->dd->appends || sink->program != files->program;
    if (sink->users == 0 && !output_open(&sink->output, path, append, files->setting.diags))
        return HOST_FAILED;
    sink->users++;
    sink->program = files->program;
    file->sink = sink;
    return HOST_OK;
}

static HostStatus open_output(GuestFiles *files, HostFile *file) {
    switch (file->dd->kind) {
    case DD_PATH:
    case DD_DATA_SET:
        return open_output_file(files, file);
    case DD_STANDARD:
    case DD_SYSOUT:
        file->sink = &files->standard_output;
        if (file->sink->users++ == 0)
            file->sink->output = output_borrow(files->setting.output, "standard output");
        break;
    case DD_LINES:
        return HOST_MISSING;
    case DD_MEMORY:
        return refuse_temporary(files, file->dd);
    case DD_DUMMY:
        break;
    }
    return HOST_OK;
}

static bool is_interrupted(const GuestFiles *files) {
    return files->setting.interrupted && *files->setting.interrupted;
}

/* The file may have been opened for input since it was opened for output. */
static bool close_output(const GuestFiles *files, const HostFile *file) {
    Sink *sink = file->sink;
    if (--sink->users > 0)
        return true;
    if (sink->path && (is_interrupted(files) || !spares_inputs(files, sink->path, file->dd))) {
        output_abandon(&sink->output);
        return false;
    }
    return output_close(&sink->output, files->setting.diags);
}

static HostStatus host_open(void *context, const FileRequest *request, OpenedFile *opened) {
    GuestFiles *files = context;
    const Dd *bound = dd_find(files->dds, request->dd_name, NULL);
    HostFile file = {.dd = bound ? bound : default_dd(request), .descriptor = -1};
    if (!file.dd)
        return HOST_MISSING;
    file.is_bound = bound != NULL;
    HostStatus status =
        request->direction == FILE_INPUT ? open_input(files, &file) : open_output(files, &file);
    if (status != HOST_OK)
        return status;
    *opened = (OpenedFile){.file = mem_alloc(sizeof file), .record_length = file.dd->format.lrecl};
    *opened->file = file;
    return HOST_OK;
}

/* As on the real system, DUMMY also hides whatever is concatenated after it. */
static HostStatus host_read(void *context, HostFile *file, size_t length, Bytes *record) {
    GuestFiles *files = context;
    if (is_interrupted(files))
        return HOST_FAILED;
    while (file->reader) {
        HostStatus status = record_reader_next(file->reader, length, record);
        if (status != HOST_END)
            return status;
        close_input(files, file);
        file->dd = file->is_bound ? dd_find(files->dds, file->dd->name, file->dd) : NULL;
        if (file->dd && open_input(files, file) == HOST_FAILED)
            return HOST_FAILED;
    }
    return HOST_END;
}

static HostStatus host_write(void *context, HostFile *file, const OutputRecord *record) {
    GuestFiles *files = context;
    if (!file->sink)
        return HOST_OK;
    Bytes bytes = record->data;
    if (!file->dd->is_binary) {
        files->line.size = 0;
        runtime_record_text(record, files->setting.page, &files->line);
        bytes = buffer_bytes(&files->line);
    }
    return output_add(&file->sink->output, bytes, files->setting.diags) ? HOST_OK : HOST_FAILED;
}

static HostStatus host_close(void *context, HostFile *file) {
    close_input(context, file);
    bool closed = !file->sink || close_output(context, file);
    free(file);
    return closed ? HOST_OK : HOST_FAILED;
}

static uint64_t read_clock(clockid_t clock) {
    enum { PER_SECOND = 1000, NANOSECONDS_EACH = 1000000 };
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (uint64_t)now.tv_sec * PER_SECOND + (uint64_t)now.tv_nsec / NANOSECONDS_EACH;
}

/* Processor time, so that a slow typist, a pager or a busy machine does not use up the limit.
 * That clock costs a system call, so it is read only when the cheap one has moved. */
static uint64_t host_milliseconds(void *context) {
    GuestFiles *files = context;
    uint64_t wall_time = read_clock(CLOCK_MONOTONIC);
    if (wall_time != files->wall_time)
        files->processor_time = read_clock(CLOCK_THREAD_CPUTIME_ID);
    files->wall_time = wall_time;
    return files->processor_time;
}

GuestFiles *guest_files_new(const GuestSetting *setting) {
    GuestFiles *files = mem_alloc(sizeof *files);
    files->setting = *setting;
    return files;
}

void guest_files_free(GuestFiles *files) {
    record_reader_free(files->standard_input);
    vec_free(&files->sinks);
    vec_free(&files->inputs);
    buffer_free(&files->line);
    arena_free(&files->arena);
    free(files);
}

void guest_files_protect(GuestFiles *files, const char *path) {
    vec_push(&files->inputs, (ProtectedFile){path, NULL});
}

Host guest_files_host(GuestFiles *files, const DdTable *dds) {
    files->dds = dds;
    files->program++;
    return (Host){.context = files,
                  .open = host_open,
                  .read = host_read,
                  .write = host_write,
                  .close = host_close,
                  .milliseconds = host_milliseconds};
}
