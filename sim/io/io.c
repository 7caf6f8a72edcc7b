/* The set of attached devices, the order of their events, and their interruptions. */
#include "sim/io/channel.h"

#include <string.h>
#include <strings.h>

static const IoModel *const model_lists[] = {
#define DEVICE(name) name##_models,
#include "sim/io/devices/devices.def"
#undef DEVICE
};

const IoModel *io_model_at(size_t index) {
    for (size_t i = 0; i < COUNT_OF(model_lists); i++)
        for (const IoModel *model = model_lists[i]; model->name; model++)
            if (index-- == 0)
                return model;
    return NULL;
}

const IoModel *io_model_named(const char *name) {
    for (size_t i = 0;; i++) {
        const IoModel *model = io_model_at(i);
        if (!model || strcasecmp(model->name, name) == 0)
            return model;
    }
}

Io *io_create(const IoStorage *storage, bool is_system_370) {
    Io *io = mem_alloc(sizeof *io);
    io->storage = *storage;
    io->is_system_370 = is_system_370;
    return io;
}

static void free_unit(Unit *unit) {
    if (unit->device.model->kind->close)
        unit->device.model->kind->close(&unit->device);
    free(unit->device.state);
    free(unit);
}

void io_free(Io *io) {
    if (!io)
        return;
    for (size_t i = 0; i < io->units.count; i++)
        free_unit(io->units.items[i]);
    vec_free(&io->units);
    vec_free(&io->presses);
    buffer_free(&io->traced_data);
    free(io);
}

bool io_can_copy(const Io *io) {
    for (size_t i = 0; i < io->units.count; i++) {
        const DeviceClass *kind = io->units.items[i]->device.model->kind;
        if (kind->close && !kind->unshare)
            return false;
    }
    return true;
}

static Unit *copy_unit(const Unit *original, Io *io) {
    const DeviceClass *kind = original->device.model->kind;
    Unit *unit = mem_alloc(sizeof *unit);
    *unit = *original;
    unit->io = io;
    if (kind->state_size)
        unit->device.state =
            memcpy(mem_alloc(kind->state_size), original->device.state, kind->state_size);
    if (kind->unshare)
        kind->unshare(&unit->device);
    return unit;
}

Io *io_copy(const Io *io, const IoStorage *storage) {
    Io *copy = mem_alloc(sizeof *copy);
    *copy = *io;
    copy->storage = *storage;
    copy->traced_data = (Buffer){0};
    buffer_add(&copy->traced_data, io->traced_data.data, io->traced_data.size);
    memset(&copy->units, 0, sizeof copy->units);
    memset(&copy->presses, 0, sizeof copy->presses);
    for (size_t i = 0; i < io->units.count; i++)
        vec_push(&copy->units, copy_unit(io->units.items[i], copy));
    for (size_t i = 0; i < io->presses.count; i++) {
        KeyPress press = io->presses.items[i];
        press.console = press.console ? io_find_unit(copy, press.console->address) : NULL;
        vec_push(&copy->presses, press);
    }
    return copy;
}

static int by_address(const void *a, const void *b) {
    return (*(Unit *const *)a)->address - (*(Unit *const *)b)->address;
}

bool io_attach(Io *io, IoAddress address, const IoModel *model, const IoFile *file,
               Diagnostics *diags) {
    const DeviceClass *kind = model->kind;
    Unit *unit = mem_alloc(sizeof *unit);
    *unit = (Unit){.device = {.model = model, .file = *file}, .io = io, .address = address};
    unit->device.state = kind->state_size ? mem_alloc(kind->state_size) : NULL;
    if (kind->open && !kind->open(&unit->device, diags)) {
        free_unit(unit);
        return false;
    }
    vec_push(&io->units, unit);
    vec_sort(&io->units, by_address);
    return true;
}

void io_save(Io *io) {
    for (size_t i = 0; i < io->units.count; i++) {
        Device *device = &io->units.items[i]->device;
        if (device->model->kind->save)
            device->model->kind->save(device);
    }
}

Unit *io_find_unit(const Io *io, IoAddress address) {
    for (size_t i = 0; i < io->units.count; i++)
        if (io->units.items[i]->address == address)
            return io->units.items[i];
    return NULL;
}

Unit *io_selected_unit(const Io *io, IoAddress address) {
    for (size_t i = 0; i < io->units.count; i++) {
        Unit *unit = io->units.items[i];
        if (unit->subchannel.is_selector && channel_of(unit->address) == channel_of(address))
            return unit;
    }
    return NULL;
}

/* Events. */

static Unit *earliest_unit(const Io *io) {
    Unit *earliest = NULL;
    for (size_t i = 0; i < io->units.count; i++) {
        Unit *unit = io->units.items[i];
        if (unit->step != STEP_NONE && (!earliest || unit->due < earliest->due))
            earliest = unit;
    }
    return earliest;
}

bool io_is_working(const Io *io) {
    return io->stop == IO_GOING && earliest_unit(io);
}

IoTime io_next_event(const Io *io) {
    if (io->stop != IO_GOING)
        return IO_NEVER;
    const Unit *unit = earliest_unit(io);
    IoTime press = operator_next_press(io);
    return unit && unit->due < press ? unit->due : press;
}

void io_advance(Io *io, IoTime now) {
    for (IoTime next = io_next_event(io); next <= now && next != IO_NEVER;
         next = io_next_event(io)) {
        if (next > io->now)
            io->now = next;
        if (next == operator_next_press(io))
            operator_press_next(io);
        else
            program_step(earliest_unit(io));
    }
}

IoStop io_stop(const Io *io) {
    return io->stop;
}

uint64_t io_command_count(const Io *io) {
    return io->command_count;
}

/* Interruptions. */

static bool subchannel_interrupts(const Unit *unit) {
    return unit->subchannel.state == SUBCHANNEL_PENDING || unit->subchannel.wants_pci;
}

/* A device can present its status only through a subchannel that is free. */
static bool device_interrupts(const Unit *unit) {
    return unit->held_status && unit->subchannel.state == SUBCHANNEL_AVAILABLE &&
           !io_selected_unit(unit->io, unit->address);
}

IoChannelMask io_pending(const Io *io) {
    IoChannelMask pending = 0;
    for (size_t i = 0; i < io->units.count; i++) {
        const Unit *unit = io->units.items[i];
        if (subchannel_interrupts(unit) || device_interrupts(unit))
            pending |= channel_bit(unit->address);
    }
    return pending;
}

bool io_take_interruption(Io *io, IoChannelMask enabled, IoInterruption *interruption) {
    for (size_t i = 0; i < io->units.count; i++) {
        Unit *unit = io->units.items[i];
        if (!(enabled & channel_bit(unit->address)))
            continue;
        if (subchannel_interrupts(unit))
            interruption->csw = program_take_csw(unit);
        else if (device_interrupts(unit))
            interruption->csw = program_take_held_status(unit);
        else
            continue;
        interruption->address = unit->address;
        return true;
    }
    return false;
}

/* The trace. */

void io_trace(Io *io, IoTracer *tracer, void *context) {
    io->tracer = tracer;
    io->tracer_context = context;
}

void io_report(const Unit *unit, IoEvent event) {
    Io *io = unit->io;
    event.time = io->now;
    event.address = unit->address;
    if (event.kind == IO_EVENT_CHECK)
        io->last_check = event;
    if (io->tracer)
        io->tracer(io->tracer_context, &event);
}

void io_report_check(const Unit *unit, const char *cause) {
    uint32_t ccw_address = unit->subchannel.ccw_address;
    io_report(unit, (IoEvent){.kind = IO_EVENT_CHECK, .ccw_address = ccw_address, .text = cause});
}

const IoEvent *io_last_check(const Io *io) {
    return io->last_check.text ? &io->last_check : NULL;
}
