/* A program's input: files, cards and data sets in memory, one after another. */
#include "cli/host/guest/state.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static void protect(GuestFiles *files, const char *path, const char *dd_name) {
    for (size_t i = 0; i < files->inputs.count; i++)
        if (strcmp(files->inputs.items[i].path, path) == 0)
            return;
    vec_push(&files->inputs, (ProtectedFile){path, dd_name});
}

static HostStatus open_file(GuestFiles *files, HostFile *file, const Dd *dd) {
    const GuestSetting *setting = &files->setting;
    file->descriptor = open(dd->path, O_RDONLY);
    if (file->descriptor < 0) {
        diag_error(setting->diags, dd->position, "cannot read %s for DD %s: %s", dd->path, dd->name,
                   strerror(errno));
        return HOST_FAILED;
    }
    protect(files, dd->path, dd->name);
    file->reader = record_reader_from_file(dd->path, file->descriptor, dd->is_binary, NULL,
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

HostStatus guest_open_input(GuestFiles *files, HostFile *file, const Dd *dd) {
    file->dd = *dd;
    switch (dd->kind) {
    case DD_PATH:
        return open_file(files, file, dd);
    case DD_MEMORY:
        file->reader = record_reader_from_memory(dd->memory, files->setting.diags);
        return HOST_OK;
    case DD_LINES:
        file->reader =
            record_reader_from_lines(dd->lines, files->setting.page, files->setting.diags);
        return HOST_OK;
    case DD_STANDARD:
        file->reader = standard_input(files, dd->is_binary);
        return HOST_OK;
    case DD_DUMMY:
        return HOST_OK;
    default:
        return HOST_MISSING;
    }
}

void guest_close_input(const GuestFiles *files, HostFile *file) {
    if (file->reader != files->standard_input)
        record_reader_free(file->reader);
    if (file->descriptor >= 0)
        close(file->descriptor);
    file->reader = NULL;
    file->descriptor = -1;
}

static bool open_next_part(GuestFiles *files, HostFile *file) {
    guest_close_input(files, file);
    file->part = guest_next_dd(files, file->part);
    Dd resolved;
    return !file->part || (guest_resolve(files, file->part, &(FileRequest){.direction = FILE_INPUT},
                                         &resolved) == HOST_OK &&
                           guest_open_input(files, file, &resolved) != HOST_FAILED);
}

/* As on the real system, DUMMY also hides whatever is concatenated after it. */
HostStatus guest_read(void *context, HostFile *file, size_t length, Bytes *record) {
    if (guest_is_interrupted(context))
        return HOST_FAILED;
    RecordShape shape = {length, file->format.recfm & RECFM_KIND, file->on_bad_record};
    while (file->reader) {
        HostStatus status = record_reader_next(file->reader, &shape, record);
        if (status != HOST_END)
            return status;
        if (!open_next_part(context, file))
            return HOST_FAILED;
    }
    return HOST_END;
}

bool guest_file_is_standard_input(const HostFile *file) {
    return file->reader && file->dd.kind == DD_STANDARD;
}
