/* The bytes of names, ESD items and RLD items, which decks and load modules lay out alike. */
#ifndef S360_COMMON_FORMAT_ITEMS_H
#define S360_COMMON_FORMAT_ITEMS_H

#include "common/buffer.h"
#include "common/format/object.h"
#include "common/format/reader.h"

#include <time.h>

/* How this toolchain signs what it makes. */
#define ITEMS_PRODUCER "S360"
enum { ITEMS_PRODUCER_LENGTH = 10, ITEMS_VERSION = 1, ITEMS_RELEASE = 0 };

enum {
    ESD_TYPE_AT = 8,
    ESD_ADDRESS_AT = 9,
    ESD_FLAGS_AT = 12,
    ESD_LENGTH_AT = 13,
    ESD_SECTION_AT = 14,
    ESD_ITEM_SIZE = 16,
    ESD_TYPE_MASK = 0x0F,
};

void items_put_name(uint8_t *field, const char *name);

/* Control characters, which no name should hold, come out as question marks. */
void items_get_name(ObjectName name, const uint8_t *field);

/* The date as the number yyddd. */
unsigned items_day_number(time_t date);

/* A section's AMODE, RMODE and RSECT, as in its flag byte; 0 for the defaults. */
uint8_t items_mode_flags(const EsdItem *item);

/* Writes an item as in a deck. */
void items_put_symbol(uint8_t *at, const EsdItem *item);

/* Reads an item whose type code, as in a deck, is `code`. `has_modes` is false where the flag byte
 * of a section means something else. */
bool items_get_symbol(const FormatReader *reader, EsdItem *item, const uint8_t *at, unsigned code,
                      bool has_modes);

/* An RLD item's flag byte, less the bit that chains it to the next. */
uint8_t items_relocation_flags(const RldItem *item);

/* Writes as many items as fit in `room` bytes. Returns how many, and the bytes used in `size`. */
size_t items_put_relocations(uint8_t *at, size_t room, const RldItem *items, size_t count,
                             size_t *size);

/* Appends the items of one card or record. */
bool items_get_relocations(const FormatReader *reader, RldList *items, Bytes data);

/* For qsort: by address, then by everything else, so that the order is the same on every host. */
int items_compare_relocations(const void *left, const void *right);

static inline int items_compare(uint32_t left, uint32_t right) {
    return (left > right) - (left < right);
}

#endif
