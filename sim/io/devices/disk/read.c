/* The disk's read and search commands. */
#include "sim/io/devices/disk/disk.h"

#include <string.h>

/* In a search's command code. */
enum { SEARCH_EQUAL = 0x20, SEARCH_HIGH = 0x40 };

enum { SCAN_WILDCARD = 0xFF };

/* The count as a program sees it, without the image's flag. */
static void get_count(const Device *device, uint8_t count[CKD_COUNT_SIZE]) {
    memcpy(count, disk_count(device), CKD_COUNT_SIZE);
    count[0] &= (uint8_t)~CKD_OVERFLOWS;
}

static Bytes key_of(const Device *device) {
    return (Bytes){disk_count(device) + CKD_COUNT_SIZE, ckd_key_size(disk_count(device))};
}

static void send_count(Device *device) {
    uint8_t count[CKD_COUNT_SIZE];
    get_count(device, count);
    device_send(device, (Bytes){count, sizeof count});
}

static void send_area(Device *device, size_t offset, size_t size) {
    device_send(device, (Bytes){disk_track(device) + offset, size});
}

static Ending send_data(Device *device) {
    Disk *disk = device->state;
    if (disk->previous_deed == DID_FIND_ID || disk->previous_deed == DID_FIND_KEY)
        disk->deed = DID_PASS_RECORD;
    return disk_pass_data(device, send_area);
}

static Ending send_record(Device *device) {
    send_count(device);
    device_send(device, key_of(device));
    return disk_pass_data(device, send_area);
}

Ending disk_read_home(Device *device) {
    Disk *disk = device->state;
    disk->has_passed_index = false;
    if (!disk_reach_home(device))
        return DISK_CHECK;
    disk->has_passed_index = false;
    disk->deed = DID_READ_HOME;
    send_area(device, 0, CKD_HOME_SIZE);
    return (Ending){0};
}

Ending disk_read_record_0(Device *device) {
    Disk *disk = device->state;
    disk->has_passed_index = false;
    bool is_at_home = disk->previous_deed == DID_READ_HOME || disk->previous_deed == DID_FIND_HOME;
    if (!(is_at_home || disk_reach_home(device)) || !disk_reach_count(device, true))
        return DISK_CHECK;
    return send_record(device);
}

Ending disk_read_count(Device *device) {
    if (!disk_reach_count(device, false))
        return DISK_CHECK;
    send_count(device);
    return (Ending){0};
}

Ending disk_read_data(Device *device) {
    return disk_reach_data(device) ? send_data(device) : DISK_CHECK;
}

Ending disk_read_key_and_data(Device *device) {
    if (!disk_reach_key(device))
        return DISK_CHECK;
    device_send(device, key_of(device));
    return send_data(device);
}

Ending disk_read_record(Device *device) {
    return disk_reach_count(device, false) ? send_record(device) : DISK_CHECK;
}

/* The rest of the track, ends of files included. */
Ending disk_read_records(Device *device) {
    Disk *disk = device->state;
    while (!ckd_is_end(disk_track(device) + disk_next_offset(device))) {
        disk_reach_count(device, true);
        if (disk->record == CKD_HOME_SIZE)
            continue;
        send_count(device);
        send_area(device, disk->record + CKD_COUNT_SIZE,
                  ckd_record_size(disk_count(device)) - CKD_COUNT_SIZE);
    }
    disk_move_to(disk, disk->track);
    return (Ending){0};
}

Ending disk_read_ipl(Device *device) {
    disk_move_to(device->state, 0);
    return disk_read_data(device);
}

/* Compares a field with as much of an argument as the channel supplies. Only a whole field that is
 * found by a search for equality prepares for a write. */
static Ending search(Device *device, Bytes field, Deed deed, bool has_wildcards) {
    int order = 0;
    size_t size = 0;
    for (uint8_t byte; size < field.size && device_receive(device, &byte, 1); size++)
        if (order == 0 && !(has_wildcards && byte == SCAN_WILDCARD))
            order = field.data[size] - byte;
    unsigned wanted = device->code & (SEARCH_EQUAL | SEARCH_HIGH);
    if (size == 0 || order < 0 || !(wanted & (order == 0 ? SEARCH_EQUAL : SEARCH_HIGH)))
        return (Ending){0};
    if (wanted == SEARCH_EQUAL && size == field.size)
        ((Disk *)device->state)->deed = deed;
    return (Ending){.status = UNIT_STATUS_MODIFIER};
}

Ending disk_search_home(Device *device) {
    if (!disk_reach_home(device))
        return DISK_CHECK;
    return search(device, (Bytes){disk_track(device) + 1, CKD_HOME_SIZE - 1}, DID_FIND_HOME, false);
}

Ending disk_search_id(Device *device) {
    if (!disk_reach_count(device, true))
        return DISK_CHECK;
    uint8_t count[CKD_COUNT_SIZE];
    get_count(device, count);
    return search(device, (Bytes){count, CKD_ID_SIZE}, DID_FIND_ID, false);
}

Ending disk_search_key(Device *device) {
    if (!disk_reach_key(device))
        return DISK_CHECK;
    ((Disk *)device->state)->orientation = PAST_KEY;
    return search(device, key_of(device), DID_FIND_KEY, false);
}

Ending disk_search_key_and_data(Device *device) {
    if (!disk_reach_key(device))
        return DISK_CHECK;
    ((Disk *)device->state)->orientation = PAST_DATA;
    size_t data_size = ckd_data_size(disk_count(device));
    if (data_size == 0)
        return (Ending){.status = UNIT_EXCEPTION};
    Bytes key = key_of(device);
    return search(device, (Bytes){key.data, key.size + data_size}, DID_NOTHING, true);
}
