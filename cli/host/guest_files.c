/* Implements the runtime's Host over a table of DD names. The parts are in guest/. */
#include "cli/host/guest/state.h"

#include "cli/system.h"

/* A library that is read as one file gives its directory. */
static bool open_directory(GuestFiles *files, HostFile *file, const Dd *dd,
                           const FileRequest *request) {
    const FileFormat *format = &request->format;
    if (request->direction != FILE_INPUT || request->member ||
        (format->lrecl != DIRECTORY_BLOCK_SIZE && format->blksize != DIRECTORY_BLOCK_SIZE))
        return false;
    file->scratch = guest_directory(files, dd);
    if (file->scratch)
        file->reader = record_reader_from_memory(file->scratch, files->setting.diags);
    return file->scratch != NULL;
}

static HostStatus open_dd(GuestFiles *files, HostFile *file, const Dd *dd,
                          const FileRequest *request) {
    if (open_directory(files, file, dd, request))
        return HOST_OK;
    Dd asked = *dd, resolved;
    asked.appends |= request->appends;
    HostStatus status = guest_resolve(files, request->member ? dd : &asked, request, &resolved);
    if (status != HOST_OK)
        return status;
    if (request->direction == FILE_OUTPUT)
        return guest_open_output(files, file, &resolved, request);
    if (!request->member && !request->is_one_part && guest_next_dd(files, dd))
        file->part = dd;
    return guest_open_input(files, file, &resolved);
}

static HostStatus host_open(void *context, const FileRequest *request, OpenedFile *opened) {
    Dd spare;
    const Dd *dd = guest_find_dd(context, request, &spare);
    HostFile file = {
        .format = request->format, .on_bad_record = request->on_bad_record, .descriptor = -1};
    HostStatus status = dd ? open_dd(context, &file, dd, request) : HOST_MISSING;
    if (status != HOST_OK)
        return status;
    *opened = (OpenedFile){.file = mem_alloc(sizeof file),
                           .record_length = file.dd.format.lrecl,
                           .is_text = !file.dd.is_binary && !file.memory};
    *opened->file = file;
    return HOST_OK;
}

static void host_keep(void *context, HostFile *file) {
    (void)context;
    file->is_discarded = false;
}

static HostStatus host_close(void *context, HostFile *file) {
    guest_close_input(context, file);
    bool closed = guest_close_output(context, file);
    data_set_free(file->scratch);
    free(file);
    return closed ? HOST_OK : HOST_FAILED;
}

/* Processor time, so that a slow typist, a pager or a busy machine does not use up the limit.
 * That clock costs a system call, so it is read only when the cheap one has moved. */
static uint64_t host_milliseconds(void *context) {
    GuestFiles *files = context;
    uint64_t wall_time = system_clock_milliseconds(CLOCK_MONOTONIC);
    if (wall_time != files->wall_time)
        files->processor_time = system_clock_milliseconds(CLOCK_THREAD_CPUTIME_ID);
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

void guest_files_limit_output(GuestFiles *files, unsigned megabytes) {
    files->most_megabytes = megabytes;
}

Host guest_files_host(GuestFiles *files, const DdTable *dds) {
    files->dds = dds;
    files->program++;
    return (Host){.context = files,
                  .open = host_open,
                  .read = guest_read,
                  .write = guest_write,
                  .describe = guest_describe,
                  .keep = host_keep,
                  .remove = guest_remove,
                  .close = host_close,
                  .milliseconds = host_milliseconds};
}
