/* A partitioned data set, in memory and as IEBCOPY unloads it. */
#ifndef S360_COMMON_FORMAT_UNLOAD_H
#define S360_COMMON_FORMAT_UNLOAD_H

#include "common/diag.h"
#include "common/format/object.h"
#include "common/format/records.h"

enum {
    UNLOAD_BLOCK_SIZE = 6144, /* fits a 2314 and every later disk */
    UNLOAD_COUNT_SIZE = 12,   /* of the header before each block */
    UNLOAD_DSORG_PARTITIONED = 0x0200,
    PDS_USER_DATA_SIZE = 62,
};

typedef struct {
    Records blocks;
    size_t noted_block; /* its address goes at the start of each entry's user data */
} PdsMember;

typedef struct {
    ObjectName name;
    bool is_alias;
    bool has_more_ttrs; /* as an overlay module has: only the first is kept up to date */
    size_t member;      /* index */
    uint8_t user_data[PDS_USER_DATA_SIZE];
    size_t user_size; /* even */
} PdsEntry;

/* A zeroed Pds is empty and ready. */
typedef struct {
    VEC(PdsMember) members;
    VEC(PdsEntry) entries;
    bool holds_cards; /* as read: fixed records of 80 bytes, where load modules have undefined ones
                       */
} Pds;

void pds_free(Pds *pds);

/* What a system must allocate to receive the data set. */
typedef struct {
    size_t bytes, directory_blocks, block_size;
} UnloadSpace;

/* Sorts the entries. Refuses a name that occurs twice, and more than a disk can hold. */
bool unload_write(Pds *pds, Records *out, UnloadSpace *space, const char *file, Diagnostics *diags);

bool unload_is_first_record(Bytes record);

/* Gives only the members that an entry names, in the order in which they are stored. */
bool unload_read(Pds *pds, const char *file, const Records *unload, Diagnostics *diags);

/* An unload outside an XMIT file has descriptor words for blocks, for records, or not at all. */
bool unload_recognize(Bytes contents);
bool unload_unblock(Records *unload, const char *file, Bytes contents, Diagnostics *diags);

#endif
