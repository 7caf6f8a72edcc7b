/* Count-key-data disks: the 2311, 2314 and 3330. Here are their commands, the rules on when each
 * is allowed, and the control commands. Changed tracks are kept apart from the image, so the host's
 * file stays as it was until the run is saved. */
#include "sim/io/devices/disk/disk.h"

#include <string.h>

enum { LATENCY = 20, SEEK_TIME = 500 };
enum { SEEK_SIZE = 6, SEEK_CYLINDER_AT = 2, SEEK_HEAD_AT = 4, SPACE_COUNT_SIZE = 3 };
enum { READY_SENSE_AT = 3, CYLINDER_SENSE_AT = 5, HEAD_SENSE_AT = 6, MESSAGE_SENSE_AT = 7 };
enum { MESSAGE_INVALID_SEQUENCE = 2, MESSAGE_SHORT_COUNT = 3, MESSAGE_INVALID_ARGUMENT = 4 };
enum { HIGH_CYLINDER = 0x100, HIGH_CYLINDER_SENSE = 0x40 };

/* A command's flags name the rule that it must meet. */
typedef enum {
    FREE,
    ONLY_3330,
    NOT_3330,
    BEFORE_MASK,
    SEEKS,
    SEEKS_CYLINDER,
    SEEKS_HEAD,
    WRITES_HOME,
    WRITES_RECORD_0,
    FORMATS,
    UPDATES_KEY,
    UPDATES_DATA
} RuleName;

#define RULE(name) ((name)*COMMAND_OWN_FLAG)
#define BIT(number) (1U << (number))

typedef struct {
    unsigned permissions; /* of the file mask, any one of which will do */
    unsigned deeds;       /* one of which must come just before; 0 if none need */
    const char *sequence;
} WriteRule;

enum {
    FORMAT_PERMISSIONS = BIT(PERMIT_RECORD_WRITES) | BIT(PERMIT_ALL_WRITES),
    UPDATE_PERMISSIONS = FORMAT_PERMISSIONS | BIT(PERMIT_UPDATES),
    FINDS = BIT(DID_FIND_ID) | BIT(DID_FIND_KEY)
};

static const WriteRule write_rules[] = {
    [WRITES_HOME] = {BIT(PERMIT_ALL_WRITES), 0, NULL},
    [WRITES_RECORD_0] = {BIT(PERMIT_ALL_WRITES), BIT(DID_FIND_HOME),
                         "this write must be chained from finding or writing the home address"},
    [FORMATS] = {FORMAT_PERMISSIONS, FINDS | BIT(DID_PASS_RECORD),
                 "this write must be chained from finding or writing the record before it"},
    [UPDATES_KEY] = {UPDATE_PERMISSIONS, BIT(DID_FIND_ID),
                     "this write must be chained from a search that found an equal ID"},
    [UPDATES_DATA] = {UPDATE_PERMISSIONS, FINDS,
                      "this write must be chained from a search that found an equal ID or key"},
};

/* The 3330 says with a message number what the earlier disks say with a bit. */
static Ending reject(Device *device, SenseBit earlier_bit, uint8_t message, const char *cause) {
    if (disk_traits(device)->is_3330)
        device->sense[MESSAGE_SENSE_AT] = message;
    else
        device_set_sense(device, earlier_bit);
    return device_check(device, SENSE_COMMAND_REJECT, cause);
}

static Ending reject_sequence(Device *device, const char *cause) {
    return reject(device, SENSE_INVALID_SEQUENCE, MESSAGE_INVALID_SEQUENCE, cause);
}

static Ending check_write(Device *device, const WriteRule *rule) {
    const Disk *disk = device->state;
    if (device->file.is_read_only) {
        if (disk_traits(device)->is_3330)
            device_set_sense(device, SENSE_WRITE_INHIBITED);
        return reject(device, SENSE_FILE_PROTECTED, 0, "the disk is read-only");
    }
    if (!(rule->permissions & BIT(disk->mask >> MASK_WRITES_SHIFT)))
        return reject(device, SENSE_FILE_PROTECTED, MESSAGE_INVALID_SEQUENCE,
                      "the file mask forbids this write");
    if (rule->deeds && !(rule->deeds & BIT(disk->previous_deed)))
        return reject_sequence(device, rule->sequence);
    return (Ending){0};
}

static Ending check_rule(Device *device, RuleName rule) {
    const Disk *disk = device->state;
    if (rule >= WRITES_HOME)
        return check_write(device, &write_rules[rule]);
    if (rule >= SEEKS && disk_seek_permission(disk) > rule - SEEKS)
        return device_check(device, SENSE_FILE_PROTECTED, "the file mask forbids this seek");
    if (rule == BEFORE_MASK && disk->has_mask)
        return reject_sequence(device, "this command cannot follow a file mask in its chain");
    if (rule == (disk_traits(device)->is_3330 ? NOT_3330 : ONLY_3330))
        return device_check(device, SENSE_COMMAND_REJECT, "this model has no such command");
    return (Ending){0};
}

static void lose_orientation(Disk *disk) {
    disk->has_passed_index = false;
    if (disk->orientation > PAST_HOME)
        disk->orientation = PAST_DATA;
}

static bool accepts(Device *device) {
    Disk *disk = device->state;
    disk->previous_deed = device->is_chained ? disk->deed : DID_NOTHING;
    disk->deed = DID_NOTHING;
    if (!device->is_chained) {
        lose_orientation(disk);
        disk->has_mask = false;
        disk->mask = 0;
    }
    return !check_rule(device, (RuleName)(device->command->flags / COMMAND_OWN_FLAG)).status;
}

/* Control commands. */

/* The channel is free while the arm moves. */
static Ending move_arm(Device *device, size_t track) {
    Disk *disk = device->state;
    unsigned heads = disk_traits(device)->geometry.heads;
    bool moves = track / heads != disk->track / heads;
    disk_move_to(disk, track);
    return (Ending){.work = moves ? SEEK_TIME : 0};
}

static Ending seek_within(Device *device, bool is_same_cylinder) {
    const Disk *disk = device->state;
    unsigned heads = disk_traits(device)->geometry.heads;
    uint8_t address[SEEK_SIZE];
    if (device_receive(device, address, sizeof address) < sizeof address)
        return reject(device, SENSE_SEEK_CHECK, MESSAGE_SHORT_COUNT, "a seek address has 6 bytes");
    size_t cylinder = is_same_cylinder ? disk->track / heads : be_get16(address + SEEK_CYLINDER_AT);
    size_t head = be_get16(address + SEEK_HEAD_AT);
    if (be_get16(address) != 0 || head >= heads || cylinder >= disk->track_count / heads)
        return reject(device, SENSE_SEEK_CHECK, MESSAGE_INVALID_ARGUMENT,
                      "the disk has no track with this seek address");
    return move_arm(device, cylinder * heads + head);
}

static Ending seek(Device *device) {
    return seek_within(device, false);
}

static Ending seek_head(Device *device) {
    return seek_within(device, true);
}

static Ending recalibrate(Device *device) {
    return move_arm(device, 0);
}

static Ending set_file_mask(Device *device) {
    Disk *disk = device->state;
    device_receive(device, &disk->mask, 1);
    disk->has_mask = true;
    if (disk->mask & MASK_ZERO_BIT)
        return reject(device, SENSE_COMMAND_REJECT, MESSAGE_INVALID_ARGUMENT,
                      "bit 2 of the file mask must be zero");
    return (Ending){0};
}

/* It is meant for passing a count that cannot be read, and so is given the sizes. */
static Ending space_count(Device *device) {
    uint8_t sizes[SPACE_COUNT_SIZE];
    device_receive(device, sizes, sizeof sizes);
    return disk_reach_count(device, true) ? (Ending){0} : DISK_CHECK;
}

/* Every record is in sector 0, from which no search can miss it. */
static Ending set_sector(Device *device) {
    Disk *disk = device->state;
    uint8_t sector;
    device_receive(device, &sector, 1);
    disk_move_to(disk, disk->track);
    return (Ending){0};
}

static Ending read_sector(Device *device) {
    device_send(device, (Bytes){&(uint8_t){0}, 1});
    return (Ending){0};
}

static Ending no_operation(Device *device) {
    lose_orientation(device->state);
    return (Ending){0};
}

static Ending sense(Device *device) {
    const Disk *disk = device->state;
    const DiskTraits *traits = disk_traits(device);
    size_t cylinder = disk->track / traits->geometry.heads;
    device->sense[READY_SENSE_AT] = traits->ready_sense;
    if (traits->is_3330) {
        device->sense[CYLINDER_SENSE_AT] = (uint8_t)cylinder;
        device->sense[HEAD_SENSE_AT] =
            (uint8_t)(disk->track % traits->geometry.heads |
                      (cylinder & HIGH_CYLINDER ? HIGH_CYLINDER_SENSE : 0));
    }
    device_send(device, (Bytes){device->sense, traits->sense_size});
    memset(device->sense, 0, sizeof device->sense);
    return (Ending){0};
}

static const DeviceCommand commands[] = {
    {0x31, MULTITRACK, 0, "search ID equal", disk_search_id},
    {0x51, MULTITRACK, 0, "search ID high", disk_search_id},
    {0x71, MULTITRACK, 0, "search ID equal or high", disk_search_id},
    {0x29, MULTITRACK, 0, "search key equal", disk_search_key},
    {0x49, MULTITRACK, 0, "search key high", disk_search_key},
    {0x69, MULTITRACK, 0, "search key equal or high", disk_search_key},
    {0x2D, MULTITRACK, RULE(NOT_3330), "search key and data equal", disk_search_key_and_data},
    {0x4D, MULTITRACK, RULE(NOT_3330), "search key and data high", disk_search_key_and_data},
    {0x6D, MULTITRACK, RULE(NOT_3330), "search key and data equal or high",
     disk_search_key_and_data},
    {0x39, MULTITRACK, 0, "search home address equal", disk_search_home},

    {0x06, MULTITRACK, 0, "read data", disk_read_data},
    {0x0E, MULTITRACK, 0, "read key and data", disk_read_key_and_data},
    {0x1E, MULTITRACK, 0, "read count, key and data", disk_read_record},
    {0x12, MULTITRACK, 0, "read count", disk_read_count},
    {0x16, MULTITRACK, 0, "read record 0", disk_read_record_0},
    {0x1A, MULTITRACK, 0, "read home address", disk_read_home},
    {0x5E, 0, RULE(ONLY_3330), "read multiple count, key and data", disk_read_records},
    {0x02, 0, RULE(BEFORE_MASK), "read IPL", disk_read_ipl},
    {0x22, 0, RULE(ONLY_3330), "read sector", read_sector},

    {0x05, 0, RULE(UPDATES_DATA), "write data", disk_write_data},
    {0x0D, 0, RULE(UPDATES_KEY), "write key and data", disk_write_key_and_data},
    {0x1D, 0, RULE(FORMATS), "write count, key and data", disk_write_record},
    {0x01, 0, RULE(FORMATS), "write special count, key and data", disk_write_segment},
    {0x11, 0, RULE(FORMATS), "erase", disk_erase},
    {0x15, 0, RULE(WRITES_RECORD_0), "write record 0", disk_write_record},
    {0x19, 0, RULE(WRITES_HOME), "write home address", disk_write_home},

    {0x07, 0, RULE(SEEKS), "seek", seek},
    {0x0B, 0, RULE(SEEKS_CYLINDER), "seek cylinder", seek},
    {0x1B, 0, RULE(SEEKS_HEAD), "seek head", seek_head},
    {0x13, 0, RULE(SEEKS) | COMMAND_IMMEDIATE, "recalibrate", recalibrate},
    {0x1F, 0, RULE(BEFORE_MASK), "set file mask", set_file_mask},
    {0x0F, 0, 0, "space count", space_count},
    {0x23, 0, RULE(ONLY_3330), "set sector", set_sector},
    {0x17, 0, COMMAND_IMMEDIATE, "restore", no_operation},
    {0x03, 0, COMMAND_IMMEDIATE | COMMAND_KEEPS_SENSE, "no operation", no_operation},

    SENSE_COMMAND(sense),
    {0x94, 0, RULE(BEFORE_MASK), "release", sense},
    {0xB4, 0, RULE(BEFORE_MASK), "reserve", sense},
    {0xA4, 0, RULE(ONLY_3330), "read buffered log", sense},
    {0},
};

/* The image. */

static bool open_disk(Device *device, Diagnostics *diags) {
    Disk *disk = device->state;
    const IoFile *file = &device->file;
    const CkdGeometry *geometry = &disk_traits(device)->geometry;
    if (file->new_cylinders > geometry->most_cylinders) {
        diag_error(diags, diag_file(file->name), "a %s has at most %u cylinders",
                   device->model->name, geometry->most_cylinders);
        return false;
    }
    if (file->new_cylinders)
        ckd_add_empty_disk(&disk->new_image, geometry, file->new_cylinders);
    disk->image = file->new_cylinders ? buffer_bytes(&disk->new_image) : file->image;
    disk->track_count = ckd_check(file->name, disk->image, geometry, diags);
    if (disk->track_count > 0)
        disk->changed = mem_alloc(disk->track_count * sizeof *disk->changed);
    return disk->track_count > 0;
}

static bool has_changed(const Disk *disk) {
    for (size_t track = 0; track < disk->track_count; track++)
        if (disk->changed[track])
            return true;
    return disk->new_image.size > 0;
}

static void save(Device *device) {
    const Disk *disk = device->state;
    size_t size = disk_traits(device)->geometry.slot_size;
    bool goes_on =
        has_changed(disk) && device_write(device, (Bytes){disk->image.data, CKD_HEADER_SIZE});
    for (size_t track = 0; goes_on && track < disk->track_count; track++)
        goes_on = device_write(device, (Bytes){disk_track_at(device, track), size});
}

static void close_disk(Device *device) {
    Disk *disk = device->state;
    for (size_t track = 0; track < disk->track_count; track++)
        free(disk->changed[track]);
    free(disk->changed);
    buffer_free(&disk->new_image);
}

static const DeviceClass kind = {.commands = commands,
                                 .state_size = sizeof(Disk),
                                 .latency = LATENCY,
                                 .bytes_per_tick = 8,
                                 .open = open_disk,
                                 .accepts = accepts,
                                 .save = save,
                                 .close = close_disk};

static const DiskTraits TRAITS_2311 = {.geometry = {0x2311, 10, 203, 4096},
                                       .capacity = 3625,
                                       .gap = 61,
                                       .key_gap = 20,
                                       .tolerance = 537,
                                       .sense_size = 6,
                                       .ready_sense = 0xC8};
static const DiskTraits TRAITS_2314 = {.geometry = {0x2314, 20, 203, 7680},
                                       .capacity = 7294,
                                       .gap = 101,
                                       .key_gap = 45,
                                       .tolerance = 534,
                                       .sense_size = 6,
                                       .ready_sense = 0x40};
static const DiskTraits TRAITS_3330 = {.geometry = {0x3330, 19, 815, 13312},
                                       .capacity = 13030,
                                       .gap = 135,
                                       .key_gap = 56,
                                       .tolerance = 512,
                                       .sense_size = 24,
                                       .is_3330 = true};

const IoModel disk_models[] = {
    {"2311", IO_MEDIUM_DISK, &kind, &TRAITS_2311},
    {"2314", IO_MEDIUM_DISK, &kind, &TRAITS_2314},
    {"3330", IO_MEDIUM_DISK, &kind, &TRAITS_3330},
    {0},
};
