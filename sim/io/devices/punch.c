/* Card punches: the 2540's punch side, and the 3525. */
#include "sim/io/device.h"

#include "common/text.h"

#include <string.h>

enum { STACKER_BITS = 0xC0, LATENCY = 100, PUNCH_TIME = 1000 };

static void write_as_text(Device *device, Bytes card) {
    Buffer line = {0};
    device_add_printed(device, &line, device_trim_blanks(card));
    buffer_add_byte(&line, '\n');
    device_write(device, buffer_bytes(&line));
    buffer_free(&line);
}

/* Channel end comes once the buffer is full, and device end once the card is punched. */
static Ending punch(Device *device) {
    uint8_t card[CARD_COLUMNS];
    memset(card, EBCDIC_BLANK, sizeof card);
    device_receive_up_to(device, card, sizeof card);
    if (device->file.is_binary)
        device_write(device, (Bytes){card, sizeof card});
    else
        write_as_text(device, (Bytes){card, sizeof card});
    return (Ending){.work = PUNCH_TIME};
}

static const DeviceCommand commands[] = {
    {0x01, STACKER_BITS, 0, "punch", punch},
    NO_OPERATION_COMMAND,
    SENSE_COMMAND(device_sense_one_byte),
    {0},
};

static const DeviceClass kind = {.commands = commands, .latency = LATENCY, .bytes_per_tick = 1};

const IoModel punch_models[] = {
    {"2540P", IO_MEDIUM_CARDS_OUT, &kind, NULL},
    {"3525", IO_MEDIUM_CARDS_OUT, &kind, NULL},
    {0},
};
