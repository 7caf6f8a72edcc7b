/* Wraps an unloaded library as TRANSMIT does, and unwraps one. */
#include "common/format/xmit.h"

#include "common/codepage.h"
#include "common/format/items.h"

#include <string.h>

/* The file is a stream of segments: length (counting itself), flags, data. */
enum {
    SEGMENT_HEADER_SIZE = 2,
    SEGMENT_DATA_SIZE = 253,
    SEGMENT_FIRST = 0x80,
    SEGMENT_LAST = 0x40,
    SEGMENT_CONTROL = 0x20,
    FILE_RECORD_SIZE = 80,
    CONTROL_NAME_SIZE = 6,
};

/* A control record is a name, then text units: key, count, and that many lengths and values. */
typedef enum {
    UNIT_DATA_SET_NAME = 0x0002,
    UNIT_DIRECTORY_BLOCKS = 0x000C,
    UNIT_BLKSIZE = 0x0030,
    UNIT_DSORG = 0x003C,
    UNIT_LRECL = 0x0042,
    UNIT_RECFM = 0x0049,
    UNIT_TO_NODE = 0x1001,
    UNIT_TO_USER = 0x1002,
    UNIT_FROM_NODE = 0x1011,
    UNIT_FROM_USER = 0x1012,
    UNIT_TIME = 0x1024,
    UNIT_UTILITY = 0x1028,
    UNIT_SIZE = 0x102C,
    UNIT_FILE_COUNT = 0x102F,
} UnitKey;

enum {
    DSORG_SEQUENTIAL = 0x4000,
    RECFM_UNDEFINED = 0xC002,
    RECFM_SPANNED = 0x4802,
    RECFM_TRANSMISSION = 0x0001,
};

static void add_segments(Buffer *out, Bytes record, uint8_t kind) {
    for (size_t done = 0; done < record.size;) {
        size_t left = record.size - done;
        size_t size = left < SEGMENT_DATA_SIZE ? left : SEGMENT_DATA_SIZE;
        buffer_add_byte(out, (uint8_t)(size + SEGMENT_HEADER_SIZE));
        buffer_add_byte(out, (uint8_t)(kind | (done == 0 ? SEGMENT_FIRST : 0) |
                                       (size == left ? SEGMENT_LAST : 0)));
        buffer_add(out, record.data + done, size);
        done += size;
    }
}

static void add_ebcdic(Buffer *record, const char *text) {
    size_t size = strlen(text);
    codepage_encode_field(codepage_default(), buffer_fill(record, 0, size), size, text);
}

static void add_key(Buffer *record, UnitKey key, size_t value_count) {
    buffer_add_be(record, 2, key);
    buffer_add_be(record, 2, value_count);
}

static void add_text_value(Buffer *record, const char *text) {
    buffer_add_be(record, 2, strlen(text));
    add_ebcdic(record, text);
}

static void add_text(Buffer *record, UnitKey key, const char *text) {
    add_key(record, key, 1);
    add_text_value(record, text);
}

static void add_number(Buffer *record, UnitKey key, size_t size, uint64_t value) {
    add_key(record, key, 1);
    buffer_add_be(record, 2, size);
    buffer_add_be(record, size, value);
}

static void send_control(Buffer *out, Buffer *record) {
    add_segments(out, buffer_bytes(record), SEGMENT_CONTROL);
    buffer_free(record);
}

static void write_header(Buffer *out, time_t date) {
    char digits[sizeof "yyyymmddhhmmss"];
    struct tm parts;
    bool is_dated =
        gmtime_r(&date, &parts) && strftime(digits, sizeof digits, "%Y%m%d%H%M%S", &parts);
    Buffer record = {0};
    add_ebcdic(&record, "INMR01");
    add_number(&record, UNIT_LRECL, 4, FILE_RECORD_SIZE);
    add_text(&record, UNIT_FROM_NODE, ITEMS_PRODUCER);
    add_text(&record, UNIT_FROM_USER, ITEMS_PRODUCER);
    add_text(&record, UNIT_TO_NODE, ITEMS_PRODUCER);
    add_text(&record, UNIT_TO_USER, ITEMS_PRODUCER);
    add_text(&record, UNIT_TIME, is_dated ? digits : "19700101000000");
    add_number(&record, UNIT_FILE_COUNT, 1, 1);
    send_control(out, &record);
}

static Buffer start_description(const char *utility, UnloadSpace space) {
    Buffer record = {0};
    add_ebcdic(&record, "INMR02");
    buffer_add_be(&record, 4, 1); /* the number of the file */
    add_text(&record, UNIT_UTILITY, utility);
    add_number(&record, UNIT_SIZE, 4, space.bytes);
    return record;
}

static void describe_library(Buffer *out, UnloadSpace space) {
    Buffer record = start_description("IEBCOPY", space);
    add_number(&record, UNIT_DIRECTORY_BLOCKS, 3, space.directory_blocks);
    add_number(&record, UNIT_LRECL, 4, 0);
    add_number(&record, UNIT_DSORG, 2, UNLOAD_DSORG_PARTITIONED);
    add_number(&record, UNIT_BLKSIZE, 4, space.block_size);
    add_number(&record, UNIT_RECFM, 2, RECFM_UNDEFINED);
    add_key(&record, UNIT_DATA_SET_NAME, 2);
    add_text_value(&record, ITEMS_PRODUCER);
    add_text_value(&record, "LOADLIB");
    send_control(out, &record);
}

static void describe_unload(Buffer *out, UnloadSpace space) {
    Buffer record = start_description("INMCOPY", space);
    add_number(&record, UNIT_LRECL, 4, UNLOAD_COUNT_SIZE + space.block_size + DESCRIPTOR_SIZE);
    add_number(&record, UNIT_DSORG, 2, DSORG_SEQUENTIAL);
    add_number(&record, UNIT_BLKSIZE, 4,
               UNLOAD_COUNT_SIZE + space.block_size + 2 * DESCRIPTOR_SIZE);
    add_number(&record, UNIT_RECFM, 2, RECFM_SPANNED);
    send_control(out, &record);
}

static void announce_data(Buffer *out, UnloadSpace space) {
    Buffer record = {0};
    add_ebcdic(&record, "INMR03");
    add_number(&record, UNIT_SIZE, 4, space.bytes);
    add_number(&record, UNIT_LRECL, 4, FILE_RECORD_SIZE);
    add_number(&record, UNIT_DSORG, 2, DSORG_SEQUENTIAL);
    add_number(&record, UNIT_RECFM, 2, RECFM_TRANSMISSION);
    send_control(out, &record);
}

void xmit_write(const Records *unload, UnloadSpace space, time_t date, Buffer *out) {
    size_t start = out->size;
    write_header(out, date);
    describe_library(out, space);
    describe_unload(out, space);
    announce_data(out, space);
    for (size_t i = 0; i < records_count(unload); i++)
        add_segments(out, records_get(unload, i), 0);

    Buffer trailer = {0};
    add_ebcdic(&trailer, "INMR06");
    send_control(out, &trailer);
    size_t partial = (out->size - start) % FILE_RECORD_SIZE;
    buffer_fill(out, EBCDIC_BLANK, partial ? FILE_RECORD_SIZE - partial : 0);
}

static bool has_name(Bytes record, size_t at, const char *name) {
    uint8_t wanted[CONTROL_NAME_SIZE];
    codepage_encode_field(codepage_default(), wanted, sizeof wanted, name);
    return record.size >= at + sizeof wanted && !memcmp(record.data + at, wanted, sizeof wanted);
}

/* The length byte before it may have become two. */
static bool has_converted_start(Bytes contents, const char *start) {
    size_t size = strlen(start);
    for (size_t at = 1; at <= 2 && at + size <= contents.size; at++)
        if (memcmp(contents.data + at, start, size) == 0)
            return true;
    return false;
}

/* The first flags and name, translated to ASCII, or taken for Latin-1 and saved as UTF-8. */
static bool is_converted(Bytes contents) {
    return has_converted_start(contents, "\\INMR01") ||
           has_converted_start(contents, "\303\240\303\211\303\225\303\224\303\231");
}

bool xmit_recognize(Bytes contents) {
    return has_name(contents, SEGMENT_HEADER_SIZE, "INMR01") || is_converted(contents);
}

typedef struct {
    FormatReader at;
    Bytes contents;
    size_t next;
    Buffer record;
    bool is_control;
} XmitReader;

static bool read_record(XmitReader *reader) {
    reader->at.number++;
    reader->record.size = 0;
    for (bool is_first = true;; is_first = false) {
        const uint8_t *segment = reader->contents.data + reader->next;
        size_t left = reader->contents.size - reader->next;
        if (left < SEGMENT_HEADER_SIZE || segment[0] > left)
            return READER_REFUSE(&reader->at, "the file is cut short: it has no INMR06 trailer");
        if (segment[0] < SEGMENT_HEADER_SIZE || is_first != !!(segment[1] & SEGMENT_FIRST))
            return READER_REFUSE(&reader->at,
                                 "the segment at byte %zu is damaged; was the file transferred "
                                 "as text?",
                                 reader->next);
        if (is_first)
            reader->is_control = segment[1] & SEGMENT_CONTROL;
        buffer_add(&reader->record, segment + SEGMENT_HEADER_SIZE,
                   segment[0] - (size_t)SEGMENT_HEADER_SIZE);
        reader->next += segment[0];
        if (segment[1] & SEGMENT_LAST)
            return true;
    }
}

static bool read_records(XmitReader *reader, Records *unload) {
    bool in_library = false;
    bool at_file_start = false;
    while (read_record(reader)) {
        Bytes record = buffer_bytes(&reader->record);
        if (reader->is_control) {
            if (has_name(record, 0, "INMR06"))
                return records_count(unload) ||
                       READER_REFUSE(&reader->at, "the file ends without having held a library");
            at_file_start = true;
            continue;
        }
        if (at_file_start)
            in_library = records_count(unload) == 0 && unload_is_first_record(record);
        at_file_start = false;
        if (in_library)
            records_add(unload, record.data, record.size);
    }
    return false;
}

bool xmit_read(Records *unload, const char *file, Bytes contents, Diagnostics *diags) {
    XmitReader reader = {.at = {.file = file, .diags = diags, .unit = "XMIT record"},
                         .contents = contents};
    if (is_converted(contents)) {
        reader.at.number = 1;
        return READER_REFUSE(&reader.at, "it was converted as text; transfer it again, in binary");
    }
    bool ok = read_records(&reader, unload);
    buffer_free(&reader.record);
    return ok;
}
