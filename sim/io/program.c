/* The course of a channel program. Each command goes through these steps, with time between:
 *
 *     accepted -> data moves -> channel end -> device end -> the next command, or an interruption
 *
 * The subchannel is done at channel end unless it chains, and a later device end is then an
 * interruption of the device's own. */
#include "sim/io/channel.h"

#include <string.h>

enum { STATUS_DELAY = 10 };

/* Read 24 bytes to location 0, chain commands, and suppress incorrect length. */
#define IPL_CCW UINT64_C(0x0200000060000018)

static void schedule(Unit *unit, Step step, IoTime delay) {
    unit->step = step;
    unit->due = unit->io->now + delay;
}

uint64_t program_take_csw(Unit *unit) {
    Subchannel *sub = &unit->subchannel;
    Csw csw = {sub->key, sub->ccw_address + CCW_SIZE, 0, sub->wants_pci ? CHANNEL_PCI : 0,
               sub->ccw.count};
    sub->wants_pci = false;
    if (sub->state == SUBCHANNEL_PENDING) {
        csw.unit_status = sub->unit_status;
        csw.channel_status |= sub->channel_status;
        *sub = (Subchannel){0};
    }
    return csw_pack(csw);
}

uint64_t program_take_held_status(Unit *unit) {
    Csw csw = {.unit_status = unit->held_status};
    unit->held_status = 0;
    return csw_pack(csw);
}

static bool is_usual(const Subchannel *sub, uint8_t unit_status) {
    return !sub->channel_status &&
           !(unit_status & ~(UNIT_CHANNEL_END | UNIT_DEVICE_END | UNIT_STATUS_MODIFIER));
}

void program_conclude(Unit *unit, uint8_t unit_status) {
    Subchannel *sub = &unit->subchannel;
    sub->state = SUBCHANNEL_PENDING;
    sub->unit_status = unit_status;
    if (sub->is_ipl) {
        unit->io->ipl_state = is_usual(sub, unit_status) ? IO_IPL_DONE : IO_IPL_FAILED;
        unit->io->ipl_csw = program_take_csw(unit);
        unit->step = STEP_NONE;
    }
}

static bool is_accepted(Device *device) {
    if (!device->command || !(device->command->flags & COMMAND_KEEPS_SENSE))
        memset(device->sense, 0, sizeof device->sense);
    if (!device->command) {
        device_check(device, SENSE_COMMAND_REJECT, "the device has no such command");
        return false;
    }
    return !device->model->kind->accepts || device->model->kind->accepts(device);
}

static void begin_command(Unit *unit, bool is_chained) {
    Device *device = &unit->device;
    unit->io->command_count++;
    unit->is_halted = unit->subchannel.is_long_block = false;
    unit->subchannel.moved = 0;
    device->is_chained = is_chained;
    device->code = unit->subchannel.ccw.code;
    device->command = device_find_command(device, device->code);
    if (!is_accepted(device)) {
        io_report(unit, (IoEvent){.kind = IO_EVENT_STATUS, .status = UNIT_CHECK});
        program_conclude(unit, UNIT_CHECK);
    } else if (device->command->flags & COMMAND_IMMEDIATE) {
        unit->ending = device->command->run(device);
        schedule(unit, STEP_CHANNEL_END, STATUS_DELAY);
    } else {
        schedule(unit, STEP_TRANSFER, device->model->kind->latency);
    }
}

static bool will_chain(const Unit *unit, uint8_t unit_status) {
    const Subchannel *sub = &unit->subchannel;
    return (sub->ccw.flags & (CCW_CHAIN_DATA | CCW_CHAIN_COMMAND)) == CCW_CHAIN_COMMAND &&
           is_usual(sub, unit_status) && !unit->is_halted;
}

static void chain(Unit *unit, uint8_t unit_status) {
    uint32_t distance = unit_status & UNIT_STATUS_MODIFIER ? 2 * CCW_SIZE : CCW_SIZE;
    if (transfer_next_ccw(unit, unit->subchannel.ccw_address + distance))
        begin_command(unit, true);
    else
        program_conclude(unit, 0);
}

static void present(Unit *unit, uint8_t status) {
    io_report(unit, (IoEvent){.kind = IO_EVENT_STATUS, .status = status});
    if (unit->subchannel.state != SUBCHANNEL_WORKING)
        unit->held_status |= status;
    else if (!will_chain(unit, status))
        program_conclude(unit, status);
    else if (status & UNIT_DEVICE_END)
        chain(unit, status);
}

static void move_data(Unit *unit) {
    Device *device = &unit->device;
    const DeviceClass *kind = device->model->kind;
    unit->ending = unit->is_halted ? (Ending){0} : device->command->run(device);
    if (unit->ending.is_put_off) {
        schedule(unit, STEP_TRANSFER, kind->latency);
        return;
    }
    if (!unit->is_halted)
        transfer_finish(unit);
    schedule(unit, STEP_CHANNEL_END, STATUS_DELAY + unit->subchannel.moved / kind->bytes_per_tick);
}

static void give_channel_end(Unit *unit) {
    Ending ending = unit->ending;
    schedule(unit, ending.work ? STEP_DEVICE_END : STEP_NONE, ending.work);
    present(unit, ending.status | UNIT_CHANNEL_END | (ending.work ? 0 : UNIT_DEVICE_END));
}

static void give_device_end(Unit *unit) {
    unit->step = STEP_NONE;
    present(unit, unit->ending.late_status | UNIT_DEVICE_END);
}

void program_step(Unit *unit) {
    if (unit->step == STEP_TRANSFER)
        move_data(unit);
    else if (unit->step == STEP_CHANNEL_END)
        give_channel_end(unit);
    else
        give_device_end(unit);
}

bool program_start(Unit *unit, uint32_t caw, bool is_selector) {
    unit->subchannel = (Subchannel){.state = SUBCHANNEL_WORKING, .is_selector = is_selector};
    if (transfer_first_ccw(unit, caw))
        begin_command(unit, false);
    else
        program_conclude(unit, 0);

    /* An immediate command that does not chain is over before the instruction is. */
    if (unit->step == STEP_CHANNEL_END && !will_chain(unit, unit->ending.status))
        give_channel_end(unit);
    return unit->subchannel.state == SUBCHANNEL_WORKING;
}

void program_halt(Unit *unit) {
    unit->is_halted = true;
    if (unit->step == STEP_TRANSFER)
        schedule(unit, STEP_TRANSFER, STATUS_DELAY);
}

void program_reset(Unit *unit) {
    unit->subchannel = (Subchannel){0};
    unit->step = STEP_NONE;
    unit->held_status = 0;
    memset(unit->device.sense, 0, sizeof unit->device.sense);
}

void io_start_ipl(Io *io, IoAddress address, IoTime now) {
    io->now = now;
    for (size_t i = 0; i < io->units.count; i++)
        program_reset(io->units.items[i]);
    Unit *unit = io_find_unit(io, address);
    io->ipl_state = unit ? IO_IPL_RUNNING : IO_IPL_NO_DEVICE;
    if (!unit)
        return;
    unit->subchannel = (Subchannel){.state = SUBCHANNEL_WORKING, .is_ipl = true};
    transfer_implied_ccw(unit, IPL_CCW);
    begin_command(unit, false);
}

IoIplState io_ipl_state(const Io *io) {
    return io->ipl_state;
}

uint64_t io_ipl_csw(const Io *io) {
    return io->ipl_csw;
}
