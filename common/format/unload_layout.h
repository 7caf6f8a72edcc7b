/* The layout of IEBCOPY's records. Offsets count from 0, after any descriptor word. */
#ifndef S360_COMMON_FORMAT_UNLOAD_LAYOUT_H
#define S360_COMMON_FORMAT_UNLOAD_LAYOUT_H

/* The first record describes the data set and its disk. */
enum {
    COPYR1_SIZE = 52,
    COPYR1_LONG_SIZE = 56,
    COPYR1_IS_PDSE = 0x01,
    COPYR1_MARK_AT = 1,
    COPYR1_MARK = 0xCA6D0F,
    COPYR1_DSORG_AT = 4,
    COPYR1_BLKSIZE_AT = 6,
    COPYR1_LRECL_AT = 8,
    COPYR1_RECFM_FIXED = 0x80,
    COPYR1_RECFM_AT = 10,
    COPYR1_RECFM_UNDEFINED = 0xC0,
    COPYR1_UNLOAD_BLKSIZE_AT = 14,
    COPYR1_DEVICE_AT = 16,
    COPYR1_HEADS_AT = 26,
};

/* The second lists the extents: the runs of tracks that the data set had. */
enum {
    COPYR2_SIZE = 276,
    COPYR2_EXTENTS_AT = 16,
    COPYR2_MAX_EXTENTS = 16,
    EXTENT_SIZE = 16,
    EXTENT_FIRST_AT = 6, /* cylinder (2), head (2) */
    EXTENT_LAST_AT = 10,
    EXTENT_TRACKS_AT = 14,
};

/* The header before each block says where on the disk it was. */
enum {
    COUNT_EXTENT_AT = 1,
    COUNT_TRACK_AT = 4, /* cylinder (2), head (2) */
    COUNT_RECORD_AT = 8,
    COUNT_KEY_LENGTH_AT = 9,
    COUNT_DATA_LENGTH_AT = 10,
};

/* A directory block is a count of bytes used, then entries: name, TTR, flags, user data.
 * A TTR is a track, counted from the start of the data set (2), and a record on it (1). */
enum {
    DIRECTORY_KEY_SIZE = 8,
    DIRECTORY_BLOCK_SIZE = 256,
    DIRECTORY_USED_SIZE = 2,
    DIRECTORY_END_BYTE = 0xFF,
    ENTRY_TTR_AT = 8,
    ENTRY_FLAGS_AT = 11,
    ENTRY_USER_DATA_AT = 12,
    ENTRY_IS_ALIAS = 0x80,
    ENTRY_HAS_ONE_TTR = 0x20,
    ENTRY_HAS_MORE_TTRS = 0x40,
    ENTRY_HALFWORDS_MASK = 0x1F,
    TTR_TRACK_SHIFT = 8,
    TTR_MAX_TRACK = 0xFFFF,
};

#endif
