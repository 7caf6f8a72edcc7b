/* The operator, who presses keys at set times and types at a console when the machine is idle. */
#include "sim/io/channel.h"

enum {
    SECOND = 1000000,
    /* A wait that a timer will end sooner than this is left alone by a file of console input, */
    SCRIPT_PATIENCE = SECOND,
    /* and is not held up for a person who has typed nothing. */
    PERSON_PATIENCE = 60 * SECOND
};

static void add_press(Io *io, KeyPress press) {
    vec_push(&io->presses, press);
    KeyPress *presses = io->presses.items;
    for (size_t i = io->presses.count - 1; i > 0 && presses[i - 1].when <= press.when; i--) {
        presses[i] = presses[i - 1];
        presses[i - 1] = press;
    }
}

void io_press(Io *io, IoKey key, IoTime when) {
    add_press(io, (KeyPress){key, when, NULL});
}

IoTime operator_next_press(const Io *io) {
    return io->presses.count ? vec_last(&io->presses)->when : IO_NEVER;
}

static bool is_console(const Unit *unit) {
    return unit->device.model->kind->attend != NULL;
}

static Unit *first_console(const Io *io) {
    for (size_t i = 0; i < io->units.count; i++)
        if (is_console(io->units.items[i]))
            return io->units.items[i];
    return NULL;
}

void operator_press_next(Io *io) {
    KeyPress press = io->presses.items[--io->presses.count];
    Unit *console = press.console ? press.console : first_console(io);
    if (press.key != IO_KEY_REQUEST) {
        io->was_pressed[press.key] = true;
    } else if (console) {
        io_report(console, (IoEvent){.kind = IO_EVENT_STATUS, .status = UNIT_ATTENTION});
        console->held_status |= UNIT_ATTENTION;
    }
}

void device_press_interrupt_key(Device *device) {
    Io *io = unit_of(device)->io;
    io_press(io, IO_KEY_INTERRUPT, io->now);
}

bool io_take_key(Io *io, IoKey key) {
    bool pressed = io->was_pressed[key];
    io->was_pressed[key] = false;
    return pressed;
}

static bool has_typed(const IoFile *file) {
    return file->is_ready && file->is_ready(file->context);
}

static void attend(Unit *unit, bool may_request) {
    if (unit->device.model->kind->attend(&unit->device, may_request))
        add_press(unit->io, (KeyPress){IO_KEY_REQUEST, unit->io->now, unit});
}

void io_idle(Io *io, IoChannelMask enabled, IoTime now, IoTime timer) {
    io->now = now;
    IoTime wait = timer > now ? timer - now : 0;
    for (size_t i = 0; i < io->units.count && io_next_event(io) == IO_NEVER; i++) {
        Unit *unit = io->units.items[i];
        if (!is_console(unit) || io->stop != IO_GOING)
            continue;
        const IoFile *file = &unit->device.file;
        if (wait > (file->is_ready ? PERSON_PATIENCE : SCRIPT_PATIENCE) || has_typed(file))
            attend(unit, enabled & channel_bit(unit->address));
    }
}

void io_poll(Io *io, IoTime now) {
    io->now = now;
    for (size_t i = 0; i < io->units.count; i++) {
        Unit *unit = io->units.items[i];
        if (is_console(unit) && unit->step == STEP_NONE && has_typed(&unit->device.file))
            attend(unit, true);
    }
}
