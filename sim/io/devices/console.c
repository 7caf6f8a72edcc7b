/* Console typewriters: the 1052 and the 3215. A line that is typed before the program reads one
 * presses the request key, once, and waits for the read. */
#include "sim/io/device.h"

#include <string.h>

enum { LATENCY = 1000, LONGEST_LINE = 1024, LONGEST_WRITE = 0xFFFF };
enum { CARRIER_RETURN = 0x08, EBCDIC_NEW_LINE = 0x15, EBCDIC_LINE_FEED = 0x25 };

static const char INTERRUPT_LINE[] = "~interrupt";

typedef struct {
    uint8_t line[LONGEST_LINE];
    size_t size;
    bool has_line, has_requested, has_ended;
    bool is_mid_line; /* the carrier is away from the margin */
    uint8_t message[LONGEST_WRITE];
} Console;

static bool is_interrupt_line(const Device *device, Bytes line) {
    uint8_t wanted[sizeof INTERRUPT_LINE - 1];
    codepage_encode_field(device->file.page, wanted, sizeof wanted, INTERRUPT_LINE);
    return line.size == sizeof wanted && memcmp(line.data, wanted, sizeof wanted) == 0;
}

/* Returns false if no line came for the program. */
static bool get_line(Device *device) {
    Console *console = device->state;
    if (console->has_line || console->has_ended)
        return console->has_line;
    Bytes line;
    console->has_ended = device_read(device, LONGEST_LINE, &line) != IO_READ_DONE;
    if (console->has_ended)
        return false;
    if (device->file.is_ready) /* the terminal has echoed a newline */
        console->is_mid_line = false;
    line = device_trim_blanks(line);
    if (is_interrupt_line(device, line)) {
        device_press_interrupt_key(device);
        return false;
    }
    memcpy(console->line, line.data, line.size);
    console->size = line.size;
    console->has_line = true;
    return true;
}

static bool attend(Device *device, bool may_request) {
    Console *console = device->state;
    if (!get_line(device) || console->has_requested || !may_request)
        return false;
    console->has_requested = true;
    return true;
}

static void end_line(Device *device) {
    Console *console = device->state;
    if (console->is_mid_line)
        device_write(device, (Bytes){(const uint8_t *)"\n", 1});
    console->is_mid_line = false;
}

static Ending read_line(Device *device) {
    Console *console = device->state;
    if (!get_line(device)) {
        if (console->has_ended)
            device_stop_run(device, IO_STOP_NO_INPUT);
        return (Ending){.is_put_off = true};
    }
    device_send(device, (Bytes){console->line, console->size});
    console->has_line = console->has_requested = false;
    end_line(device);
    return (Ending){0};
}

static Ending type(Device *device) {
    Console *console = device->state;
    size_t size = device_receive_up_to(device, console->message, sizeof console->message);
    Buffer text = {0};
    for (const uint8_t *at = console->message; at < console->message + size; at++) {
        if (*at == EBCDIC_NEW_LINE || *at == EBCDIC_LINE_FEED)
            buffer_add_byte(&text, '\n');
        else
            device_add_printed(device, &text, (Bytes){at, 1});
    }
    if (device->code & CARRIER_RETURN)
        buffer_add_byte(&text, '\n');
    if (text.size > 0)
        console->is_mid_line = text.data[text.size - 1] != '\n';
    device_write(device, buffer_bytes(&text));
    buffer_free(&text);
    return (Ending){0};
}

static const DeviceCommand commands[] = {
    {0x01, 0, 0, "write", type},
    {0x09, 0, 0, "write and return", type},
    {0x0A, 0, 0, "read", read_line},
    {0x0B, 0, COMMAND_IMMEDIATE, "sound the alarm", device_do_nothing},
    NO_OPERATION_COMMAND,
    SENSE_COMMAND(device_sense_one_byte),
    {0},
};

static const DeviceClass kind = {.commands = commands,
                                 .state_size = sizeof(Console),
                                 .latency = LATENCY,
                                 .bytes_per_tick = 1,
                                 .save = end_line,
                                 .attend = attend};

const IoModel console_models[] = {
    {"1052", IO_MEDIUM_CONSOLE, &kind, NULL},
    {"3215", IO_MEDIUM_CONSOLE, &kind, NULL},
    {0},
};
