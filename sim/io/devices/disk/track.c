/* Turns the disk until the wanted field is under the head, switching heads where that is asked. */
#include "sim/io/devices/disk/disk.h"

#include <string.h>

const uint8_t *disk_track_at(const Device *device, size_t track) {
    const Disk *disk = device->state;
    if (disk->changed[track])
        return disk->changed[track];
    return disk->image.data + CKD_HEADER_SIZE + track * disk_traits(device)->geometry.slot_size;
}

const uint8_t *disk_track(const Device *device) {
    return disk_track_at(device, ((const Disk *)device->state)->track);
}

const uint8_t *disk_count(const Device *device) {
    return disk_track(device) + ((const Disk *)device->state)->record;
}

uint8_t *disk_track_to_change(Device *device) {
    Disk *disk = device->state;
    size_t size = disk_traits(device)->geometry.slot_size;
    if (!disk->changed[disk->track])
        disk->changed[disk->track] = memcpy(mem_alloc(size), disk_track(device), size);
    return disk->changed[disk->track];
}

size_t disk_next_offset(const Device *device) {
    const Disk *disk = device->state;
    if (disk->orientation <= PAST_HOME)
        return CKD_HOME_SIZE;
    return disk->record + ckd_record_size(disk_count(device));
}

void disk_move_to(Disk *disk, size_t track) {
    disk->track = track;
    disk->orientation = PAST_INDEX;
    disk->has_passed_index = false;
}

static bool refuse(Device *device, SenseBit bit, const char *cause) {
    device_check(device, bit, cause);
    return false;
}

static bool switch_head(Device *device) {
    Disk *disk = device->state;
    if (disk_seek_permission(disk) == PERMIT_NO_SEEKS)
        return refuse(device, SENSE_FILE_PROTECTED, "the file mask forbids switching heads");
    if ((disk->track + 1) % disk_traits(device)->geometry.heads == 0)
        return refuse(device, SENSE_END_OF_CYLINDER, "the end of the cylinder was reached");
    disk_move_to(disk, disk->track + 1);
    return true;
}

static bool pass_index(Device *device) {
    Disk *disk = device->state;
    if (device->code & MULTITRACK)
        return switch_head(device);
    disk->orientation = PAST_INDEX;
    if (disk->has_passed_index)
        return refuse(device, SENSE_NO_RECORD_FOUND, "no such record is on the track");
    disk->has_passed_index = true;
    return true;
}

bool disk_reach_home(Device *device) {
    if (!pass_index(device))
        return false;
    ((Disk *)device->state)->orientation = PAST_HOME;
    return true;
}

bool disk_reach_count(Device *device, bool takes_record_0) {
    Disk *disk = device->state;
    for (;;) {
        size_t offset = disk_next_offset(device);
        if (ckd_is_end(disk_track(device) + offset)) {
            if (!pass_index(device))
                return false;
            continue;
        }
        disk->record = offset;
        disk->orientation = PAST_COUNT;
        if (takes_record_0 || offset > CKD_HOME_SIZE)
            return true;
    }
}

bool disk_reach_key(Device *device) {
    return ((Disk *)device->state)->orientation == PAST_COUNT || disk_reach_count(device, false);
}

bool disk_reach_data(Device *device) {
    return ((Disk *)device->state)->orientation == PAST_KEY || disk_reach_key(device);
}

static bool reach_next_segment(Device *device) {
    if (switch_head(device) && disk_reach_count(device, false))
        return true;
    device_set_sense(device, SENSE_OVERFLOW_INCOMPLETE);
    return false;
}

Ending disk_pass_data(Device *device, void (*move)(Device *device, size_t offset, size_t size)) {
    Disk *disk = device->state;
    do {
        const uint8_t *count = disk_count(device);
        disk->orientation = PAST_DATA;
        disk->has_passed_index = false;
        if (ckd_data_size(count) == 0) /* the end of a file */
            return (Ending){.status = UNIT_EXCEPTION};
        move(device, disk->record + CKD_COUNT_SIZE + ckd_key_size(count), ckd_data_size(count));
        if (!(count[0] & CKD_OVERFLOWS))
            return (Ending){0};
    } while (reach_next_segment(device));
    return DISK_CHECK;
}
