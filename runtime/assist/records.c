/* The X instructions that move records: XREAD, XPRNT, XPNCH, XGET and XPUT. */
#include "common/text.h"
#include "runtime/assist/assist.h"
#include "runtime/assist/instructions.h"
#include "runtime/carriage.h"
#include "runtime/ending.h"
#include "runtime/files.h"
#include "runtime/guest.h"

#include <string.h>

enum { PRINT_RECORD_LENGTH = 133, LONGEST_RECORD = 32760 };
enum { CC_DONE, CC_END_OF_FILE, CC_BAD_AREA, CC_CANNOT_OPEN };

static const AbendCode read_past_end = {ABEND_ASSIST, ASSIST_READ_PAST_END,
                                        "read past end of file"};

static unsigned read_record(Runtime *runtime, OpenFile *file, XOperands area) {
    size_t record_length = file->host.record_length;
    if (record_length == 0)
        record_length = area.length > CARD_COLUMNS ? area.length : CARD_COLUMNS;
    Bytes record = {0};
    if (files_read(runtime, file, record_length, &record) != HOST_OK)
        return CC_END_OF_FILE;
    guest_store_record(runtime, area.address, lesser(area.length, record_length), record);
    return CC_DONE;
}

/* Makes runtime->record of as much of the area as the file can take. */
static bool fetch_for_file(Runtime *runtime, const OpenFile *file, XOperands area, size_t longest) {
    size_t fixed = file->host.record_length;
    runtime->record.size = 0;
    return guest_fetch_record(runtime, area.address, lesser(area.length, fixed ? fixed : longest));
}

static unsigned read_card(Runtime *runtime, XOperands area) {
    OpenFile *reader = files_open(runtime, DD_READER, FILE_INPUT);
    return reader ? read_record(runtime, reader, area) : CC_END_OF_FILE;
}

void x_read(Runtime *runtime, XOperands operands) {
    if (!guest_check(runtime, operands.address, operands.length, SIM_STORE))
        return;
    if (runtime->x.reader_ended) {
        end_with_abend(runtime, read_past_end,
                       "an earlier XREAD found no more cards and set condition code 1, but the "
                       "program read again");
        return;
    }
    unsigned cc = read_card(runtime, operands);
    runtime->x.reader_ended = cc == CC_END_OF_FILE;
    guest_set_cc(runtime, cc);
}

/* Outside ASSIST, many programs put data in the first byte and print lines of any length. */
void x_print(Runtime *runtime, XOperands operands) {
    bool is_assist = under_assist(runtime);
    Buffer *line = &runtime->record;
    line->size = 0;
    size_t length = lesser(operands.length, is_assist ? PRINT_RECORD_LENGTH : LONGEST_RECORD);
    if (!guest_fetch_record(runtime, operands.address, length))
        return;
    if (is_assist && length > 0 && !carriage_is_control(line->data[0]))
        line->data[0] = EBCDIC_BLANK;
    files_write_to(runtime, DD_PRINTER, carriage_is_rendered(runtime->options.carriage, is_assist));
}

static void print_card(Runtime *runtime, XOperands area) {
    static const char prefix[] = " CARD-->";
    size_t size = sizeof prefix - 1;
    runtime->record.size = 0;
    uint8_t *start = buffer_fill(&runtime->record, 0, size);
    codepage_encode_field(runtime->options.codepage, start, size, prefix);
    if (guest_fetch_record(runtime, area.address, lesser(area.length, CARD_COLUMNS)))
        files_write_to(runtime, DD_PRINTER, carriage_is_rendered(runtime->options.carriage, true));
}

void x_punch(Runtime *runtime, XOperands operands) {
    OpenFile *punch = files_open(runtime, DD_PUNCH, FILE_OUTPUT);
    if (!punch) {
        if (is_running(runtime))
            print_card(runtime, operands);
    } else if (fetch_for_file(runtime, punch, operands, CARD_COLUMNS)) {
        if (punch->host.record_length == 0)
            buffer_fill(&runtime->record, EBCDIC_BLANK, CARD_COLUMNS - runtime->record.size);
        files_write(runtime, punch, false);
    }
}

/* XGET and XPUT. */

typedef enum { DEVICE_FILE, DEVICE_READER, DEVICE_PRINTER, DEVICE_PUNCH, DEVICE_REFUSED } Device;

static const struct {
    const char *dd_name;
    Device device;
    bool only_under_assist; /* elsewhere it is a name like any other */
} reserved_names[] = {
    {DD_READER, DEVICE_READER, false},   {"XREAD", DEVICE_READER, false},
    {DD_PRINTER, DEVICE_PRINTER, false}, {"XPRNT", DEVICE_PRINTER, false},
    {DD_PUNCH, DEVICE_PUNCH, false},     {"XPNCH", DEVICE_PUNCH, false},
    {"SYSIN", DEVICE_READER, true},      {"INPUT", DEVICE_READER, true},
    {"SYSPRINT", DEVICE_REFUSED, true},  {"SYSLIB", DEVICE_REFUSED, true},
    {"XSNAPOUT", DEVICE_REFUSED, true},  {"FT08F001", DEVICE_REFUSED, true},
};

static Device device_named(const Runtime *runtime, const char *dd_name) {
    size_t length = strspn(dd_name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@#$");
    if (length == 0 || dd_name[length] != '\0')
        return DEVICE_REFUSED;
    for (size_t i = 0; i < COUNT_OF(reserved_names); i++)
        if (strcmp(reserved_names[i].dd_name, dd_name) == 0 &&
            (under_assist(runtime) || !reserved_names[i].only_under_assist))
            return reserved_names[i].device;
    return DEVICE_FILE;
}

static unsigned transfer_with_file(Runtime *runtime, OpenFile *file, XOperands area) {
    if (file->direction == FILE_OUTPUT) {
        if (fetch_for_file(runtime, file, area, LONGEST_RECORD))
            files_write(runtime, file, false);
        return CC_DONE;
    }
    unsigned cc = read_record(runtime, file, area);
    if (cc == CC_END_OF_FILE)
        files_close(runtime, file);
    return cc;
}

static unsigned transfer_with_device(Runtime *runtime, Device device, FileDirection direction,
                                     XOperands area) {
    if (direction != (device == DEVICE_READER ? FILE_INPUT : FILE_OUTPUT))
        return CC_CANNOT_OPEN;
    if (device == DEVICE_READER)
        return read_card(runtime, area);
    (device == DEVICE_PRINTER ? x_print : x_punch)(runtime, area);
    return CC_DONE;
}

static unsigned close_named(Runtime *runtime, Device device, const char *dd_name) {
    OpenFile *file = device == DEVICE_FILE ? files_find(runtime, dd_name) : NULL;
    if (file)
        files_close(runtime, file);
    return CC_DONE;
}

static unsigned transfer(Runtime *runtime, const char *dd_name, FileDirection direction,
                         XOperands area) {
    Device device = device_named(runtime, dd_name);
    if (device == DEVICE_REFUSED)
        return CC_CANNOT_OPEN;
    if (area.length == 0)
        return close_named(runtime, device, dd_name);

    area.length = (uint32_t)lesser(area.length, LONGEST_RECORD);
    SimAccess access = direction == FILE_INPUT ? SIM_STORE : SIM_FETCH;
    if (sim_probe(runtime->sim, area.address, area.length, access) != SIM_NO_EXCEPTION)
        return CC_BAD_AREA;
    if (device != DEVICE_FILE)
        return transfer_with_device(runtime, device, direction, area);
    OpenFile *file = files_open(runtime, dd_name, direction);
    return file ? transfer_with_file(runtime, file, area) : CC_CANNOT_OPEN;
}

static void transfer_by_name_in_r1(Runtime *runtime, FileDirection direction, XOperands area) {
    uint8_t field[DD_NAME_LENGTH];
    if (!guest_fetch(runtime, guest_address_in(runtime, R_PARAMETER), field, sizeof field))
        return;
    char dd_name[DD_NAME_LENGTH + 1];
    codepage_decode_field(runtime->options.codepage, dd_name, field, sizeof field);
    guest_set_cc(runtime, transfer(runtime, dd_name, direction, area));
}

void x_get(Runtime *runtime, XOperands operands) {
    transfer_by_name_in_r1(runtime, FILE_INPUT, operands);
}

void x_put(Runtime *runtime, XOperands operands) {
    transfer_by_name_in_r1(runtime, FILE_OUTPUT, operands);
}
