/* Line printers: the 1403 and the 3211. Paper is text: a newline for each line spaced, a form feed
 * for each new page that a skip reaches, and a carriage return before an overprint.
 *
 * A command's high five bits are the movement: 0 to 3 lines, or 16 and a channel to skip to. */
#include "sim/io/device.h"

#include <string.h>

enum { LATENCY = 100, PRINT_TIME = 500, WIDEST_LINE = 150, LONGEST_FORM = 180 };
enum { MOVEMENT_SHIFT = 3, SPACE_BITS = 0x18, SKIP_BITS = 0x78, CHANNEL_BITS = 0x0F };
enum { SKIP = 0x80, LAST_CHANNEL = 12, CHANNEL_9 = 9, FCB_LAST_LINE = 0x10, FCB_INDEXING = 0x80 };
enum { SENSE_LOAD_CHECK = SENSE_BIT(0, 0x02), SENSE_CHANNEL_9 = SENSE_BIT(0, 0x01) };
enum { ONLY_3211 = COMMAND_OWN_FLAG, SKIPS = COMMAND_OWN_FLAG << 1 };

typedef struct {
    size_t width, sense_size, character_set_size;
    bool is_3211;
} Traits;

/* The carriage tape, or the 3211's forms control buffer. */
typedef struct {
    uint8_t channels[LONGEST_FORM]; /* the one punched at each line, or 0 */
    size_t length;
} Form;

typedef struct {
    Form form;
    size_t line; /* from 0 */
    bool senses_overflow;
    bool has_printed; /* on this line */
    Buffer text;
} Printer;

static const Form STANDARD_FORM = {.channels = {[0] = 1,
                                                [6] = 2,
                                                [12] = 3,
                                                [18] = 4,
                                                [24] = 5,
                                                [30] = 6,
                                                [36] = 7,
                                                [42] = 8,
                                                [48] = 10,
                                                [54] = 11,
                                                [60] = 12,
                                                [62] = 9},
                                   .length = 66};

static const Traits *traits_of(const Device *device) {
    return device->model->traits;
}

static bool open_printer(Device *device, Diagnostics *diags) {
    (void)diags;
    Printer *printer = device->state;
    printer->form = STANDARD_FORM;
    printer->senses_overflow = device->file.senses_overflow;
    return true;
}

static unsigned movement_of(const Device *device) {
    return device->code >> MOVEMENT_SHIFT & CHANNEL_BITS;
}

static bool accepts(Device *device) {
    unsigned flags = device->command->flags;
    if (flags & ONLY_3211 && !traits_of(device)->is_3211)
        device_check(device, SENSE_COMMAND_REJECT, "only a 3211 has this command");
    else if (flags & SKIPS && (movement_of(device) == 0 || movement_of(device) > LAST_CHANNEL))
        device_check(device, SENSE_COMMAND_REJECT, "a skip must be to a channel from 1 to 12");
    else
        return true;
    return false;
}

static uint8_t space(Device *device, unsigned lines) {
    Printer *printer = device->state;
    uint8_t status = 0;
    for (; lines > 0; lines--) {
        buffer_add_byte(&printer->text, '\n');
        printer->has_printed = false;
        printer->line = (printer->line + 1) % printer->form.length;
        unsigned channel = printer->senses_overflow ? printer->form.channels[printer->line] : 0;
        if (channel == LAST_CHANNEL)
            status |= UNIT_EXCEPTION;
        else if (channel == CHANNEL_9)
            status |= device_check(device, SENSE_CHANNEL_9, "the form reached channel 9").status;
    }
    return status;
}

static void move_to(Printer *printer, size_t line) {
    if (line <= printer->line) {
        buffer_add_text(&printer->text, printer->has_printed ? "\n\f" : "\f");
        printer->line = 0;
    }
    buffer_fill(&printer->text, '\n', line - printer->line);
    printer->line = line;
    printer->has_printed = false;
}

/* The carriage stays where it is if it is at the channel and nothing has been printed there. */
static uint8_t skip(Device *device, unsigned channel) {
    Printer *printer = device->state;
    const Form *form = &printer->form;
    if (form->channels[printer->line] == channel && !printer->has_printed)
        return 0;
    for (size_t distance = 1; distance <= form->length; distance++) {
        size_t line = (printer->line + distance) % form->length;
        if (form->channels[line] == channel) {
            move_to(printer, line);
            return 0;
        }
    }
    return device_check(device, SENSE_DATA_CHECK, "the form has no such channel").status;
}

static Ending move_paper(Device *device) {
    Printer *printer = device->state;
    uint8_t status = (device->code & SKIP ? skip : space)(device, movement_of(device));
    device_write(device, buffer_bytes(&printer->text));
    printer->text.size = 0;
    return (Ending){.work = PRINT_TIME, .late_status = status};
}

static Ending print(Device *device) {
    Printer *printer = device->state;
    uint8_t line[WIDEST_LINE];
    size_t size = device_receive_up_to(device, line, traits_of(device)->width);
    Bytes visible = device_trim_blanks((Bytes){line, size});
    if (printer->has_printed && visible.size > 0)
        buffer_add_byte(&printer->text, '\r');
    device_add_printed(device, &printer->text, visible);
    printer->has_printed = true;
    return move_paper(device);
}

/* Each byte is a line's channel, and one also has the flag that ends the form. */
static Ending load_form(Device *device) {
    Printer *printer = device->state;
    Form form = {0};
    uint8_t byte = 0;
    for (bool is_first = true; form.length < LONGEST_FORM; is_first = false) {
        if (device_receive_up_to(device, &byte, 1) == 0)
            break;
        if (is_first && byte & FCB_INDEXING)
            continue;
        if ((byte & CHANNEL_BITS) > LAST_CHANNEL)
            return device_check(device, SENSE_LOAD_CHECK, "the FCB names a channel above 12");
        form.channels[form.length++] = byte & CHANNEL_BITS;
        if (byte & FCB_LAST_LINE && form.length > 1) /* on line 1 it asks for 8 lines an inch */
            break;
    }
    if (form.length < 2 || !(byte & FCB_LAST_LINE))
        return device_check(device, SENSE_LOAD_CHECK, "the FCB does not mark its last line");
    printer->form = form;
    printer->line = 0;
    printer->senses_overflow = true;
    return (Ending){0};
}

/* Every character of the code page prints, whatever train the program says is mounted. */
static Ending load_character_set(Device *device) {
    uint8_t byte;
    for (size_t i = 0; i < traits_of(device)->character_set_size; i++)
        device_receive_up_to(device, &byte, 1);
    return (Ending){0};
}

static Ending sense(Device *device) {
    device_send(device, (Bytes){device->sense, traits_of(device)->sense_size});
    return (Ending){0};
}

static void save(Device *device) {
    Printer *printer = device->state;
    if (printer->has_printed)
        device_write(device, (Bytes){(const uint8_t *)"\n", 1});
    printer->has_printed = false;
}

static void close_printer(Device *device) {
    buffer_free(&((Printer *)device->state)->text);
}

static void unshare(Device *device) {
    Printer *printer = device->state;
    Bytes text = buffer_bytes(&printer->text);
    printer->text = (Buffer){0};
    buffer_add(&printer->text, text.data, text.size);
}

static const DeviceCommand commands[] = {
    NO_OPERATION_COMMAND,
    SENSE_COMMAND(sense),
    {0x73, 0, COMMAND_IMMEDIATE, "block data check", device_do_nothing},
    {0x7B, 0, COMMAND_IMMEDIATE, "allow data check", device_do_nothing},
    {0xEB, 0, COMMAND_IMMEDIATE, "allow buffer loading", device_do_nothing},
    {0xF3, 0x08, 0, "load character set", load_character_set},
    {0x63, 0, ONLY_3211, "load forms control buffer", load_form},
    {0x43, 0, ONLY_3211 | COMMAND_IMMEDIATE, "fold", device_do_nothing},
    {0x23, 0, ONLY_3211 | COMMAND_IMMEDIATE, "unfold", device_do_nothing},
    {0x6B, 0, ONLY_3211 | COMMAND_IMMEDIATE, "raise cover", device_do_nothing},
    {0x01, 0, 0, "print without spacing", print},
    {0x01, SPACE_BITS, 0, "print and space", print},
    {0x81, SKIP_BITS, SKIPS, "print and skip", print},
    {0x03, SPACE_BITS, COMMAND_IMMEDIATE, "space", move_paper},
    {0x83, SKIP_BITS, SKIPS | COMMAND_IMMEDIATE, "skip", move_paper},
    {0},
};

static const DeviceClass kind = {.commands = commands,
                                 .state_size = sizeof(Printer),
                                 .latency = LATENCY,
                                 .bytes_per_tick = 1,
                                 .open = open_printer,
                                 .accepts = accepts,
                                 .save = save,
                                 .close = close_printer,
                                 .unshare = unshare};

static const Traits TRAITS_1403 = {.width = 132, .sense_size = 1, .character_set_size = 240};
static const Traits TRAITS_3211 = {
    .width = WIDEST_LINE, .sense_size = 6, .character_set_size = 432, .is_3211 = true};

const IoModel printer_models[] = {
    {"1403", IO_MEDIUM_PAPER, &kind, &TRAITS_1403},
    {"3211", IO_MEDIUM_PAPER, &kind, &TRAITS_3211},
    {0},
};
