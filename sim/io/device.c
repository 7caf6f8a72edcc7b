/* What all devices share: finding a command, sense bytes, and the way to the host. */
#include "common/utf8.h"
#include "sim/io/channel.h"

const DeviceCommand *device_find_command(const Device *device, uint8_t code) {
    for (const DeviceCommand *row = device->model->kind->commands; row->name; row++)
        if ((code & ~row->modifiers) == row->code)
            return row;
    return NULL;
}

void device_set_sense(Device *device, SenseBit bit) {
    device->sense[bit >> 8] |= (uint8_t)bit;
}

Ending device_check(Device *device, SenseBit bit, const char *cause) {
    device_set_sense(device, bit);
    io_report_check(unit_of(device), cause);
    return (Ending){.status = UNIT_CHECK};
}

void device_stop_run(Device *device, IoStop reason) {
    Io *io = unit_of(device)->io;
    if (io->stop == IO_GOING)
        io->stop = reason;
}

IoRead device_read(Device *device, size_t size, Bytes *record) {
    IoRead result = device->file.read(device->file.context, size, record);
    if (result == IO_READ_FAILED)
        device_stop_run(device, IO_STOP_HOST);
    return result;
}

bool device_write(Device *device, Bytes bytes) {
    bool written = device->file.write(device->file.context, bytes);
    if (!written)
        device_stop_run(device, IO_STOP_HOST);
    return written;
}

void device_add_printed(const Device *device, Buffer *out, Bytes ebcdic) {
    for (size_t i = 0; i < ebcdic.size; i++) {
        uint8_t character = device->file.page->to_latin1[ebcdic.data[i]];
        buffer_add_utf8(out, latin1_is_graphic(character) ? character : ' ');
    }
}

Bytes device_trim_blanks(Bytes ebcdic) {
    while (ebcdic.size > 0 && ebcdic.data[ebcdic.size - 1] <= EBCDIC_BLANK)
        ebcdic.size--;
    return ebcdic;
}

Ending device_do_nothing(Device *device) {
    (void)device;
    return (Ending){0};
}

Ending device_sense_one_byte(Device *device) {
    device_send(device, (Bytes){device->sense, 1});
    return (Ending){0};
}
