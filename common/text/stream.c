/* Splits a stream of bytes into lines. */
#include "common/text.h"

#include "common/text/columns.h"
#include "common/text/encoding.h"
#include "common/utf8.h"

#include <string.h>

enum { CHUNK_SIZE = 16384, LONGEST_LINE = 1 << 20, LONGEST_EBCDIC_LINE = 256, SEARCH_STEP = 256 };
enum { STRAY_NULS = 2, BYTES_PER_STRAY_NUL = 32, MOST_NULS_IN_LINE = 132 };
enum { CONTROL_Z = 0x1A, EBCDIC_NEW_LINE = 0x15, EBCDIC_LINE_FEED = 0x25, END_OF_INPUT = -1 };

struct TextStream {
    char *name;
    TextReadFunction *read;
    void *context;
    const CodePage *page;
    Diagnostics *diags;
    Encoding encoding;
    bool started, at_end, failed;
    bool has_records; /* 80 bytes to a line, with no line ends */
    Buffer window;    /* read but not yet returned, from `next` on */
    size_t next;
    Buffer wide; /* UTF-16 or UTF-32 that has yet to reach the window */
    Columns columns;
    TextLine line;
    uint32_t lines_read;
    size_t bytes_read, controls; /* the second in lines that hold a NUL */
};

TextStream *text_stream_open(const char *name, TextReadFunction *read, void *context,
                             const CodePage *page, Diagnostics *diags) {
    TextStream *stream = mem_alloc(sizeof *stream);
    *stream = (TextStream){
        .name = mem_strdup(name), .read = read, .context = context, .page = page, .diags = diags};
    return stream;
}

void text_stream_close(TextStream *stream) {
    if (!stream)
        return;
    free(stream->name);
    buffer_free(&stream->window);
    buffer_free(&stream->wide);
    columns_free(&stream->columns);
    free(stream);
}

bool text_stream_failed(const TextStream *stream) {
    return stream->failed;
}

PRINTF_LIKE(3, 4) static bool fail(TextStream *stream, uint32_t line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Position position = {.file = stream->name, .line = line};
    diag_vreport(stream->diags, SEVERITY_ERROR, NULL, position, format, arguments);
    va_end(arguments);
    stream->failed = true;
    return false;
}

static void drop_front(Buffer *buffer, size_t size) {
    if (size == 0)
        return;
    buffer->size -= size;
    memmove(buffer->data, buffer->data + size, buffer->size);
}

static void convert_wide(TextStream *stream) {
    drop_front(&stream->wide,
               encoding_add_wide(&stream->encoding, &stream->window, buffer_bytes(&stream->wide)));
}

static bool read_more(TextStream *stream) {
    if (stream->at_end)
        return false;
    drop_front(&stream->window, stream->next);
    stream->next = 0;
    Buffer *into = stream->encoding.unit_size > 1 ? &stream->wide : &stream->window;
    uint8_t chunk[CHUNK_SIZE];
    size_t size = stream->read(stream->context, chunk, sizeof chunk);
    buffer_add(into, chunk, size);
    stream->at_end = size == 0;
    if (into == &stream->wide)
        convert_wide(stream);
    return size > 0;
}

static size_t available(const TextStream *stream) {
    return stream->window.size - stream->next;
}

static int peek(TextStream *stream, size_t ahead) {
    while (available(stream) <= ahead)
        if (!read_more(stream))
            return END_OF_INPUT;
    return stream->window.data[stream->next + ahead];
}

static bool is_line_feed(const TextStream *stream, int byte) {
    return stream->encoding.ebcdic ? byte == EBCDIC_NEW_LINE || byte == EBCDIC_LINE_FEED
                                   : byte == '\n';
}

static bool is_line_end(const TextStream *stream, int byte) {
    return byte == '\r' || is_line_feed(stream, byte);
}

/* Records may hold the bytes of a line end as data, so one such byte proves nothing. */
static bool ebcdic_has_line_ends(TextStream *stream) {
    size_t ends = 0;
    size_t length = 0;
    for (size_t i = 0; i < CHUNK_SIZE && peek(stream, i) != END_OF_INPUT; i++) {
        length = is_line_feed(stream, peek(stream, i)) ? 0 : length + 1;
        ends += length == 0;
        if (length > LONGEST_EBCDIC_LINE)
            return false;
    }
    return ends > 0 && (length == 0 || !stream->at_end || available(stream) % CARD_COLUMNS != 0);
}

/* A transfer in record mode leaves ASCII cards end to end. */
static bool is_ascii_cards(const TextStream *stream) {
    Bytes start = buffer_bytes(&stream->window);
    if (start.size < 2 * CARD_COLUMNS || (stream->at_end && start.size % CARD_COLUMNS != 0))
        return false;
    size_t padded = 0;
    for (size_t i = 0; i < start.size; i++) {
        if (start.data[i] < ' ' || start.data[i] > '~')
            return false;
        padded += i % CARD_COLUMNS == 70 && start.data[i] == ' ';
    }
    return 2 * padded > start.size / CARD_COLUMNS;
}

static void start(TextStream *stream) {
    stream->started = true;
    /* Stop at a line end, so that someone typing at a terminal is not kept waiting. */
    while (read_more(stream) && stream->window.size < CHUNK_SIZE &&
           !memchr(stream->window.data, '\n', stream->window.size))
        continue;
    stream->encoding = encoding_detect(buffer_bytes(&stream->window));
    if (stream->encoding.not_text) {
        fail(stream, 0, "this is %s, not plain text", stream->encoding.not_text);
    } else if (stream->encoding.unit_size > 1) {
        buffer_add(&stream->wide, stream->window.data, stream->window.size);
        stream->window.size = 0;
        convert_wide(stream);
    } else {
        stream->has_records =
            stream->encoding.ebcdic ? !ebcdic_has_line_ends(stream) : is_ascii_cards(stream);
    }
}

static Bytes take(TextStream *stream, size_t length, size_t skipped) {
    Bytes taken = {stream->window.data + stream->next, length};
    stream->next += length + skipped;
    return taken;
}

static bool next_record(TextStream *stream, Bytes *record) {
    if (peek(stream, CARD_COLUMNS - 1) != END_OF_INPUT) {
        *record = take(stream, CARD_COLUMNS, 0);
        return true;
    }
    if (available(stream) == 1 && peek(stream, 0) == CONTROL_Z)
        return false;
    return fail(stream, 0,
                "this is %s text whose record ends were lost: it has no line ends, and its size is "
                "not a multiple of 80; transfer it again as text, or as fixed 80-byte records",
                stream->encoding.ebcdic ? "EBCDIC" : "ASCII");
}

/* The offset of the first line end from `at` on; or if there is none, the size. */
static size_t find_line_end(const TextStream *stream, const uint8_t *text, size_t at, size_t size) {
    if (stream->encoding.ebcdic) {
        while (at < size && !is_line_end(stream, text[at]))
            at++;
        return at;
    }
    /* In short steps, since a file whose lines end in CR has no line feed to stop at. */
    for (size_t step = 0; at < size; at += step) {
        step = size - at < SEARCH_STEP ? size - at : SEARCH_STEP;
        const uint8_t *feed = memchr(text + at, '\n', step);
        const uint8_t *end = memchr(text + at, '\r', feed ? (size_t)(feed - text) - at : step);
        if (end || feed)
            return (size_t)((end ? end : feed) - text);
    }
    return size;
}

static size_t line_length(TextStream *stream) {
    size_t length = 0;
    do {
        const uint8_t *line = stream->window.data + stream->next;
        length = find_line_end(stream, line, length, available(stream));
        if (length < available(stream))
            return length;
    } while (length <= LONGEST_LINE && read_more(stream));
    return length;
}

/* CR CR LF is a CRLF file converted to CRLF once more. */
static size_t line_end_size(TextStream *stream, size_t at) {
    int first = peek(stream, at);
    if (first != '\r')
        return first != END_OF_INPUT;
    if (is_line_feed(stream, peek(stream, at + 1)))
        return 2;
    return peek(stream, at + 1) == '\r' && is_line_feed(stream, peek(stream, at + 2)) ? 3 : 1;
}

/* DOS and CP/M end a file with Ctrl-Z, and may fill its last block with more of them or NULs. */
static size_t without_padding(TextStream *stream, size_t length, size_t end_size) {
    size_t kept = length;
    while (kept > 0 && (peek(stream, kept - 1) == CONTROL_Z || peek(stream, kept - 1) == '\0'))
        kept--;
    return kept < length && peek(stream, length + end_size) == END_OF_INPUT ? kept : length;
}

/* Old sources have the odd NUL, from a worn tape, and printed output has them where a field was not
 * filled. A binary file has control bytes throughout, and a damaged one a block of NULs. */
static bool is_binary(TextStream *stream, Bytes line) {
    stream->bytes_read += line.size;
    if (stream->encoding.ebcdic || !memchr(line.data, '\0', line.size))
        return false;
    size_t nuls = 0;
    for (size_t i = 0; i < line.size; i++) {
        nuls += line.data[i] == '\0';
        stream->controls += line.data[i] < ' ' && line.data[i] != '\t';
    }
    return nuls > MOST_NULS_IN_LINE ||
           stream->controls > STRAY_NULS + stream->bytes_read / BYTES_PER_STRAY_NUL;
}

static bool refuse_binary(TextStream *stream) {
    return fail(stream, stream->lines_read + 1,
                "this line holds NUL bytes, so the file is binary or damaged, not text");
}

static bool next_line(TextStream *stream, Bytes *line) {
    size_t length = line_length(stream);
    if (length > LONGEST_LINE && is_binary(stream, take(stream, length, 0)))
        return refuse_binary(stream);
    if (length > LONGEST_LINE)
        return fail(stream, stream->lines_read + 1, "this line is longer than %d bytes",
                    LONGEST_LINE);
    size_t end_size = line_end_size(stream, length);
    size_t kept = without_padding(stream, length, end_size);
    *line = take(stream, kept, length - kept + end_size);
    if (is_binary(stream, *line))
        return refuse_binary(stream);
    return kept > 0 || length == 0;
}

/* Most lines are printable ASCII up to a line feed, and can be used where they lie. */
static bool take_plain_line(TextStream *stream) {
    if (stream->encoding.ebcdic || stream->has_records)
        return false;
    uint8_t *line = stream->window.data + stream->next;
    size_t length = utf8_printable_ascii_prefix((Bytes){line, available(stream)});
    if (length == available(stream) || length > LONGEST_LINE || line[length] != '\n')
        return false;
    stream->next += length + 1;
    stream->bytes_read += length;
    while (length > 0 && line[length - 1] == ' ')
        length--;
    line[length] = '\0';
    stream->line =
        (TextLine){.chars = (char *)line, .utf8 = (char *)line, .length = (uint32_t)length};
    return true;
}

static bool take_any_line(TextStream *stream) {
    Bytes bytes = {0};
    if (!(stream->has_records ? next_record(stream, &bytes) : next_line(stream, &bytes)))
        return false;
    stream->line = stream->encoding.ebcdic
                       ? columns_from_ebcdic(&stream->columns, bytes, stream->page)
                       : columns_from_host(&stream->columns, bytes);
    return true;
}

const TextLine *text_stream_next(TextStream *stream) {
    if (!stream->started)
        start(stream);
    if (stream->failed)
        return NULL;
    if (peek(stream, 0) == END_OF_INPUT) {
        if (stream->wide.size > 1 || (stream->wide.size && stream->wide.data[0] != CONTROL_Z))
            fail(stream, stream->lines_read, "the file ends in the middle of a character");
        return NULL;
    }
    if (!take_plain_line(stream) && !take_any_line(stream))
        return NULL;
    stream->line.number = ++stream->lines_read & TEXT_LAST_LINE_NUMBER;
    return &stream->line;
}
