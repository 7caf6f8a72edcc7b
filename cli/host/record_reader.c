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

    const DataSet *memory; /* or NULL */
    size_t count;          /* of the records read, if they are not lines */
    Buffer ahead;          /* what has been read of a binary file */
    size_t ahead_used;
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

RecordReader *record_reader_from_memory(const DataSet *set, Diagnostics *diags) {
    RecordReader *reader = record_reader_from_lines((Text){.name = set->name}, NULL, diags);
    reader->memory = set;
    return reader;
}

PRINTF_LIKE(4, 5)
static HostStatus bad_record(const RecordReader *reader, const RecordShape *shape,
                             Position position, const char *format, ...) {
    bool warns = shape->on_bad_record == BAD_RECORD_WARNS;
    va_list arguments;
    va_start(arguments, format);
    diag_vreport(reader->diags, warns ? SEVERITY_WARNING : SEVERITY_ERROR,
                 warns ? "record-length" : NULL, position, format, arguments);
    va_end(arguments);
    return shape->on_bad_record == BAD_RECORD_FAILS ? HOST_FAILED : HOST_BAD_RECORD;
}

static HostStatus check_length(const RecordReader *reader, const RecordShape *shape,
                               Bytes *record) {
    size_t size = record->size;
    if (size <= shape->length)
        return HOST_OK;
    record->size = shape->length;
    return bad_record(reader, shape, diag_file(reader->name),
                      "record %zu has %zu bytes of data, but the program allows %zu", reader->count,
                      size, shape->length);
}

static HostStatus read_memory(RecordReader *reader, const RecordShape *shape, Bytes *record) {
    if (reader->count >= reader->memory->ends.count)
        return HOST_END;
    *record = data_set_record(reader->memory, reader->count++);
    return check_length(reader, shape, record);
}

/* Gives fewer bytes only at the end of the file. */
static Bytes take_bytes(RecordReader *reader, size_t size) {
    enum { CHUNK = 1 << 16 };
    Buffer *ahead = &reader->ahead;
    for (size_t count = 1; count > 0 && ahead->size - reader->ahead_used < size;) {
        size_t left = ahead->size - reader->ahead_used;
        if (left > 0)
            memmove(ahead->data, ahead->data + reader->ahead_used, left);
        reader->ahead_used = 0;
        ahead->size = left;
        count = read_some(reader, buffer_fill(ahead, 0, CHUNK), CHUNK);
        ahead->size = left + count;
    }
    size_t left = ahead->size - reader->ahead_used;
    Bytes bytes = {left ? ahead->data + reader->ahead_used : NULL, left < size ? left : size};
    reader->ahead_used += bytes.size;
    return bytes;
}

static HostStatus take_record(RecordReader *reader, const RecordShape *shape, size_t size,
                              Bytes *record) {
    *record = take_bytes(reader, size);
    if (reader->failed)
        return HOST_FAILED;
    if (record->size == size || shape->kind == RECFM_U)
        return check_length(reader, shape, record);
    size_t found = record->size;
    if (found > shape->length)
        record->size = shape->length;
    return bad_record(reader, shape, diag_file(reader->name),
                      "the last record has %zu of its %zu bytes; is this a text file?", found,
                      size);
}

/* A variable record follows its descriptor word: | length, with these four bytes: 2 | 0: 2 | */
static HostStatus read_variable(RecordReader *reader, const RecordShape *shape, Bytes *record) {
    Bytes word = take_bytes(reader, DESCRIPTOR_SIZE);
    if (reader->failed || word.size == 0)
        return reader->failed ? HOST_FAILED : HOST_END;
    if (word.size == DESCRIPTOR_SIZE && be_get16(word.data) >= DESCRIPTOR_SIZE &&
        be_get16(word.data + 2) == 0)
        return take_record(reader, shape, be_get16(word.data) - (size_t)DESCRIPTOR_SIZE, record);
    diag_error(reader->diags, diag_file(reader->name),
               "record %zu does not start with a descriptor word, as RECFM=V requires; is this a "
               "text file?",
               reader->count);
    return HOST_FAILED;
}

static HostStatus read_binary(RecordReader *reader, const RecordShape *shape, Bytes *record) {
    reader->count++;
    if (shape->kind == RECFM_V)
        return read_variable(reader, shape, record);
    if (take_bytes(reader, 1).size == 0)
        return reader->failed ? HOST_FAILED : HOST_END;
    reader->ahead_used--;
    return take_record(reader, shape, shape->length, record);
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

static Bytes translate(RecordReader *reader, const char *chars, size_t size) {
    const uint8_t *to_ebcdic = reader->page->to_ebcdic;
    reader->record.size = 0;
    uint8_t *record = buffer_fill(&reader->record, 0, size);
    for (size_t i = 0; i < size; i++)
        record[i] = to_ebcdic[(uint8_t)chars[i]];
    return (Bytes){record, size};
}

static HostStatus read_text(RecordReader *reader, const RecordShape *shape, Bytes *record) {
    const TextLine *line = next_line(reader);
    if (reader->failed || !line)
        return reader->failed ? HOST_FAILED : HOST_END;
    bool fits = line->length <= shape->length;
    *record = translate(reader, line->chars, fits ? line->length : shape->length);
    if (!fits)
        return bad_record(reader, shape, text_position(reader->name, line, shape->length + 1),
                          "this line has %zu characters, but a record holds %zu",
                          (size_t)line->length, shape->length);
    size_t foreign = line->has_foreign ? text_find_foreign(line, 1, line->length) : 0;
    if (foreign)
        text_report_foreign(reader->name, line, foreign, reader->diags);
    return foreign ? HOST_FAILED : HOST_OK;
}

HostStatus record_reader_next(RecordReader *reader, const RecordShape *shape, Bytes *record) {
    if (reader->memory)
        return read_memory(reader, shape, record);
    bool is_binary = reader->descriptor >= 0 && !reader->stream;
    return (is_binary ? read_binary : read_text)(reader, shape, record);
}

void record_reader_free(RecordReader *reader) {
    if (!reader)
        return;
    if (reader->stream)
        text_stream_close(reader->stream);
    buffer_free(&reader->record);
    buffer_free(&reader->ahead);
    free(reader);
}
