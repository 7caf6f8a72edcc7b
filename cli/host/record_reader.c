/* Text is translated a line at a time; a binary file is cut into records as it is. */
#include "cli/host/record_reader.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

struct RecordReader {
    const char *name;
    const CodePage *page;
    Diagnostics *diags;
    Buffer record;

    Text lines; /* those not yet read, if there is no descriptor */
    int descriptor;
    FILE *prompts;
    TextStream *stream; /* NULL for a binary file */
    bool failed;
};

static size_t read_some(void *context, uint8_t *into, size_t size) {
    RecordReader *reader = context;
    if (reader->prompts)
        (void)fflush(reader->prompts);
    ssize_t count = reader->failed ? 0 : read(reader->descriptor, into, size);
    if (count >= 0)
        return (size_t)count;
    reader->failed = true;
    if (errno != EINTR)
        diag_error(reader->diags, diag_file(NULL), "cannot read %s: %s", reader->name,
                   strerror(errno));
    return 0;
}

RecordReader *record_reader_from_lines(Text lines, const CodePage *page, Diagnostics *diags) {
    RecordReader *reader = mem_alloc(sizeof *reader);
    *reader = (RecordReader){
        .name = lines.name, .page = page, .diags = diags, .lines = lines, .descriptor = -1};
    return reader;
}

RecordReader *record_reader_from_file(const char *name, int descriptor, bool is_binary,
                                      FILE *prompts, const CodePage *page, Diagnostics *diags) {
    RecordReader *reader = record_reader_from_lines((Text){.name = name}, page, diags);
    reader->descriptor = descriptor;
    reader->prompts = prompts;
    if (!is_binary)
        reader->stream = text_stream_open(name, read_some, reader, page, diags);
    return reader;
}

static HostStatus read_binary(RecordReader *reader, size_t length) {
    uint8_t *record = buffer_fill(&reader->record, 0, length);
    size_t size = 0;
    for (size_t count = 1; count > 0 && size < length; size += count)
        count = read_some(reader, record + size, length - size);
    if (reader->failed)
        return HOST_FAILED;
    if (size == 0 || size == length)
        return size == length ? HOST_OK : HOST_END;
    diag_error(reader->diags, diag_file(reader->name),
               "the last record has %zu of its %zu bytes; is this a text file?", size, length);
    return HOST_FAILED;
}

static const TextLine *next_line(RecordReader *reader) {
    if (reader->stream) {
        const TextLine *line = text_stream_next(reader->stream);
        reader->failed |= text_stream_failed(reader->stream);
        return line;
    }
    if (reader->lines.count == 0)
        return NULL;
    reader->lines.count--;
    return reader->lines.lines++;
}

static bool fits(const RecordReader *reader, const TextLine *line, size_t length) {
    if (line->length > length) {
        diag_error(reader->diags, text_position(reader->name, line, length + 1),
                   "this line has %zu characters, but a record holds %zu", (size_t)line->length,
                   length);
        return false;
    }
    size_t foreign = line->has_foreign ? text_find_foreign(line, 1, line->length) : 0;
    if (foreign)
        text_report_foreign(reader->name, line, foreign, reader->diags);
    return !foreign;
}

static HostStatus read_text(RecordReader *reader, size_t length) {
    const TextLine *line = next_line(reader);
    if (reader->failed || (line && !fits(reader, line, length)))
        return HOST_FAILED;
    if (!line)
        return HOST_END;
    uint8_t *record = buffer_fill(&reader->record, EBCDIC_BLANK, length);
    for (size_t i = 0; i < line->length; i++)
        record[i] = reader->page->to_ebcdic[(uint8_t)line->chars[i]];
    return HOST_OK;
}

HostStatus record_reader_next(RecordReader *reader, size_t length, Bytes *record) {
    reader->record.size = 0;
    bool is_binary = reader->descriptor >= 0 && !reader->stream;
    HostStatus status = is_binary ? read_binary(reader, length) : read_text(reader, length);
    *record = buffer_bytes(&reader->record);
    return status;
}

void record_reader_free(RecordReader *reader) {
    if (!reader)
        return;
    if (reader->stream)
        text_stream_close(reader->stream);
    buffer_free(&reader->record);
    free(reader);
}
