/* Tape drives: the 2400 and the 3420, with an AWS image. The first write makes a copy of the image,
 * so the host's file stays as it was until the run is saved. */
#include "sim/io/device.h"

#include "common/format/aws.h"

enum { LATENCY = 100, BLOCK_TIME = 100, REWIND_TIME = 2000 };

/* About what a 2,400-foot reel holds at 6,250 bytes an inch, and a little tape after the marker. */
enum { END_MARKER = 170 << 20, END_OF_REEL = END_MARKER + (1 << 20), GAP_SIZE = 64 };

enum {
    SENSE_READY = SENSE_BIT(1, 0x40),
    SENSE_NOT_READY = SENSE_BIT(1, 0x20),
    SENSE_LOAD_POINT = SENSE_BIT(1, 0x08),
    SENSE_WRITE_STATUS = SENSE_BIT(1, 0x04),
    SENSE_FILE_PROTECTED = SENSE_BIT(1, 0x02),
    SENSE_TAPE_INDICATE = SENSE_BIT(4, 0x20)
};

enum { WRITES = COMMAND_OWN_FLAG, CONTROL = COMMAND_IMMEDIATE };

typedef struct {
    size_t sense_size;
} Traits;

typedef struct {
    VEC(AwsPlace) places; /* before each block or mark, and after the last */
    size_t position;      /* an index of `places` */
    VEC(size_t) marks;    /* the position before each tape mark */
    Buffer copy;
    bool has_changed, is_unloaded, was_writing;
    Buffer block;
} Tape;

static Bytes image_of(const Device *device) {
    const Tape *tape = device->state;
    return tape->has_changed ? buffer_bytes(&tape->copy) : device->file.image;
}

static bool open_tape(Device *device, Diagnostics *diags) {
    Tape *tape = device->state;
    AwsReader reader = aws_start(device->file.name, device->file.image, diags);
    for (;;) {
        vec_push(&tape->places, reader.place);
        AwsItem item = aws_next(&reader, NULL);
        if (item == AWS_MARK)
            vec_push(&tape->marks, tape->places.count - 1);
        if (item == AWS_END || item == AWS_DAMAGED)
            return item == AWS_END;
    }
}

static bool accepts(Device *device) {
    Tape *tape = device->state;
    bool writes = device->command->flags & WRITES;
    if (device->command->flags & COMMAND_KEEPS_SENSE)
        return true;
    if (tape->is_unloaded) {
        device_check(device, SENSE_INTERVENTION_REQUIRED, "the tape has been unloaded");
        return false;
    }
    if (writes && device->file.is_read_only) {
        device_check(device, SENSE_COMMAND_REJECT, "the tape is read-only");
        return false;
    }
    tape->was_writing = writes;
    return true;
}

/* Moving. Each function returns the status that the item it passes calls for. */

static uint8_t look_at(Device *device, size_t position, Buffer *block) {
    const Tape *tape = device->state;
    AwsReader reader = aws_start(device->file.name, image_of(device), NULL);
    reader.place = tape->places.items[position];
    return aws_next(&reader, block) == AWS_MARK ? UNIT_EXCEPTION : 0;
}

static uint8_t step_forward(Device *device, Buffer *block) {
    Tape *tape = device->state;
    if (tape->position + 1 == tape->places.count)
        return device_check(device, SENSE_EQUIPMENT_CHECK, "nothing more is on the tape").status;
    return look_at(device, tape->position++, block);
}

static uint8_t step_backward(Device *device, Buffer *block) {
    Tape *tape = device->state;
    if (tape->position == 0)
        return device_check(device, SENSE_LOAD_POINT, "the tape is at its load point").status;
    return look_at(device, --tape->position, block);
}

static Ending read_forward(Device *device) {
    Tape *tape = device->state;
    uint8_t status = step_forward(device, &tape->block);
    if (!status)
        device_send(device, buffer_bytes(&tape->block));
    return (Ending){.status = status};
}

static void reverse(Buffer *block) {
    for (size_t i = 0; i < block->size / 2; i++) {
        uint8_t byte = block->data[i];
        block->data[i] = block->data[block->size - 1 - i];
        block->data[block->size - 1 - i] = byte;
    }
}

static Ending read_backward(Device *device) {
    Tape *tape = device->state;
    uint8_t status = step_backward(device, &tape->block);
    if (!status) {
        reverse(&tape->block);
        device_send(device, buffer_bytes(&tape->block));
    }
    return (Ending){.status = status};
}

static Ending forward_space_block(Device *device) {
    return (Ending){.work = BLOCK_TIME, .late_status = step_forward(device, NULL)};
}

static Ending backspace_block(Device *device) {
    return (Ending){.work = BLOCK_TIME, .late_status = step_backward(device, NULL)};
}

static size_t marks_passed(const Tape *tape) {
    size_t low = 0, high = tape->marks.count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (tape->marks.items[middle] < tape->position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Goes straight to `position`, which faces a mark or an end of the tape, and steps on from it. */
static Ending space_file(Device *device, size_t position, uint8_t (*step)(Device *, Buffer *)) {
    Tape *tape = device->state;
    size_t blocks =
        position > tape->position ? position - tape->position : tape->position - position;
    tape->position = position;
    return (Ending){.work = (blocks + 1) * BLOCK_TIME,
                    .late_status = step(device, NULL) & UNIT_CHECK};
}

static Ending forward_space_file(Device *device) {
    const Tape *tape = device->state;
    size_t passed = marks_passed(tape);
    size_t next = passed < tape->marks.count ? tape->marks.items[passed] : tape->places.count - 1;
    return space_file(device, next, step_forward);
}

static Ending backspace_file(Device *device) {
    const Tape *tape = device->state;
    size_t passed = marks_passed(tape);
    return space_file(device, passed ? tape->marks.items[passed - 1] + 1 : 0, step_backward);
}

static Ending rewind_tape(Device *device) {
    Tape *tape = device->state;
    IoTime work = tape->position ? REWIND_TIME : 0;
    tape->position = 0;
    return (Ending){.work = work};
}

static Ending unload(Device *device) {
    ((Tape *)device->state)->is_unloaded = true;
    return rewind_tape(device);
}

/* Writing. */

/* Gaps count, which bounds the memory that tiny blocks can take. */
static size_t length_used(const Tape *tape) {
    return tape->places.items[tape->position].offset + tape->position * GAP_SIZE;
}

/* Whatever lay beyond the head is lost. */
static AwsPlace erase_to_end(Device *device) {
    Tape *tape = device->state;
    AwsPlace place = tape->places.items[tape->position];
    if (!tape->has_changed)
        buffer_add(&tape->copy, device->file.image.data, place.offset);
    tape->has_changed = true;
    tape->copy.size = place.offset;
    tape->places.count = tape->position + 1;
    tape->marks.count = marks_passed(tape);
    return place;
}

/* An empty block stands for a tape mark. */
static uint8_t write_item(Device *device, Bytes block) {
    Tape *tape = device->state;
    if (length_used(tape) > END_OF_REEL)
        return device_check(device, SENSE_EQUIPMENT_CHECK, "the tape has run off its reel").status;
    AwsPlace place = erase_to_end(device);
    if (block.size > 0) {
        aws_write_block(&tape->copy, &place, block);
    } else {
        aws_write_mark(&tape->copy, &place);
        vec_push(&tape->marks, tape->position);
    }
    vec_push(&tape->places, place);
    tape->position++;
    return length_used(tape) > END_MARKER ? UNIT_EXCEPTION : 0;
}

static Ending write_block(Device *device) {
    Buffer *block = &((Tape *)device->state)->block;
    if (block->size < AWS_LONGEST_CHUNK)
        buffer_fill(block, 0, AWS_LONGEST_CHUNK - block->size);
    size_t size = device_receive_up_to(device, block->data, AWS_LONGEST_CHUNK);
    if (size == 0) /* the channel has reported why */
        return (Ending){0};
    return (Ending){.status = write_item(device, (Bytes){block->data, size})};
}

static Ending write_mark(Device *device) {
    return (Ending){.work = BLOCK_TIME, .late_status = write_item(device, (Bytes){0})};
}

static Ending erase(Device *device) {
    erase_to_end(device);
    return (Ending){.work = BLOCK_TIME};
}

static Ending sense(Device *device) {
    const Tape *tape = device->state;
    device_set_sense(device, tape->is_unloaded ? SENSE_NOT_READY : SENSE_READY);
    if (tape->is_unloaded)
        device_set_sense(device, SENSE_INTERVENTION_REQUIRED);
    else if (tape->position == 0)
        device_set_sense(device, SENSE_LOAD_POINT);
    if (tape->was_writing)
        device_set_sense(device, SENSE_WRITE_STATUS);
    if (device->file.is_read_only || tape->is_unloaded)
        device_set_sense(device, SENSE_FILE_PROTECTED);
    if (length_used(tape) > END_MARKER)
        device_set_sense(device, SENSE_TAPE_INDICATE);
    const Traits *traits = device->model->traits;
    device_send(device, (Bytes){device->sense, traits->sense_size});
    return (Ending){0};
}

static void save(Device *device) {
    if (((Tape *)device->state)->has_changed)
        device_write(device, image_of(device));
}

static void close_tape(Device *device) {
    Tape *tape = device->state;
    vec_free(&tape->places);
    vec_free(&tape->marks);
    buffer_free(&tape->copy);
    buffer_free(&tape->block);
}

static const DeviceCommand commands[] = {
    {0x01, 0, WRITES, "write", write_block},
    {0x02, 0, 0, "read", read_forward},
    {0x0C, 0, 0, "read backward", read_backward},
    {0x07, 0, CONTROL, "rewind", rewind_tape},
    {0x0F, 0, CONTROL, "rewind and unload", unload},
    {0x17, 0, CONTROL | WRITES, "erase gap", erase},
    {0x97, 0, CONTROL | WRITES, "data security erase", erase},
    {0x1F, 0, CONTROL | WRITES, "write tape mark", write_mark},
    {0x27, 0, CONTROL, "backspace block", backspace_block},
    {0x2F, 0, CONTROL, "backspace file", backspace_file},
    {0x37, 0, CONTROL, "forward space block", forward_space_block},
    {0x3F, 0, CONTROL, "forward space file", forward_space_file},
    NO_OPERATION_COMMAND,
    {0x03, 0xF8, CONTROL, "set mode", device_do_nothing}, /* an image has no density or parity */
    SENSE_COMMAND(sense),
    {0},
};

static const DeviceClass kind = {.commands = commands,
                                 .state_size = sizeof(Tape),
                                 .latency = LATENCY,
                                 .bytes_per_tick = 4,
                                 .open = open_tape,
                                 .accepts = accepts,
                                 .save = save,
                                 .close = close_tape};

static const Traits TRAITS_2400 = {.sense_size = 6}, TRAITS_3420 = {.sense_size = 24};

const IoModel tape_models[] = {
    {"2400", IO_MEDIUM_TAPE, &kind, &TRAITS_2400},
    {"3420", IO_MEDIUM_TAPE, &kind, &TRAITS_3420},
    {0},
};
