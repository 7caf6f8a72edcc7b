/* Answers a device's callbacks from the host's files. */
#include "cli/bare/medium.h"

#include "cli/host/output.h"
#include "cli/host/record_reader.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

struct Medium {
    MediumSetting *setting;
    IoMedium kind;
    IoFile file;

    int descriptor; /* of the input or image; or -1 */
    RecordReader *reader;
    bool has_ended;
    Buffer history; /* every record read, if the run can be replayed; else the latest */
    size_t replayed;

    Output output;
    uint64_t writes, most_writes;
};

static Diagnostics *diags_of(const Medium *medium) {
    return &medium->setting->context->diags;
}

/* Adds the file's next record to the history, padded to `size`. */
static IoRead read_ahead(Medium *medium, size_t size) {
    if (medium->has_ended)
        return IO_READ_END;
    Bytes record;
    HostStatus status = record_reader_next(medium->reader, &(RecordShape){.length = size}, &record);
    medium->has_ended = status == HOST_END;
    if (status != HOST_OK)
        return medium->has_ended ? IO_READ_END : IO_READ_FAILED;
    if (!medium->setting->can_replay)
        medium->history.size = medium->replayed = 0;
    buffer_add(&medium->history, record.data, record.size);
    buffer_fill(&medium->history, EBCDIC_BLANK, size - record.size);
    return IO_READ_DONE;
}

static IoRead read_record(void *context, size_t size, Bytes *record) {
    Medium *medium = context;
    IoRead result =
        medium->replayed < medium->history.size ? IO_READ_DONE : read_ahead(medium, size);
    if (result == IO_READ_DONE) {
        *record = (Bytes){medium->history.data + medium->replayed, size};
        medium->replayed += size;
    }
    return result;
}

static bool is_ready(void *context) {
    const Medium *medium = context;
    struct pollfd terminal = {.fd = medium->descriptor, .events = POLLIN};
    (void)fflush(medium->output.stream);
    return poll(&terminal, 1, 0) > 0;
}

static bool write_line(void *context, Bytes bytes) {
    Medium *medium = context;
    MediumSetting *setting = medium->setting;
    if (medium->writes++ < medium->most_writes)
        return true;
    uint64_t limit = setting->context->options->max_lines.value;
    setting->is_over_line_limit = limit && setting->lines >= limit;
    if (setting->is_over_line_limit) {
        medium->writes--;
        return false;
    }
    setting->lines++;
    medium->most_writes++;
    return output_add(&medium->output, bytes, diags_of(medium));
}

/* The file is opened only now, so that one that has not changed is never touched. */
static bool write_image(void *context, Bytes bytes) {
    Medium *medium = context;
    return (medium->output.stream ||
            output_open(&medium->output, medium->file.name, false, diags_of(medium))) &&
           output_add(&medium->output, bytes, diags_of(medium));
}

static bool cannot(const Medium *medium, const char *verb, const char *cause) {
    diag_error(diags_of(medium), diag_file(NULL), "cannot %s %s: %s", verb, medium->file.name,
               cause);
    return false;
}

static bool open_input(Medium *medium, const char *path) {
    Context *context = medium->setting->context;
    bool is_standard = strcmp(path, "-") == 0;
    if (is_standard)
        medium->file.name = "<stdin>";
    medium->descriptor = is_standard ? dup(context->input) : open(path, O_RDONLY);
    if (medium->descriptor < 0)
        return cannot(medium, "read", strerror(errno));
    medium->reader =
        record_reader_from_file(medium->file.name, medium->descriptor, medium->file.is_binary,
                                context->output, medium->file.page, diags_of(medium));
    if (!medium->setting->can_replay && isatty(medium->descriptor))
        medium->file.is_ready = is_ready;
    return true;
}

static bool open_output(Medium *medium, const char *path) {
    if (strcmp(path, "-") != 0)
        return output_open(&medium->output, path, false, diags_of(medium));
    medium->output = output_borrow(medium->setting->context->output, "standard output");
    return true;
}

static bool map_image(Medium *medium) {
    struct stat status;
    if (fstat(medium->descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return cannot(medium, "mount", "an image must be a regular file");
    if (status.st_size == 0)
        return true;
    size_t size = (size_t)status.st_size;
    void *contents = mmap(NULL, size, PROT_READ, MAP_PRIVATE, medium->descriptor, 0);
    if (contents == MAP_FAILED)
        return cannot(medium, "read", strerror(errno));
    medium->file.image = (Bytes){contents, size};
    return true;
}

/* Finds out before the run whether what it writes could be kept. */
static bool can_create(Medium *medium) {
    Output trial;
    if (!output_open(&trial, medium->file.name, false, diags_of(medium)))
        return false;
    output_abandon(&trial);
    return true;
}

static bool open_image(Medium *medium, const Attachment *attachment) {
    medium->descriptor = open(attachment->path, O_RDONLY | O_NONBLOCK);
    if (medium->descriptor >= 0) {
        medium->file.is_read_only |= access(attachment->path, W_OK) != 0;
        return map_image(medium);
    }
    bool is_missing = errno == ENOENT && !attachment->is_read_only;
    if (is_missing && (medium->kind == IO_MEDIUM_TAPE || attachment->new_cylinders)) {
        medium->file.new_cylinders = attachment->new_cylinders;
        return can_create(medium);
    }
    cannot(medium, "read", strerror(errno));
    if (is_missing)
        diag_note(diags_of(medium), diag_file(NULL), "add ,new=CYLINDERS to make an empty disk");
    return false;
}

static bool open_files(Medium *medium, const Attachment *attachment) {
    if (bare_is_image(medium->kind))
        return open_image(medium, attachment);
    if (medium->kind == IO_MEDIUM_CONSOLE)
        return open_input(medium, attachment->path) && open_output(medium, "-");
    return (medium->kind == IO_MEDIUM_CARDS_IN ? open_input : open_output)(medium,
                                                                           attachment->path);
}

Medium *medium_open(MediumSetting *setting, const Attachment *attachment) {
    const Options *options = setting->context->options;
    bool holds_program = options->bare.has_ipl && options->bare.ipl == attachment->address;
    Medium *medium = mem_alloc(sizeof *medium);
    *medium = (Medium){.setting = setting, .kind = attachment->model->medium, .descriptor = -1};
    medium->file = (IoFile){.name = attachment->path,
                            .page = options->page,
                            .is_binary = attachment->is_binary || holds_program,
                            .is_read_only = attachment->is_read_only,
                            .senses_overflow = attachment->senses_overflow,
                            .context = medium,
                            .read = read_record,
                            .write = bare_is_image(medium->kind) ? write_image : write_line};
    if (open_files(medium, attachment))
        return medium;
    medium_close(medium, false);
    return NULL;
}

IoFile medium_start(Medium *medium) {
    medium->replayed = 0;
    medium->writes = 0;
    return medium->file;
}

MediumPlace medium_place(const Medium *medium) {
    return (MediumPlace){medium->replayed, medium->writes};
}

void medium_return_to(Medium *medium, MediumPlace place) {
    medium->replayed = place.replayed;
    medium->writes = place.writes;
}

uint64_t medium_forget_future(Medium *medium) {
    uint64_t beyond = medium->most_writes - medium->writes;
    medium->most_writes = medium->writes;
    return beyond;
}

void medium_close(Medium *medium, bool keeps_output) {
    if (keeps_output)
        output_close(&medium->output, diags_of(medium));
    else
        output_abandon(&medium->output);
    record_reader_free(medium->reader);
    if (medium->file.image.data)
        (void)munmap((void *)medium->file.image.data, medium->file.image.size);
    if (medium->descriptor >= 0)
        close(medium->descriptor);
    buffer_free(&medium->history);
    free(medium);
}
