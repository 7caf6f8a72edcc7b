/* A load module as a member of a library: its records, and its directory entries. */
#ifndef S360_COMMON_FORMAT_MEMBER_H
#define S360_COMMON_FORMAT_MEMBER_H

#include "common/format/module.h"
#include "common/format/reader.h"
#include "common/format/unload.h"

/* The first byte of a record. A text record has none: a control record announces it. */
enum {
    RECORD_TEXT_FOLLOWS = 0x01,
    RECORD_HAS_RLD = 0x02,
    RECORD_ENDS_SEGMENT = 0x04,
    RECORD_ENDS_MODULE = 0x08,
    RECORD_SCATTER = 0x10,
    RECORD_CESD = 0x20,
    RECORD_SYM = 0x40,
    RECORD_IDR = 0x80,
};

enum {
    CESD_FLAGS_AT = 1,
    CESD_HAS_MODES = 0x80, /* else a section's flag byte is its overlay segment */
    CESD_FIRST_ID_AT = 4,
    CESD_COUNT_AT = 6,
    CESD_ITEMS_AT = 8,
    CESD_NEVER_CALL = 6,      /* in the first byte of an external name's length */
    CESD_LABEL_REFERENCE = 3, /* the type code of an entry */
};

enum {
    CONTROL_LIST_SIZE_AT = 4,
    CONTROL_RLD_SIZE_AT = 6,
    CONTROL_CCW_AT = 8,
    CONTROL_TEXT_ADDRESS_AT = 9,
    CONTROL_CCW_FLAGS_AT = 12,
    CONTROL_TEXT_SIZE_AT = 14,
    CONTROL_DATA_AT = 16,
};

/* Notes the first text record. The module has at most OBJECT_MAX_ID symbols. */
void member_write(const LoadModule *module, time_t date, PdsMember *member);

/* Fills in the symbols, image and relocations of a module that has `size` bytes. */
bool member_read(FormatReader *reader, LoadModule *module, uint32_t size, const Records *records);

/* Reads a member that has no directory entry: its records joined, or each after a descriptor word.
 * It is named for its first section, and enters at its start. */
bool member_recognize_bare(Bytes contents);
bool member_read_bare(LoadModule *module, const char *file, Bytes contents, Diagnostics *diags);

/* Adds entries for the module's name and aliases, which point at the last member. */
void directory_add(Pds *pds, const LoadModule *module);

/* Fills in the name, attributes, modes and entry point, and gives the size. */
bool directory_read(const FormatReader *reader, const PdsEntry *entry, LoadModule *module,
                    uint32_t *size);

#endif
