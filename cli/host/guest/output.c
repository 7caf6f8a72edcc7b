/* A program's output: to files, standard output and data sets in memory. */
#include "cli/host/guest/state.h"
#include "common/word.h"

#include <string.h>

bool guest_spares_inputs(const GuestFiles *files, const char *path, const Dd *dd) {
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

/* What a file takes on a disk even if it is empty. */
enum { COST_OF_FILE = 4096 };

static bool may_write(GuestFiles *files, const HostFile *file, size_t size) {
    uint64_t most = (uint64_t)files->most_megabytes << 20;
    if (!most || (file->dd.kind != DD_MEMORY && file->dd.kind != DD_PATH))
        return true;
    files->written += size;
    if (files->written > most)
        diag_error(files->setting.diags, file->dd.position,
                   "with DD %s, the files written come to more than %u MiB", file->dd.name,
                   files->most_megabytes);
    return files->written <= most;
}

static Sink *new_sink(GuestFiles *files, const char *path) {
    Sink *sink = arena_alloc(&files->arena, sizeof *sink);
    *sink = (Sink){.path = path, .program = files->program};
    return sink;
}

static Sink *shared_sink(GuestFiles *files, const char *path) {
    for (size_t i = 0; i < files->sinks.count; i++) {
        Sink *sink = files->sinks.items[i];
        if (strcmp(path, sink->path) == 0 || output_would_replace(path, sink->path))
            return sink;
    }
    vec_push(&files->sinks, new_sink(files, path));
    return *vec_last(&files->sinks);
}

/* The programs of a batch write to a file one after another, as they do to the printer. */
static HostStatus open_file(GuestFiles *files, HostFile *file) {
    const char *path = file->dd.path;
    if (!guest_spares_inputs(files, path, &file->dd) || !may_write(files, file, COST_OF_FILE))
        return HOST_FAILED;
    Sink *sink = file->is_discarded ? new_sink(files, path) : shared_sink(files, path);
    bool append = file->dd.appends || sink->program != files->program;
    if (sink->users == 0 && !output_open(&sink->output, path, append, files->setting.diags))
        return HOST_FAILED;
    sink->users++;
    sink->program = files->program;
    file->sink = sink;
    return HOST_OK;
}

static void start_data_set(const HostFile *file) {
    DataSet *set = file->dd.memory;
    data_set_start_output(set, file->dd.appends);
    if (file->format.recfm) {
        set->format = (DataFormat){.lrecl = file->format.lrecl, .blksize = file->format.blksize};
        runtime_recfm_letters(file->format.recfm, set->format.recfm);
    }
    if (set->library)
        data_format_complete(&set->library->format, &set->format);
}

static void open_memory(HostFile *file) {
    if (file->is_discarded) {
        file->memory = file->scratch = data_set_new(file->dd.memory->name, file->dd.memory->space);
    } else {
        file->memory = file->dd.memory;
        start_data_set(file);
    }
}

HostStatus guest_open_output(GuestFiles *files, HostFile *file, const Dd *dd,
                             const FileRequest *request) {
    file->dd = *dd;
    file->dd.appends = !request->is_tentative && (dd->appends || request->appends);
    file->is_discarded = request->is_tentative;
    switch (dd->kind) {
    case DD_PATH:
        return open_file(files, file);
    case DD_MEMORY:
        open_memory(file);
        return HOST_OK;
    case DD_STANDARD:
    case DD_SYSOUT:
        file->sink = &files->standard_output;
        if (file->sink->users++ == 0)
            file->sink->output = output_borrow(files->setting.output, "standard output");
        return HOST_OK;
    case DD_DUMMY:
        return HOST_OK;
    default:
        return HOST_MISSING;
    }
}

/* Zeros are what an area holds where the program has not stored, and PC/370 programs write their
 * own line ends and form feeds. */
static bool is_lost_as_text(uint8_t byte) {
    enum { FORM_FEED = 0x0C, RETURN = 0x0D, LINE_FEED = 0x25 };
    return byte < EBCDIC_BLANK && byte != 0 && byte != FORM_FEED && byte != RETURN &&
           byte != LINE_FEED;
}

/* A byte below the blank has neither of its top two bits. */
static bool has_control_byte(const uint8_t *doubleword) {
    const uint64_t top_bits = EVERY_BYTE(0x80);
    uint64_t bytes = word_at(doubleword);
    return ((bytes | bytes << 1) & top_bits) != top_bits;
}

/* Packed and binary fields do not survive in a text file, which matters if it is not a report. */
static void warn_of_lost_bytes(const GuestFiles *files, const HostFile *file, Bytes record) {
    uint8_t recfm = file->format.recfm;
    if (!recfm || recfm & (RECFM_ASA | RECFM_MACHINE) || !file->sink->path ||
        file->sink->was_warned_about)
        return;
    size_t at = 0;
    while (at + sizeof(uint64_t) <= record.size && !has_control_byte(record.data + at))
        at += sizeof(uint64_t);
    while (at < record.size && !is_lost_as_text(record.data[at]))
        at++;
    if (at == record.size)
        return;
    file->sink->was_warned_about = true;
    diag_warning(files->setting.diags, "not-text", diag_file(file->sink->path),
                 "a record has X'%02X' in column %zu, which a text file holds as a blank",
                 record.data[at], at + 1);
    diag_note(files->setting.diags, diag_file(NULL), "to keep every byte, give --dd %s=FILE,binary",
              file->dd.name);
}

static Bytes in_file_form(GuestFiles *files, const HostFile *file, const OutputRecord *record) {
    Buffer *line = &files->line;
    line->size = 0;
    if (!file->dd.is_binary) {
        warn_of_lost_bytes(files, file, record->data);
        runtime_record_text(record, files->setting.page, line);
    } else if ((file->format.recfm & RECFM_KIND) == RECFM_V) {
        buffer_add_be(line, DESCRIPTOR_SIZE, (record->data.size + DESCRIPTOR_SIZE) << 16);
        buffer_add(line, record->data.data, record->data.size);
    } else {
        return record->data;
    }
    return buffer_bytes(line);
}

HostStatus guest_write(void *context, HostFile *file, const OutputRecord *record) {
    GuestFiles *files = context;
    if (!may_write(files, file, record->data.size))
        return HOST_FAILED;
    if (file->memory && !data_set_add(file->memory, record->data)) {
        diag_error(files->setting.diags, file->dd.position,
                   "data set %s is full: together, those in memory may hold %d MiB",
                   file->memory->name, DATA_SPACE_MEGABYTES);
        return HOST_FAILED;
    }
    bool is_written =
        !file->sink ||
        output_add(&file->sink->output, in_file_form(files, file, record), files->setting.diags);
    return is_written ? HOST_OK : HOST_FAILED;
}

/* The file may have been opened for input since it was opened for output. */
static bool close_sink(const GuestFiles *files, const HostFile *file) {
    Sink *sink = file->sink;
    if (--sink->users > 0)
        return true;
    if (sink->path && (file->is_discarded || guest_is_interrupted(files) ||
                       !guest_spares_inputs(files, sink->path, &file->dd))) {
        output_abandon(&sink->output);
        return file->is_discarded;
    }
    return output_close(&sink->output, files->setting.diags);
}

static void replace_data_set(const HostFile *file) {
    start_data_set(file);
    data_set_take_records(file->dd.memory, file->scratch);
}

bool guest_close_output(const GuestFiles *files, HostFile *file) {
    if (file->memory && file->scratch && !file->is_discarded)
        replace_data_set(file);
    return !file->sink || close_sink(files, file);
}
