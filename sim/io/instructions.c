/* The I/O instructions, whose condition codes follow from the states of channel, subchannel and
 * device, looked at in that order.
 *
 * Channel 0 is a byte multiplexer. The others are selectors, on which one program at a time has
 * the whole channel; or block multiplexers, while control register 0 allows it. */
#include "sim/io/channel.h"

enum { CC_DONE, CC_STORED, CC_BUSY, CC_NOT_OPERATIONAL };

/* Bits 0-3 of the channel ID. */
enum { TYPE_SELECTOR, TYPE_BYTE_MULTIPLEXER, TYPE_BLOCK_MULTIPLEXER, TYPE_SHIFT = 28 };

static IoResult code(unsigned cc) {
    return (IoResult){.cc = cc};
}

static IoResult store_csw(uint64_t csw) {
    return (IoResult){.cc = CC_STORED, .stores = IO_STORES_CSW, .csw = csw};
}

static IoResult store_status(uint64_t csw) {
    Csw whole = csw_unpack(csw);
    Csw status = {.unit_status = whole.unit_status, .channel_status = whole.channel_status};
    return (IoResult){.cc = CC_STORED, .stores = IO_STORES_STATUS, .csw = csw_pack(status)};
}

static uint64_t busy_csw(void) {
    return csw_pack((Csw){.unit_status = UNIT_BUSY});
}

/* What an instruction addresses. */
typedef struct {
    Unit *unit;  /* NULL if there is no such device */
    Unit *owner; /* of the subchannel that the device would use; NULL if that is available */
    bool is_selector;
} Path;

static Path find_path(const Io *io, const IoRequest *request) {
    Path path = {io_find_unit(io, request->address), io_selected_unit(io, request->address),
                 channel_of(request->address) != 0 &&
                     !(io->is_system_370 && request->block_multiplexing)};
    if (!path.owner && path.unit && path.unit->subchannel.state != SUBCHANNEL_AVAILABLE)
        path.owner = path.unit;
    return path;
}

static bool is_in_state(const Unit *owner, SubchannelState state) {
    return owner && owner->subchannel.state == state;
}

static bool is_in_burst(Path path) {
    return is_in_state(path.owner, SUBCHANNEL_WORKING) && path.owner->subchannel.is_selector;
}

static IoResult start_io(Path path, uint32_t caw) {
    if (path.owner)
        return code(CC_BUSY);
    if (!path.unit)
        return code(CC_NOT_OPERATIONAL);
    if (path.unit->step != STEP_NONE)
        return store_status(busy_csw());
    if (path.unit->held_status)
        return store_status(busy_csw() | program_take_held_status(path.unit));
    if (program_start(path.unit, caw, path.is_selector))
        return code(CC_DONE);
    return store_status(program_take_csw(path.unit));
}

static IoResult test_io(Path path) {
    if (path.owner == path.unit && is_in_state(path.owner, SUBCHANNEL_PENDING))
        return store_csw(program_take_csw(path.unit));
    if (path.owner)
        return code(CC_BUSY);
    if (!path.unit)
        return code(CC_NOT_OPERATIONAL);
    if (path.unit->step != STEP_NONE)
        return store_csw(busy_csw());
    return path.unit->held_status ? store_csw(program_take_held_status(path.unit)) : code(CC_DONE);
}

/* The device is left to end by itself, and to say so with an interruption of its own. */
static void disconnect(Unit *unit) {
    program_halt(unit);
    program_conclude(unit, 0);
}

static IoResult clear_io(Path path) {
    if (!path.owner || path.owner != path.unit)
        return code(is_in_burst(path) ? CC_BUSY : CC_DONE);
    if (is_in_state(path.unit, SUBCHANNEL_WORKING))
        disconnect(path.unit);
    return store_csw(program_take_csw(path.unit));
}

static IoResult halt_device(Path path) {
    if (is_in_state(path.owner, SUBCHANNEL_PENDING))
        return code(CC_DONE);
    if (path.owner && path.owner != path.unit)
        return code(CC_BUSY);
    if (!path.unit)
        return code(CC_NOT_OPERATIONAL);
    if (path.owner)
        program_halt(path.unit);
    return store_status(0);
}

/* Unlike HDV, it ends a burst whichever device that is with. */
static IoResult halt_io(Path path) {
    if (!is_in_burst(path))
        return halt_device(path);
    disconnect(path.owner);
    return code(CC_BUSY);
}

static IoResult test_channel(const Io *io, IoAddress address) {
    const Unit *selected = io_selected_unit(io, address);
    if (!selected)
        return code(CC_DONE);
    return code(is_in_state(selected, SUBCHANNEL_WORKING) ? CC_BUSY : CC_STORED);
}

static IoResult store_channel_id(IoAddress address) {
    uint32_t type = channel_of(address) == 0 ? TYPE_BYTE_MULTIPLEXER : TYPE_BLOCK_MULTIPLEXER;
    return (IoResult){.stores = IO_STORES_CHANNEL_ID, .channel_id = type << TYPE_SHIFT};
}

static IoResult clear_channel(const Io *io, IoAddress address) {
    for (size_t i = 0; i < io->units.count; i++)
        if (channel_of(io->units.items[i]->address) == channel_of(address))
            program_reset(io->units.items[i]);
    return code(CC_DONE);
}

static bool has_channel(const Io *io, IoAddress address) {
    for (size_t i = 0; i < io->units.count; i++)
        if (channel_of(io->units.items[i]->address) == channel_of(address))
            return true;
    return false;
}

static IoResult perform(Io *io, const IoRequest *request) {
    if (!has_channel(io, request->address))
        return code(CC_NOT_OPERATIONAL);
    Path path = find_path(io, request);
    switch (request->op) {
    case IO_SIO:
    case IO_SIOF: /* the architecture lets a channel run it as SIO */
        return start_io(path, request->caw);
    case IO_TIO:
        return test_io(path);
    case IO_CLRIO:
        return request->block_multiplexing ? clear_io(path) : test_io(path);
    case IO_HIO:
        return halt_io(path);
    case IO_HDV:
        return halt_device(path);
    case IO_TCH:
        return test_channel(io, request->address);
    case IO_STIDC:
        return store_channel_id(request->address);
    default:
        return clear_channel(io, request->address);
    }
}

IoResult io_execute(Io *io, const IoRequest *request) {
    io->now = request->now;
    IoResult result = perform(io, request);
    if (io->tracer)
        io->tracer(io->tracer_context, &(IoEvent){.kind = IO_EVENT_INSTRUCTION,
                                                  .time = io->now,
                                                  .address = request->address,
                                                  .op = request->op,
                                                  .result = result});
    return result;
}
