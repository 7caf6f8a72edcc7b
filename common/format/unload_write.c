/* Unloads a partitioned data set. IEBCOPY's format records where each block was on its disk, so
 * this lays the blocks out on an imagined 3350, in one extent. */
#include "common/format/items.h"
#include "common/format/unload.h"
#include "common/format/unload_layout.h"

#include <string.h>

enum {
    HEADS = 30,
    TRACK_CAPACITY = 19254,
    BLOCK_OVERHEAD = 185,
    KEYED_BLOCK_OVERHEAD = 267,
    FIRST_CYLINDER = 1,
    /* Room for the receiver to add members, or to use a disk with shorter tracks. */
    SPARE_DIRECTORY_BLOCKS = 4,
    SPARE_TRACKS = 2,
};

static const uint8_t device_3350[] = {0x30, 0x50, 0x20, 0x0B, 0x00, 0x00, 0x4A, 0x7D, 0x02, 0x30,
                                      0x00, 0x1E, 0x4B, 0x36, 0x01, 0x0B, 0x52, 0x08, 0x02, 0x00};

/* The place of the last block written. */
typedef struct {
    size_t track, record, used;
} Disk;

typedef struct {
    uint32_t first, noted;
} MemberAddresses;

static uint32_t next_ttr(Disk *disk, size_t cost) {
    if (disk->used + cost > TRACK_CAPACITY)
        *disk = (Disk){.track = disk->track + 1};
    disk->used += cost;
    return (uint32_t)(disk->track << TTR_TRACK_SHIFT | ++disk->record);
}

static void put_track(uint8_t *at, size_t track) {
    be_put16(at, (uint16_t)(FIRST_CYLINDER + track / HEADS));
    be_put16(at + 2, (uint16_t)(track % HEADS));
}

/* An empty block ends the member. */
static uint32_t add_block(Records *out, Disk *disk, Bytes block) {
    if (records_pending(out) + UNLOAD_COUNT_SIZE + block.size >
            UNLOAD_COUNT_SIZE + UNLOAD_BLOCK_SIZE &&
        records_pending(out))
        records_end(out);
    uint32_t ttr = next_ttr(disk, BLOCK_OVERHEAD + block.size);
    uint8_t *count = buffer_fill(&out->bytes, 0, UNLOAD_COUNT_SIZE);
    put_track(count + COUNT_TRACK_AT, disk->track);
    count[COUNT_RECORD_AT] = (uint8_t)disk->record;
    be_put16(count + COUNT_DATA_LENGTH_AT, (uint16_t)block.size);
    buffer_add(&out->bytes, block.data, block.size);
    return ttr;
}

static MemberAddresses add_member(Records *out, Disk *disk, const PdsMember *member) {
    MemberAddresses addresses = {0};
    for (size_t i = 0; i < records_count(&member->blocks); i++) {
        uint32_t ttr = add_block(out, disk, records_get(&member->blocks, i));
        if (i == 0)
            addresses.first = ttr;
        if (i == member->noted_block)
            addresses.noted = ttr;
    }
    add_block(out, disk, (Bytes){0});
    records_end(out); /* IEBCOPY loses a member that starts in the middle of a record */
    return addresses;
}

/* The entry after the last is the end marker. */
static size_t entry_size(const Pds *pds, size_t index) {
    return ENTRY_USER_DATA_AT +
           (index < pds->entries.count ? pds->entries.items[index].user_size : 0);
}

/* The index after the last entry of the directory block that starts with entry `first`. */
static size_t directory_block_end(const Pds *pds, size_t first) {
    size_t used = DIRECTORY_USED_SIZE;
    size_t end = first;
    while (end <= pds->entries.count && used + entry_size(pds, end) <= DIRECTORY_BLOCK_SIZE)
        used += entry_size(pds, end++);
    return end;
}

static size_t reserve_directory(const Pds *pds, Disk *disk) {
    size_t blocks = 0;
    for (size_t i = 0; i <= pds->entries.count; i = directory_block_end(pds, i), blocks++)
        next_ttr(disk, KEYED_BLOCK_OVERHEAD + DIRECTORY_KEY_SIZE + DIRECTORY_BLOCK_SIZE);
    next_ttr(disk, BLOCK_OVERHEAD);
    return blocks;
}

static void put_entry(uint8_t *at, const PdsEntry *entry, MemberAddresses addresses) {
    items_put_name(at, entry->name);
    be_put24(at + ENTRY_TTR_AT, addresses.first);
    at[ENTRY_FLAGS_AT] = (uint8_t)((entry->is_alias ? ENTRY_IS_ALIAS : 0U) | ENTRY_HAS_ONE_TTR |
                                   entry->user_size / 2);
    memcpy(at + ENTRY_USER_DATA_AT, entry->user_data, entry->user_size);
    be_put24(at + ENTRY_USER_DATA_AT, addresses.noted);
}

static void add_directory_block(Records *out, const Pds *pds, const MemberAddresses *addresses,
                                size_t first) {
    size_t end = directory_block_end(pds, first);
    size_t size = UNLOAD_COUNT_SIZE + DIRECTORY_KEY_SIZE + DIRECTORY_BLOCK_SIZE;
    uint8_t *count =
        records_add_zeros(out, end > pds->entries.count ? size + UNLOAD_COUNT_SIZE : size);
    count[COUNT_KEY_LENGTH_AT] = DIRECTORY_KEY_SIZE;
    be_put16(count + COUNT_DATA_LENGTH_AT, DIRECTORY_BLOCK_SIZE);
    uint8_t *key = count + UNLOAD_COUNT_SIZE;
    uint8_t *block = key + DIRECTORY_KEY_SIZE;
    size_t used = DIRECTORY_USED_SIZE;
    for (size_t i = first; i < end; used += entry_size(pds, i++)) {
        if (i < pds->entries.count)
            put_entry(block + used, &pds->entries.items[i],
                      addresses[pds->entries.items[i].member]);
        else
            memset(block + used, DIRECTORY_END_BYTE, OBJECT_NAME_LENGTH);
        memcpy(key, block + used, DIRECTORY_KEY_SIZE);
    }
    be_put16(block, (uint16_t)used);
}

static void add_descriptions(Records *out, size_t tracks, size_t block_size) {
    uint8_t *first = records_add_zeros(out, COPYR1_SIZE);
    be_put24(first + COPYR1_MARK_AT, COPYR1_MARK);
    be_put16(first + COPYR1_DSORG_AT, UNLOAD_DSORG_PARTITIONED);
    be_put16(first + COPYR1_BLKSIZE_AT, (uint16_t)block_size);
    first[COPYR1_RECFM_AT] = COPYR1_RECFM_UNDEFINED;
    be_put16(first + COPYR1_UNLOAD_BLKSIZE_AT,
             (uint16_t)(UNLOAD_COUNT_SIZE + block_size + 2 * DESCRIPTOR_SIZE));
    memcpy(first + COPYR1_DEVICE_AT, device_3350, sizeof device_3350);

    uint8_t *second = records_add_zeros(out, COPYR2_SIZE);
    second[0] = 1;
    uint8_t *extent = second + COPYR2_EXTENTS_AT;
    put_track(extent + EXTENT_FIRST_AT, 0);
    put_track(extent + EXTENT_LAST_AT, tracks - 1);
    be_put16(extent + EXTENT_TRACKS_AT, (uint16_t)tracks);
}

static int compare_in_ebcdic(const void *left, const void *right) {
    uint8_t a[OBJECT_NAME_LENGTH];
    uint8_t b[OBJECT_NAME_LENGTH];
    items_put_name(a, ((const PdsEntry *)left)->name);
    items_put_name(b, ((const PdsEntry *)right)->name);
    return memcmp(a, b, sizeof a);
}

static bool sort_entries(Pds *pds, const char *file, Diagnostics *diags) {
    vec_sort(&pds->entries, compare_in_ebcdic);
    for (size_t i = 1; i < pds->entries.count; i++) {
        const char *name = pds->entries.items[i].name;
        if (strcmp(name, pds->entries.items[i - 1].name) == 0) {
            diag_error(diags, diag_file(file), "two members or aliases are named %s", name);
            return false;
        }
    }
    return true;
}

/* Members that another system wrote may have longer blocks than ours. */
static bool choose_block_size(const Pds *pds, size_t *size, const char *file, Diagnostics *diags) {
    *size = UNLOAD_BLOCK_SIZE;
    for (size_t i = 0; i < pds->members.count; i++) {
        const Records *blocks = &pds->members.items[i].blocks;
        for (size_t j = 0; j < records_count(blocks); j++)
            if (records_get(blocks, j).size > *size)
                *size = records_get(blocks, j).size;
    }
    if (*size + BLOCK_OVERHEAD <= TRACK_CAPACITY)
        return true;
    diag_error(diags, diag_file(file),
               "a member has a block of %zu bytes, and only blocks of up to %d can be written",
               *size, TRACK_CAPACITY - BLOCK_OVERHEAD);
    return false;
}

bool unload_write(Pds *pds, Records *out, UnloadSpace *space, const char *file,
                  Diagnostics *diags) {
    if (!sort_entries(pds, file, diags) || !choose_block_size(pds, &space->block_size, file, diags))
        return false;
    Disk disk = {0};
    space->directory_blocks = reserve_directory(pds, &disk) + SPARE_DIRECTORY_BLOCKS;
    Records data = {0};
    MemberAddresses *addresses = mem_alloc(pds->members.count * sizeof *addresses);
    for (size_t i = 0; i < pds->members.count; i++)
        addresses[i] = add_member(&data, &disk, &pds->members.items[i]);
    space->bytes = (disk.track + 1 + SPARE_TRACKS) * TRACK_CAPACITY;

    bool fits = disk.track < TTR_MAX_TRACK;
    if (fits) {
        add_descriptions(out, disk.track + 1, space->block_size);
        for (size_t i = 0; i <= pds->entries.count; i = directory_block_end(pds, i))
            add_directory_block(out, pds, addresses, i);
        for (size_t i = 0; i < records_count(&data); i++)
            records_add(out, records_get(&data, i).data, records_get(&data, i).size);
    } else {
        diag_error(diags, diag_file(file), "the library would take more than %d tracks",
                   TTR_MAX_TRACK);
    }
    free(addresses);
    records_free(&data);
    return fits;
}
