/* The DD names that a run has open. */
#include "runtime/files.h"

#include "runtime/ending.h"
#include "runtime/limits.h"

#include <stdio.h>
#include <string.h>

static HostStatus checked(Runtime *runtime, HostStatus status) {
    if (status != HOST_OK && limits_interrupted(runtime)) {
        end_with_interrupt(runtime);
        return HOST_FAILED;
    }
    if (status == HOST_FAILED)
        end_with_host_failure(runtime);
    return status;
}

OpenFile *files_find(const Runtime *runtime, const char *dd_name) {
    for (size_t i = 0; i < runtime->files.count; i++)
        if (strcmp(runtime->files.items[i]->dd_name, dd_name) == 0)
            return runtime->files.items[i];
    return NULL;
}

HostStatus files_open_private(Runtime *runtime, const FileRequest *request, OpenFile **file) {
    OpenedFile opened = {0};
    HostStatus status =
        checked(runtime, runtime->host.open(runtime->host.context, request, &opened));
    if (status != HOST_OK)
        return status;
    *file = mem_alloc(sizeof **file);
    **file = (OpenFile){.direction = request->direction, .host = opened};
    vec_push(&runtime->files, *file);
    return HOST_OK;
}

OpenFile *files_open(Runtime *runtime, const char *dd_name, FileDirection direction) {
    OpenFile *file = files_find(runtime, dd_name);
    if (file)
        return file->direction == direction ? file : NULL;
    FileRequest request = {.dd_name = dd_name, .direction = direction};
    if (files_open_private(runtime, &request, &file) == HOST_OK)
        (void)snprintf(file->dd_name, sizeof file->dd_name, "%s", dd_name);
    return file;
}

/* The runtime's own files start with a character that keeps programs from naming them. */
HostStatus files_describe(Runtime *runtime, const FileRequest *request, FileFacts *facts) {
    if (!runtime->host.describe || request->dd_name[0] == DD_CONSOLE[0])
        return HOST_MISSING;
    return checked(runtime, runtime->host.describe(runtime->host.context, request, facts));
}

HostStatus files_remove(Runtime *runtime, const FileRequest *request) {
    return checked(runtime, runtime->host.remove(runtime->host.context, request));
}

void files_keep(Runtime *runtime, const OpenFile *file) {
    runtime->host.keep(runtime->host.context, file->host.file);
}

HostStatus files_read(Runtime *runtime, OpenFile *file, size_t length, Bytes *record) {
    /* Someone who types slowly is not a program that loops. */
    limits_stop_clock(runtime);
    HostStatus status = runtime->host.read(runtime->host.context, file->host.file, length, record);
    limits_start_clock(runtime);
    return checked(runtime, status);
}

bool files_write_record(Runtime *runtime, OpenFile *file, const OutputRecord *record) {
    if (is_running(runtime) && !limits_allow_record(runtime))
        return false;
    HostStatus status = runtime->host.write(runtime->host.context, file->host.file, record);
    return checked(runtime, status) == HOST_OK;
}

bool files_write(Runtime *runtime, OpenFile *file, bool is_spacing) {
    if (runtime->record.size < file->host.record_length)
        buffer_fill(&runtime->record, EBCDIC_BLANK,
                    file->host.record_length - runtime->record.size);
    OutputRecord record = {.data = buffer_bytes(&runtime->record), .is_spacing = is_spacing};
    return files_write_record(runtime, file, &record);
}

bool files_write_to(Runtime *runtime, const char *dd_name, bool is_spacing) {
    OpenFile *file = files_open(runtime, dd_name, FILE_OUTPUT);
    if (!file)
        end_with_abend(runtime, abend_bad_open, "%s cannot be opened for output", dd_name);
    return file && files_write(runtime, file, is_spacing);
}

void files_close(Runtime *runtime, OpenFile *file) {
    size_t index = 0;
    while (runtime->files.items[index] != file)
        index++;
    runtime->files.items[index] = *vec_last(&runtime->files);
    runtime->files.count--;
    checked(runtime, runtime->host.close(runtime->host.context, file->host.file));
    free(file);
}

void files_close_all(Runtime *runtime) {
    while (runtime->files.count > 0)
        files_close(runtime, *vec_last(&runtime->files));
}
