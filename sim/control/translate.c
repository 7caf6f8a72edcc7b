/*                 0        4        8                        29  30  31
 *  register 1    | length          | segment table (to 25)             |
 *  segment entry | length | 0000   | page table             | P | C | I |
 *
 *  page entry    | frame (12) | I | 00 | . |   or, for 2 KB pages,   | frame (13) | I | 0 | . |
 */
#include "sim/control/translate.h"

#include "sim/control/access.h"

enum {
    FORMAT_SHIFT = 19, /* bits 8-12 of control register 0 */
    FORMAT_BITS = 0x1F,
    PAGES_OF_2K = 0x08,
    PAGES_OF_4K = 0x10,
    SEGMENTS_OF_1M = 0x02,
    BITS_IN_2K = 11,
    BITS_IN_4K = 12,
    BITS_IN_64K = 16,
    BITS_IN_1M = 20,

    LENGTH_WIDTH = 4, /* a length is compared with this many leftmost bits of an index */
    SEGMENT_TABLE_LENGTH_SHIFT = 24,
    SEGMENT_TABLE_ORIGIN = 0xFFFFC0,
    PAGE_TABLE_LENGTH_SHIFT = 28,
    SEGMENT_RESERVED = 0x0F000000,
    PAGE_TABLE_ORIGIN = 0xFFFFF8,
    SEGMENT_PROTECTED = 4,
    SEGMENT_INVALID = 1,
    PAGE_ENTRY_SHIFT = 8, /* how far right of its place in an address an entry has the frame */
    PAGE_IGNORED = 1,
};

typedef struct {
    unsigned page_bits, segment_bits;
} Sizes;

static bool find_sizes(const Bare *bare, Sizes *sizes) {
    unsigned format = bare->cr[CR_FEATURES] >> FORMAT_SHIFT & FORMAT_BITS;
    unsigned pages = format & ~(unsigned)SEGMENTS_OF_1M;
    sizes->page_bits = pages == PAGES_OF_2K ? BITS_IN_2K : BITS_IN_4K;
    sizes->segment_bits = format & SEGMENTS_OF_1M ? BITS_IN_1M : BITS_IN_64K;
    return pages == PAGES_OF_2K || pages == PAGES_OF_4K;
}

static uint32_t low_bits(SimAddress address, unsigned count) {
    return (uint32_t)address & ((1U << count) - 1);
}

static uint32_t page_entry_address(Sizes sizes, uint32_t segment_entry, SimAddress address) {
    uint32_t index = low_bits(address, sizes.segment_bits) >> sizes.page_bits;
    return ((segment_entry & PAGE_TABLE_ORIGIN) + index * PAGE_ENTRY_SIZE) & ADDRESS_MASK_24;
}

/* It follows the frame. */
static uint32_t page_invalid_bit(Sizes sizes) {
    return 1U << (sizes.page_bits - PAGE_ENTRY_SHIFT - 1);
}

static SimException walk_page_table(const Bare *bare, Sizes sizes, uint32_t segment_entry,
                                    SimAddress address, Translation *out) {
    out->page_entry = page_entry_address(sizes, segment_entry, address);
    uint32_t sixteenth =
        low_bits(address, sizes.segment_bits) >> (sizes.segment_bits - LENGTH_WIDTH);
    out->beyond_table = sixteenth > segment_entry >> PAGE_TABLE_LENGTH_SHIFT;
    if (out->beyond_table)
        return SIM_PAGE_TRANSLATION;
    if (!access_real_exists(bare, out->page_entry))
        return SIM_ADDRESSING;
    uint32_t entry = (uint32_t)access_peek_real(bare, out->page_entry, PAGE_ENTRY_SIZE);
    uint32_t invalid = page_invalid_bit(sizes);
    if (entry & invalid)
        return SIM_PAGE_TRANSLATION;
    if (entry & (invalid - 1) & ~(uint32_t)PAGE_IGNORED)
        return SIM_TRANSLATION_SPECIFICATION;
    out->real =
        (entry & ~(uint32_t)PAGE_IGNORED) << PAGE_ENTRY_SHIFT | low_bits(address, sizes.page_bits);
    return SIM_NO_EXCEPTION;
}

static SimException walk(const Bare *bare, SimAddress address, Translation *out) {
    Sizes sizes;
    if (!find_sizes(bare, &sizes))
        return SIM_TRANSLATION_SPECIFICATION;
    uint32_t table = bare->cr[CR_SEGMENT_TABLE], index = (uint32_t)address >> sizes.segment_bits;
    out->segment_entry =
        ((table & SEGMENT_TABLE_ORIGIN) + index * SEGMENT_ENTRY_SIZE) & ADDRESS_MASK_24;
    out->beyond_table = index >> LENGTH_WIDTH > table >> SEGMENT_TABLE_LENGTH_SHIFT;
    if (out->beyond_table)
        return SIM_SEGMENT_TRANSLATION;
    if (!access_real_exists(bare, out->segment_entry))
        return SIM_ADDRESSING;
    uint32_t entry = (uint32_t)access_peek_real(bare, out->segment_entry, SEGMENT_ENTRY_SIZE);
    if (entry & SEGMENT_INVALID)
        return SIM_SEGMENT_TRANSLATION;
    if (entry & SEGMENT_RESERVED)
        return SIM_TRANSLATION_SPECIFICATION;
    out->read_only = entry & SEGMENT_PROTECTED;
    return walk_page_table(bare, sizes, entry, address, out);
}

Translation translate(const Bare *bare, SimAddress address) {
    Translation translation = {0};
    translation.exception = walk(bare, address, &translation);
    return translation;
}

SimException translate_invalidate(Bare *bare, uint32_t segment_entry, SimAddress address) {
    Sizes sizes;
    if (!find_sizes(bare, &sizes))
        return SIM_TRANSLATION_SPECIFICATION;
    uint32_t real = page_entry_address(sizes, segment_entry, address);
    if (!access_real_exists(bare, real))
        return SIM_ADDRESSING;
    uint64_t entry = access_get_real(bare, real, PAGE_ENTRY_SIZE);
    access_put_real(bare, real, PAGE_ENTRY_SIZE, entry | page_invalid_bit(sizes));
    return SIM_NO_EXCEPTION;
}
