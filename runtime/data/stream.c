/* Pads what is read, and says which records start with carriage control. */
#include "runtime/data/stream.h"

#include "runtime/carriage.h"
#include "runtime/data/data.h"
#include "runtime/data/format.h"
#include "runtime/files.h"

#include <string.h>

enum { EBCDIC_FORM_FEED = 0x0C, EBCDIC_RETURN = 0x0D, EBCDIC_LINE_FEED = 0x25 };

HostStatus stream_open(Runtime *runtime, Dcb *dcb, FileDirection direction, const char *member) {
    FileRequest request = dcb->request;
    request.direction = direction;
    if (member)
        request.member = member;
    return files_open_private(runtime, &request,
                              direction == FILE_INPUT ? &dcb->input : &dcb->output);
}

void stream_close(Runtime *runtime, OpenFile **file) {
    if (*file)
        files_close(runtime, *file);
    *file = NULL;
}

/* PC/370 programs see the ends of their lines. RECFM=T has one after the text, and a fixed record
 * has one in its last two bytes. */
static void add_line_end(Dcb *dcb, size_t text_size) {
    static const uint8_t line_end[] = {EBCDIC_RETURN, EBCDIC_LINE_FEED};
    Buffer *record = &dcb->record;
    if (text_size + sizeof line_end > record->size)
        return;
    bool follows_text = dcb->request.format.recfm & RECFM_TEXT;
    memcpy(record->data + (follows_text ? text_size : record->size - sizeof line_end), line_end,
           sizeof line_end);
}

static Bytes padded(Dcb *dcb, Bytes record, size_t size) {
    dcb->record.size = 0;
    buffer_add(&dcb->record, record.data, record.size);
    buffer_fill(&dcb->record, EBCDIC_BLANK, size - record.size);
    if (dcb->is_pc370)
        add_line_end(dcb, record.size);
    return buffer_bytes(&dcb->record);
}

HostStatus stream_read(Runtime *runtime, Dcb *dcb, Bytes *record) {
    if (dcb->has_failed || !dcb->input)
        return dcb->has_failed ? HOST_FAILED : HOST_END;
    size_t longest = format_longest_data(&dcb->request.format);
    HostStatus status = files_read(runtime, dcb->input, longest, record);
    dcb->has_failed = status == HOST_FAILED;
    if (status != HOST_OK && status != HOST_BAD_RECORD)
        return status;
    dcb->records++;
    unsigned kind = dcb_record_kind(dcb);
    size_t shortest = kind == RECFM_F ? longest : kind == RECFM_U;
    if (record->size < shortest)
        *record = padded(dcb, *record, shortest);
    return status;
}

static bool write_pc370_line(Runtime *runtime, const Dcb *dcb, Bytes line) {
    runtime->record.size = 0;
    buffer_add(&runtime->record, line.data, line.size);
    bool starts_page = line.data[0] == EBCDIC_FORM_FEED;
    if (starts_page)
        runtime->record.data[0] = codepage_default()->to_ebcdic['1'];
    return files_write(runtime, dcb->output, starts_page);
}

/* A record may hold several lines; with RECFM=T, what follows the first is not part of it. */
static bool write_pc370_lines(Runtime *runtime, const Dcb *dcb, Bytes rest) {
    do {
        const uint8_t *end = memchr(rest.data, EBCDIC_LINE_FEED, rest.size);
        Bytes line = {rest.data, end ? (size_t)(end - rest.data) + 1 : rest.size};
        if (!write_pc370_line(runtime, dcb, line))
            return false;
        rest = (Bytes){rest.data + line.size, rest.size - line.size};
    } while (!(dcb->request.format.recfm & RECFM_TEXT) &&
             memchr(rest.data, EBCDIC_LINE_FEED, rest.size));
    return true;
}

static bool write_record(Runtime *runtime, const Dcb *dcb, Bytes record) {
    if (dcb->is_pc370 && dcb->output->host.is_text && record.size > 0)
        return write_pc370_lines(runtime, dcb, record);
    uint8_t control = dcb->request.format.recfm & (RECFM_ASA | RECFM_MACHINE);
    bool is_written_back = dcb->mode == MODE_UPDAT || dcb->mode == MODE_INOUT;
    OutputRecord output = {.data = record,
                           .is_spacing = !is_written_back &&
                                         carriage_is_rendered(runtime->options.carriage, control),
                           .is_machine_code = control == RECFM_MACHINE};
    return files_write_record(runtime, dcb->output, &output);
}

bool stream_write(Runtime *runtime, Dcb *dcb, Bytes record) {
    bool is_written = write_record(runtime, dcb, record);
    dcb->has_failed |= !is_written;
    return is_written;
}

bool data_is_open_for_output(Runtime *runtime, SimAddress address) {
    const Dcb *dcb = dcb_find_open(runtime, address);
    return dcb && dcb->output && !dcb_may_read(dcb);
}

bool data_print(Runtime *runtime, SimAddress address) {
    OutputRecord record = {.data = buffer_bytes(&runtime->record),
                           .is_spacing = carriage_is_rendered(runtime->options.carriage, true)};
    return files_write_record(runtime, dcb_find(runtime, address)->output, &record);
}
