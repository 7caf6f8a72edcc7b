/* The channel's use of storage: it fetches and checks CCWs, and moves data as they direct. */
#include "sim/io/channel.h"

enum { IDAW_SIZE = 4 };

static bool fail(Unit *unit, uint8_t status, const char *cause) {
    unit->subchannel.channel_status |= status;
    io_report_check(unit, cause);
    return false;
}

static bool program_check(Unit *unit, const char *cause) {
    return fail(unit, CHANNEL_PROGRAM_CHECK, cause);
}

/* The causes to give when something cannot be reached. */
typedef struct {
    const char *missing, *protected;
} Causes;

static const Causes CCW_CAUSES = {"the CCW is outside storage",
                                  "the CCW is fetch-protected against the CAW's key"};
static const Causes IDAW_CAUSES = {"the IDAW is outside storage",
                                   "the IDAW is fetch-protected against the CAW's key"};
static const Causes DATA_CAUSES = {"the data area is outside storage",
                                   "the data area is protected against the CAW's key"};

static bool check_access(Unit *unit, IoAccess access, const Causes *causes) {
    if (access == IO_ACCESS_PROTECTED)
        return fail(unit, CHANNEL_PROTECTION_CHECK, causes->protected);
    return access == IO_ACCESS_DONE || program_check(unit, causes->missing);
}

static bool fetch(Unit *unit, uint32_t address, void *bytes, size_t size, const Causes *causes) {
    const IoStorage *storage = &unit->io->storage;
    IoAccess access = IO_ACCESS_NO_STORAGE;
    if (address <= ADDRESS_BITS)
        access = storage->fetch(storage->context, unit->subchannel.key, address, bytes, size);
    return check_access(unit, access, causes);
}

static bool store(Unit *unit, uint32_t address, const void *bytes, size_t size) {
    const IoStorage *storage = &unit->io->storage;
    IoAccess access = IO_ACCESS_NO_STORAGE;
    if (address <= ADDRESS_BITS)
        access = storage->store(storage->context, unit->subchannel.key, address, bytes, size);
    return check_access(unit, access, &DATA_CAUSES);
}

/* CCWs. */

typedef enum { FROM_CAW, FROM_COMMAND_CHAIN, FROM_DATA_CHAIN } Origin;

static bool is_tic(Ccw ccw) {
    return (ccw.code & CODE_CLASS_BITS) == CODE_TIC;
}

static const char *name_of(const Unit *unit, Ccw ccw, Origin origin) {
    if (is_tic(ccw))
        return "transfer in channel";
    if (origin == FROM_DATA_CHAIN)
        return "more data";
    const DeviceCommand *command = device_find_command(&unit->device, ccw.code);
    return command ? command->name : "unknown command";
}

static void load_ccw(Unit *unit, uint64_t bits, Origin origin) {
    Subchannel *sub = &unit->subchannel;
    sub->ccw = ccw_unpack(bits);
    sub->idaw = sub->ccw.address;
    sub->idaw_left = 0;
    sub->has_idaw = false;
    if (unit->io->tracer)
        io_report(unit, (IoEvent){.kind = IO_EVENT_CCW,
                                  .ccw_address = sub->ccw_address,
                                  .ccw = bits,
                                  .text = name_of(unit, sub->ccw, origin)});
}

static bool fetch_ccw(Unit *unit, uint32_t address, Origin origin) {
    uint8_t bytes[CCW_SIZE] = {0};
    unit->subchannel.ccw_address = address;
    if (!fetch(unit, address, bytes, sizeof bytes, &CCW_CAUSES))
        return false;
    load_ccw(unit, be_get64(bytes), origin);
    return true;
}

static bool follow_tic(Unit *unit, Origin origin) {
    Subchannel *sub = &unit->subchannel;
    uint32_t tic_address = sub->ccw_address;
    if (origin == FROM_CAW)
        return program_check(unit, "a channel program cannot begin with a TIC");
    if (sub->ccw.address % CCW_SIZE != 0)
        return program_check(unit, "the TIC's address is not a multiple of 8");
    if (fetch_ccw(unit, sub->ccw.address, origin))
        return !is_tic(sub->ccw) || program_check(unit, "a TIC cannot lead to another TIC");
    if (sub->channel_status & CHANNEL_PROGRAM_CHECK)
        sub->ccw_address = tic_address;
    return false;
}

static bool check_ccw(Unit *unit, Origin origin) {
    Ccw ccw = unit->subchannel.ccw;
    if (origin != FROM_DATA_CHAIN && (ccw.code & CODE_CLASS_BITS) == CODE_INVALID)
        return program_check(unit, "the low four bits of the command code are zero");
    if (ccw.count == 0)
        return program_check(unit, "the count is zero; even a control command needs 1 or more");
    if (ccw.flags & CCW_ZERO_FLAGS)
        return program_check(unit, "bits 38 and 39 of the CCW must be zero");
    if (ccw.flags & CCW_INDIRECT && !unit->io->is_system_370)
        return program_check(unit, "bit 37 of the CCW must be zero on System/360");
    if (ccw.flags & CCW_INDIRECT && ccw.address % IDAW_SIZE != 0)
        return program_check(unit, "the address of the IDAW list is not a multiple of 4");
    return true;
}

static bool take_ccw(Unit *unit, uint32_t address, Origin origin) {
    Subchannel *sub = &unit->subchannel;
    if (!fetch_ccw(unit, address, origin) || (is_tic(sub->ccw) && !follow_tic(unit, origin)) ||
        !check_ccw(unit, origin))
        return false;
    sub->wants_pci |= sub->ccw.flags & CCW_PCI && !sub->is_ipl;
    return true;
}

bool transfer_first_ccw(Unit *unit, uint32_t caw) {
    unit->subchannel.key = caw >> CAW_KEY_SHIFT;
    unit->subchannel.ccw_address = caw & ADDRESS_BITS;
    if (caw & CAW_ZERO_BITS)
        return program_check(unit, "bits 4 to 7 of the CAW must be zero");
    if (caw % CCW_SIZE != 0)
        return program_check(unit, "the CAW's address is not a multiple of 8");
    return take_ccw(unit, caw & ADDRESS_BITS, FROM_CAW);
}

bool transfer_next_ccw(Unit *unit, uint32_t address) {
    return take_ccw(unit, address, FROM_COMMAND_CHAIN);
}

void transfer_implied_ccw(Unit *unit, uint64_t ccw) {
    load_ccw(unit, ccw, FROM_CAW);
}

/* Data. */

static bool is_backward(const Unit *unit) {
    return (unit->device.code & CODE_CLASS_BITS) == CODE_READ_BACKWARD;
}

static size_t room_in_block(const Unit *unit, uint32_t address) {
    uint32_t offset = address % IO_BLOCK_SIZE;
    return is_backward(unit) ? offset + 1 : IO_BLOCK_SIZE - offset;
}

static bool take_idaw(Unit *unit) {
    Subchannel *sub = &unit->subchannel;
    uint8_t idaw[IDAW_SIZE] = {0};
    if (!fetch(unit, sub->idaw, idaw, sizeof idaw, &IDAW_CAUSES))
        return false;
    if (idaw[0] != 0)
        return program_check(unit, "bits 0 to 7 of the IDAW must be zero");
    sub->ccw.address = be_get32(idaw);
    sub->idaw_left = room_in_block(unit, sub->ccw.address);
    if (sub->has_idaw && sub->idaw_left != IO_BLOCK_SIZE)
        return program_check(unit, "each IDAW after the first must name a whole 2K block");
    sub->has_idaw = true;
    sub->idaw += IDAW_SIZE;
    return true;
}

static bool has_failed(const Subchannel *sub) {
    return sub->channel_status & (CHANNEL_PROGRAM_CHECK | CHANNEL_PROTECTION_CHECK);
}

/* How many of `wanted` bytes can be moved in one piece; 0 if the channel has stopped. */
static size_t next_piece(Unit *unit, size_t wanted, bool is_skipping) {
    Subchannel *sub = &unit->subchannel;
    size_t size = has_failed(sub) ? 0 : lesser(wanted, sub->ccw.count);
    if (size == 0 || is_skipping)
        return size;
    if (sub->ccw.flags & CCW_INDIRECT && sub->idaw_left == 0 && !take_idaw(unit))
        return 0;
    return lesser(size, room_in_block(unit, sub->ccw.address));
}

/* Data chaining takes place as soon as the count runs out, even if the device has no more. */
static void pass_piece(Unit *unit, const uint8_t *bytes, size_t size) {
    Subchannel *sub = &unit->subchannel;
    if (unit->io->tracer)
        buffer_add(&unit->io->traced_data, bytes, size);
    sub->moved += size;
    sub->idaw_left -= lesser(size, sub->idaw_left);
    sub->ccw.address += is_backward(unit) ? -(uint32_t)size : (uint32_t)size;
    sub->ccw.count = (uint16_t)(sub->ccw.count - size);
    if (sub->ccw.count == 0 && sub->ccw.flags & CCW_CHAIN_DATA)
        take_ccw(unit, sub->ccw_address + CCW_SIZE, FROM_DATA_CHAIN);
}

static bool store_piece(Unit *unit, const uint8_t *bytes, size_t size) {
    uint32_t address = unit->subchannel.ccw.address;
    if (!is_backward(unit))
        return store(unit, address, bytes, size);
    uint8_t reversed[IO_BLOCK_SIZE];
    for (size_t i = 0; i < size; i++)
        reversed[size - 1 - i] = bytes[i];
    return store(unit, address - (uint32_t)(size - 1), reversed, size);
}

void device_send(Device *device, Bytes bytes) {
    Unit *unit = unit_of(device);
    size_t sent = 0;
    while (sent < bytes.size) {
        bool is_skipping = unit->subchannel.ccw.flags & CCW_SKIP;
        size_t size = next_piece(unit, bytes.size - sent, is_skipping);
        if (size == 0 || (!is_skipping && !store_piece(unit, bytes.data + sent, size)))
            break;
        pass_piece(unit, bytes.data + sent, size);
        sent += size;
    }
    unit->subchannel.is_long_block |= sent < bytes.size;
}

size_t device_receive_up_to(Device *device, uint8_t *bytes, size_t size) {
    Unit *unit = unit_of(device);
    size_t received = 0;
    for (;;) {
        size_t piece = next_piece(unit, size - received, false);
        uint32_t address = unit->subchannel.ccw.address;
        if (piece == 0 || !fetch(unit, address, bytes + received, piece, &DATA_CAUSES))
            return received;
        pass_piece(unit, bytes + received, piece);
        received += piece;
    }
}

size_t device_receive(Device *device, uint8_t *bytes, size_t size) {
    size_t received = device_receive_up_to(device, bytes, size);
    unit_of(device)->subchannel.is_long_block |= received < size;
    return received;
}

void transfer_finish(Unit *unit) {
    Subchannel *sub = &unit->subchannel;
    bool is_suppressed =
        (sub->ccw.flags & (CCW_CHAIN_DATA | CCW_SUPPRESS_LENGTH)) == CCW_SUPPRESS_LENGTH;
    if ((sub->is_long_block || sub->ccw.count > 0) && !is_suppressed && !has_failed(sub))
        sub->channel_status |= CHANNEL_INCORRECT_LENGTH;

    Buffer *data = &unit->io->traced_data;
    if (data->size > 0)
        io_report(unit, (IoEvent){.kind = IO_EVENT_DATA, .data = buffer_bytes(data)});
    data->size = 0;
}
