/* The disk's write commands. An update replaces fields; a formatting write lays down a new record
 * and erases the rest of the track. What the channel does not supply is written as zeros. */
#include "sim/io/devices/disk/disk.h"

#include <string.h>

enum { TOLERANCE_UNIT = 512 };

static void receive_area(Device *device, size_t offset, size_t size) {
    uint8_t *area = disk_track_to_change(device) + offset;
    memset(area, 0, size);
    device_receive(device, area, size);
}

Ending disk_write_data(Device *device) {
    return disk_pass_data(device, receive_area);
}

Ending disk_write_key_and_data(Device *device) {
    const Disk *disk = device->state;
    receive_area(device, disk->record + CKD_COUNT_SIZE, ckd_key_size(disk_count(device)));
    return disk_write_data(device);
}

static void erase_from(Device *device, size_t offset) {
    uint8_t *track = disk_track_to_change(device);
    memset(track + offset, 0, disk_traits(device)->geometry.slot_size - offset);
    ckd_put_end(track + offset);
}

/* An image has no defective tracks, and its home addresses are fixed. */
Ending disk_write_home(Device *device) {
    Disk *disk = device->state;
    uint8_t home[CKD_HOME_SIZE];
    device_receive(device, home, sizeof home);
    erase_from(device, CKD_HOME_SIZE);
    disk->orientation = PAST_HOME;
    disk->has_passed_index = false;
    disk->deed = DID_FIND_HOME;
    return (Ending){0};
}

static size_t cost_of(const DiskTraits *traits, size_t key_size, size_t data_size, bool is_last) {
    size_t size = key_size + data_size;
    return (key_size ? traits->key_gap : 0) +
           (is_last ? size : traits->gap + size * traits->tolerance / TOLERANCE_UNIT);
}

/* Whether a real track would hold this count's record at `offset`, and the image's slot too. */
static bool fits(const Device *device, size_t offset, const uint8_t *count) {
    const DiskTraits *traits = disk_traits(device);
    const uint8_t *track = disk_track(device);
    size_t used = cost_of(traits, ckd_key_size(count), ckd_data_size(count), true);
    for (size_t at = CKD_HOME_SIZE; at < offset; at += ckd_record_size(track + at))
        used += cost_of(traits, ckd_key_size(track + at), ckd_data_size(track + at), false);
    return used <= traits->capacity + cost_of(traits, 0, CKD_RECORD_0_DATA_SIZE, false) &&
           offset + ckd_record_size(count) + CKD_COUNT_SIZE <= traits->geometry.slot_size;
}

static Ending format_record(Device *device, uint8_t flag) {
    Disk *disk = device->state;
    size_t offset = disk_next_offset(device);
    uint8_t count[CKD_COUNT_SIZE] = {0};
    device_receive(device, count, sizeof count);
    erase_from(device, offset);
    if (!fits(device, offset, count))
        return device_check(device, SENSE_TRACK_OVERRUN, "the record does not fit on the track");
    count[0] |= flag;
    memcpy(disk_track_to_change(device) + offset, count, sizeof count);
    receive_area(device, offset + sizeof count, ckd_record_size(count) - sizeof count);
    erase_from(device, offset + ckd_record_size(count));
    disk->record = offset;
    disk->orientation = PAST_DATA;
    disk->has_passed_index = false;
    disk->deed = DID_PASS_RECORD;
    return (Ending){0};
}

Ending disk_write_record(Device *device) {
    return format_record(device, 0);
}

Ending disk_write_segment(Device *device) {
    return format_record(device, CKD_OVERFLOWS);
}

/* It takes a record from the channel, as a write does, and puts nothing in its place. */
Ending disk_erase(Device *device) {
    Disk *disk = device->state;
    size_t offset = disk_next_offset(device);
    Ending ending = format_record(device, 0);
    erase_from(device, offset);
    disk_move_to(disk, disk->track);
    disk->deed = DID_NOTHING;
    return ending;
}
