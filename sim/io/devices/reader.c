/* Card readers: the 2540's read side, and the 3505. */
#include "sim/io/device.h"

#include "common/text.h"

#include <string.h>

enum { STACKER_BITS = 0xC0, FEED_TIME = 500 };

typedef struct {
    uint8_t card[CARD_COLUMNS];
    bool has_card;    /* in the buffer: it has been read, but the next has not been fed */
    bool has_run_out; /* and the program has been told */
} Reader;

static bool accepts(Device *device) {
    const Reader *reader = device->state;
    if (!reader->has_run_out || device->command->flags & COMMAND_KEEPS_SENSE)
        return true;
    device_check(device, SENSE_INTERVENTION_REQUIRED, "the reader has no more cards");
    return false;
}

static bool fill_buffer(Device *device) {
    Reader *reader = device->state;
    Bytes card;
    if (!reader->has_card && device_read(device, CARD_COLUMNS, &card) == IO_READ_DONE) {
        memcpy(reader->card, card.data, CARD_COLUMNS);
        reader->has_card = true;
    }
    return reader->has_card;
}

/* The end-of-file key is down, so the read after the last card gives unit exception. */
static Ending read_card(Device *device) {
    Reader *reader = device->state;
    reader->has_run_out = !fill_buffer(device);
    if (reader->has_run_out)
        return (Ending){.status = UNIT_EXCEPTION};
    device_send(device, (Bytes){reader->card, CARD_COLUMNS});
    return (Ending){0};
}

static Ending read_and_feed(Device *device) {
    Ending ending = read_card(device);
    ((Reader *)device->state)->has_card = false;
    return ending;
}

static Ending feed(Device *device) {
    fill_buffer(device);
    ((Reader *)device->state)->has_card = false;
    return (Ending){.work = FEED_TIME};
}

static const DeviceCommand commands[] = {
    {0xC2, 0, 0, "read without feeding", read_card},
    {0x02, STACKER_BITS, 0, "read", read_and_feed},
    {0x23, STACKER_BITS, COMMAND_IMMEDIATE, "feed", feed},
    NO_OPERATION_COMMAND,
    SENSE_COMMAND(device_sense_one_byte),
    {0},
};

static const DeviceClass kind = {.commands = commands,
                                 .state_size = sizeof(Reader),
                                 .latency = FEED_TIME,
                                 .bytes_per_tick = 1,
                                 .accepts = accepts};

const IoModel reader_models[] = {
    {"2540R", IO_MEDIUM_CARDS_IN, &kind, NULL},
    {"3505", IO_MEDIUM_CARDS_IN, &kind, NULL},
    {0},
};
