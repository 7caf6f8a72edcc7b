/* Stands between a run and its host, and keeps every answer. */
#include "cli/replay/recording.h"

Recording *recording_new(const RuntimeOptions *options, const Host *host, const Program *program) {
    Recording *recording = mem_alloc(sizeof *recording);
    *recording = (Recording){.options = *options, .host = *host, .program = *program};
    return recording;
}

void recording_free(Recording *recording) {
    if (recording)
        journal_free(&recording->journal);
    free(recording);
}

void recording_set_changes(Recording *recording, const ChangeList *changes) {
    recording->changes = *changes;
}

Recording *recording_ending_at(const Recording *recording, uint64_t count) {
    Recording *view = mem_alloc(sizeof *view);
    *view = *recording;
    view->options.last_abend = count;
    return view;
}

const RuntimeOptions *recording_options(const Recording *recording) {
    return &recording->options;
}

static const Host *real_host(void *context) {
    return &((Recording *)context)->host;
}

static HostStatus keep_answer(Recording *recording, Question question, HostStatus status,
                              const void *data, size_t size) {
    bool has_data = status == HOST_OK || status == HOST_BAD_RECORD;
    Answer answer = {(uint16_t)question, (uint16_t)status, has_data ? (uint32_t)size : 0};
    journal_add(&recording->journal, &answer, sizeof answer);
    journal_add(&recording->journal, data, answer.size);
    return status;
}

static HostStatus record_open(void *context, const FileRequest *request, OpenedFile *opened) {
    const Host *host = real_host(context);
    HostStatus status = host->open(host->context, request, opened);
    return keep_answer(context, ASK_OPEN, status, opened, sizeof *opened);
}

static HostStatus record_read(void *context, HostFile *file, size_t length, Bytes *record) {
    const Host *host = real_host(context);
    HostStatus status = host->read(host->context, file, length, record);
    return keep_answer(context, ASK_READ, status, record->data, record->size);
}

static HostStatus record_describe(void *context, const FileRequest *request, FileFacts *facts) {
    const Host *host = real_host(context);
    HostStatus status = host->describe(host->context, request, facts);
    return keep_answer(context, ASK_DESCRIBE, status, facts, sizeof *facts);
}

static HostStatus record_remove(void *context, const FileRequest *request) {
    const Host *host = real_host(context);
    return keep_answer(context, ASK_REMOVE, host->remove(host->context, request), NULL, 0);
}

static HostStatus record_find(void *context, const char *name, const char *dd_name,
                              FoundProgram *found) {
    const Libraries *libraries = &real_host(context)->libraries;
    HostStatus status = libraries->find(libraries->context, name, dd_name, found);
    return keep_answer(context, ASK_FIND, status, found, sizeof *found);
}

static HostStatus pass_write(void *context, HostFile *file, const OutputRecord *record) {
    const Host *host = real_host(context);
    return host->write(host->context, file, record);
}

static HostStatus pass_close(void *context, HostFile *file) {
    const Host *host = real_host(context);
    return host->close(host->context, file);
}

static void pass_keep(void *context, HostFile *file) {
    const Host *host = real_host(context);
    host->keep(host->context, file);
}

static uint64_t pass_milliseconds(void *context) {
    const Host *host = real_host(context);
    return host->milliseconds(host->context);
}

Host recording_host(Recording *recording) {
    const Host *host = &recording->host;
    return (Host){.context = recording,
                  .open = record_open,
                  .read = record_read,
                  .write = pass_write,
                  .close = pass_close,
                  .describe = host->describe ? record_describe : NULL,
                  .keep = pass_keep,
                  .remove = record_remove,
                  .milliseconds = pass_milliseconds,
                  .libraries = {recording, host->libraries.find ? record_find : NULL}};
}
