/* What the files of the count-key-data disk share. */
#ifndef S360_SIM_IO_DEVICES_DISK_DISK_H
#define S360_SIM_IO_DEVICES_DISK_DISK_H

#include "common/format/ckd.h"
#include "sim/io/device.h"

enum { MULTITRACK = 0x80 };

enum {
    SENSE_SEEK_CHECK = SENSE_BIT(0, 0x01),
    SENSE_TRACK_OVERRUN = SENSE_BIT(1, 0x40),
    SENSE_END_OF_CYLINDER = SENSE_BIT(1, 0x20),
    SENSE_INVALID_SEQUENCE = SENSE_BIT(1, 0x10),
    SENSE_NO_RECORD_FOUND = SENSE_BIT(1, 0x08),
    SENSE_FILE_PROTECTED = SENSE_BIT(1, 0x04),
    SENSE_WRITE_INHIBITED = SENSE_BIT(1, 0x02),
    SENSE_OVERFLOW_INCOMPLETE = SENSE_BIT(1, 0x01)
};

/*  File mask    0        2   3       5
 *              | writes | 0 | seeks | ... |
 */
enum { MASK_WRITES_SHIFT = 6, MASK_ZERO_BIT = 0x20, MASK_SEEKS_SHIFT = 3, MASK_FIELD = 3 };
enum { PERMIT_ALL_SEEKS, PERMIT_CYLINDER_SEEKS, PERMIT_HEAD_SEEKS, PERMIT_NO_SEEKS };
enum { PERMIT_RECORD_WRITES, PERMIT_NO_WRITES, PERMIT_UPDATES, PERMIT_ALL_WRITES };

typedef struct {
    CkdGeometry geometry;
    /* A track holds `capacity` bytes as one record with no key. Any record but the last also costs
     * `gap`, and its key and data cost `tolerance` 512ths of their size. */
    size_t capacity, gap, key_gap, tolerance;
    bool is_3330;
    size_t sense_size;
    uint8_t ready_sense; /* byte 3 */
} DiskTraits;

/* What has just passed under the head. */
typedef enum { PAST_INDEX, PAST_HOME, PAST_COUNT, PAST_KEY, PAST_DATA } Orientation;

/* What a command has done that the next in the chain may depend on. */
typedef enum {
    DID_NOTHING,
    DID_READ_HOME,
    DID_FIND_HOME, /* or write it */
    DID_FIND_ID,
    DID_FIND_KEY,
    DID_PASS_RECORD /* wrote all of it, or read the one that was found */
} Deed;

typedef struct {
    Bytes image;
    Buffer new_image;
    size_t track_count;
    uint8_t **changed; /* for each track, NULL or its new contents */

    size_t track;
    Orientation orientation;
    size_t record; /* the offset in the track of the latest count */

    /* These last for one chain. */
    bool has_passed_index, has_mask;
    uint8_t mask;
    Deed deed, previous_deed;
} Disk;

static inline const DiskTraits *disk_traits(const Device *device) {
    return device->model->traits;
}

static inline unsigned disk_seek_permission(const Disk *disk) {
    return disk->mask >> MASK_SEEKS_SHIFT & MASK_FIELD;
}

/* track.c. Those that return bool have set the sense bytes if it is false. */
const uint8_t *disk_track_at(const Device *device, size_t track);
const uint8_t *disk_track(const Device *device);
const uint8_t *disk_count(const Device *device);
uint8_t *disk_track_to_change(Device *device);
size_t disk_next_offset(const Device *device);
void disk_move_to(Disk *disk, size_t track);
bool disk_reach_home(Device *device);
bool disk_reach_count(Device *device, bool takes_record_0);
bool disk_reach_key(Device *device);
bool disk_reach_data(Device *device);

/* Calls `move` with the offset and size of the data area, and again for each overflow segment. */
Ending disk_pass_data(Device *device, void (*move)(Device *device, size_t offset, size_t size));

#define DISK_CHECK ((Ending){.status = UNIT_CHECK})

/* read.c */
Ending disk_read_home(Device *device);
Ending disk_read_record_0(Device *device);
Ending disk_read_count(Device *device);
Ending disk_read_data(Device *device);
Ending disk_read_key_and_data(Device *device);
Ending disk_read_record(Device *device);
Ending disk_read_records(Device *device);
Ending disk_read_ipl(Device *device);
Ending disk_search_home(Device *device);
Ending disk_search_id(Device *device);
Ending disk_search_key(Device *device);
Ending disk_search_key_and_data(Device *device);

/* write.c */
Ending disk_write_home(Device *device);
Ending disk_write_record(Device *device);
Ending disk_write_segment(Device *device);
Ending disk_erase(Device *device);
Ending disk_write_data(Device *device);
Ending disk_write_key_and_data(Device *device);

#endif
