/* IEBGENER: copies the records of SYSUT1 to SYSUT2. */
#include "cli/job/step.h"

#include "cli/status.h"

#include <string.h>

typedef struct {
    Host host;
    HostFile *input, *output;
    DataFormat input_format, format;
    bool is_spacing;
    Buffer record;
} Copy;

static bool has_no_statements(Step *step) {
    TextList texts = {0};
    bool has_none = step_read_texts(step, "SYSIN", &texts);
    for (size_t i = 0; i < texts.count && has_none; i++) {
        const Text *text = &texts.items[i];
        for (size_t line = 0; line < text->count && has_none; line++) {
            has_none = text->lines[line].length == 0;
            if (!has_none)
                diag_error(&step->context->diags, text_position(text->name, &text->lines[line], 0),
                           "step %s cannot be run: IEBGENER's control statements are not supported",
                           step_title(step));
        }
    }
    vec_free(&texts);
    return has_none;
}

/* The output has the input's format, so far as its DD gives none. Cards are of 80 bytes. */
static bool choose_format(Step *step, Copy *copy, const Dd *from, const Dd *to) {
    Context *context = step->context;
    Dd input;
    if (!dd_resolve(&input, from, context->options->data_folder, false, &context->arena,
                    &context->diags))
        return false;
    copy->input_format = input.format;
    data_format_complete(&copy->input_format, &to->format);
    if (input.kind == DD_LINES || input.is_binary)
        data_format_complete(&copy->input_format,
                             &(DataFormat){.recfm = "FB", .lrecl = CARD_COLUMNS});
    copy->format = to->format;
    data_format_complete(&copy->format, &copy->input_format);
    if (*copy->format.recfm == 'F' && copy->format.lrecl < copy->input_format.lrecl)
        copy->input_format.lrecl = copy->format.lrecl; /* so that a longer record is reported */
    copy->is_spacing = to->kind == DD_SYSOUT && strchr(copy->format.recfm, 'A') &&
                       context->options->carriage != CARRIAGE_KEEP;
    return true;
}

static HostFile *open_file(Step *step, const Copy *copy, const Dd *dd, FileDirection direction) {
    const Host *host = &copy->host;
    const DataFormat *format = direction == FILE_INPUT ? &copy->input_format : &copy->format;
    OpenedFile opened = {0};
    FileRequest request = {
        .dd_name = dd->name,
        .direction = direction,
        .format = {runtime_recfm_bits(format->recfm), format->lrecl, format->blksize}};
    HostStatus status = host->open(host->context, &request, &opened);
    if (status == HOST_MISSING)
        diag_error(&step->context->diags, dd->position, "%s cannot be %s", dd->name,
                   direction == FILE_INPUT ? "read" : "written");
    return status == HOST_OK ? opened.file : NULL;
}

static bool write_record(Copy *copy, Bytes record) {
    copy->record.size = 0;
    buffer_add(&copy->record, record.data, record.size);
    if (*copy->format.recfm == 'F' && record.size < copy->format.lrecl)
        buffer_fill(&copy->record, EBCDIC_BLANK, copy->format.lrecl - record.size);
    OutputRecord output = {.data = buffer_bytes(&copy->record), .is_spacing = copy->is_spacing};
    return copy->host.write(copy->host.context, copy->output, &output) == HOST_OK;
}

static bool copy_records(Copy *copy) {
    size_t longest = copy->input_format.lrecl ? copy->input_format.lrecl : LONGEST_LRECL;
    for (;;) {
        Bytes record;
        HostStatus status = copy->host.read(copy->host.context, copy->input, longest, &record);
        if (status != HOST_OK || !write_record(copy, record))
            return status == HOST_END;
    }
}

static bool close_file(const Host *host, HostFile *file) {
    return !file || host->close(host->context, file) == HOST_OK;
}

int step_copy(Step *step) {
    const Dd *from = step_require_dd(step, "SYSUT1"), *to = step_require_dd(step, "SYSUT2");
    Copy copy = {.host = guest_files_host(step->session->files, &step->dds)};
    if (!from || !to || !has_no_statements(step) || !choose_format(step, &copy, from, to))
        return STATUS_RUN_MISUSE;
    copy.input = open_file(step, &copy, from, FILE_INPUT);
    copy.output = copy.input ? open_file(step, &copy, to, FILE_OUTPUT) : NULL;
    bool copied = copy.output && copy_records(&copy);
    copied &= close_file(&copy.host, copy.input);
    copied &= close_file(&copy.host, copy.output);
    buffer_free(&copy.record);
    return copied ? STATUS_DONE : STATUS_RUN_MISUSE;
}
