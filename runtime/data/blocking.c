/* Makes blocks of records, and records of blocks. With RECFM=V a block is
 *
 *     | block length: 2 | 0: 2 |  and then for each record or segment of one
 *     | length: 2 | segment: 1 | 0: 1 | data |         each length counts its own four bytes
 */
#include "runtime/data/format.h"
#include "runtime/data/stream.h"

#include <inttypes.h>

enum { SEGMENT_AT = 2, SEGMENT_IS_CONTINUED = 0x01, SEGMENT_CONTINUES = 0x02 };

static bool is_blocked(const Dcb *dcb) {
    return dcb->request.format.recfm & RECFM_BLOCKED && dcb_record_kind(dcb) != RECFM_U;
}

static bool is_spanned(const Dcb *dcb) {
    return dcb->request.format.recfm & RECFM_SPANNED;
}

/* Reads a record, and notes in *result if it is bad or the host has failed. */
static bool read_more(Runtime *runtime, Dcb *dcb, Bytes *record, HostStatus *result) {
    HostStatus status = stream_read(runtime, dcb, record);
    if (status != HOST_OK && status != HOST_END)
        *result = status;
    return status == HOST_OK || status == HOST_BAD_RECORD;
}

static HostStatus read_plain(Runtime *runtime, Dcb *dcb, Buffer *block) {
    HostStatus result = HOST_OK;
    Bytes record = {0};
    while (read_more(runtime, dcb, &record, &result)) {
        buffer_add(block, record.data, record.size);
        if (!is_blocked(dcb) || block->size >= dcb->request.format.blksize)
            break;
    }
    return result == HOST_OK && block->size == 0 ? HOST_END : result;
}

static bool have_partial(Runtime *runtime, Dcb *dcb, HostStatus *result) {
    Blocks *blocks = &dcb->blocks;
    Bytes record = {0};
    if (!blocks->has_partial && read_more(runtime, dcb, &record, result)) {
        blocks->partial.size = blocks->partial_at = 0;
        buffer_add(&blocks->partial, record.data, record.size);
        blocks->has_partial = true;
    }
    return blocks->has_partial;
}

/* Returns false if nothing of the record can go in this block. */
static bool add_segment(Dcb *dcb, Buffer *block) {
    Blocks *blocks = &dcb->blocks;
    size_t used = block->size + DESCRIPTOR_SIZE, limit = dcb->request.format.blksize;
    size_t left = blocks->partial.size - blocks->partial_at;
    bool is_last = used + left <= limit;
    if (!is_last && (!is_spanned(dcb) || used >= limit))
        return false;
    size_t size = is_last ? left : limit - used;
    unsigned segment =
        (is_last ? 0U : SEGMENT_IS_CONTINUED) | (blocks->partial_at ? SEGMENT_CONTINUES : 0U);
    buffer_add_be(block, DESCRIPTOR_SIZE, (size + DESCRIPTOR_SIZE) << 16 | segment << 8);
    if (size > 0)
        buffer_add(block, blocks->partial.data + blocks->partial_at, size);
    blocks->partial_at += size;
    blocks->has_partial = !is_last;
    return true;
}

static HostStatus read_variable(Runtime *runtime, Dcb *dcb, Buffer *block) {
    HostStatus result = HOST_OK;
    buffer_fill(block, 0, DESCRIPTOR_SIZE);
    while (have_partial(runtime, dcb, &result) && add_segment(dcb, block) && is_blocked(dcb))
        continue;
    be_put16(block->data, (uint16_t)block->size);
    if (block->size > DESCRIPTOR_SIZE || result == HOST_FAILED)
        return result;
    if (!dcb->blocks.has_partial)
        return HOST_END;
    dcb_abend(runtime, dcb, abend_bad_record, "record %" PRIu64 " does not fit in BLKSIZE=%" PRIu32,
              dcb->records, dcb->request.format.blksize);
    return HOST_FAILED;
}

HostStatus blocking_read(Runtime *runtime, Dcb *dcb) {
    Buffer *block = &dcb->blocks.block;
    block->size = 0;
    return (dcb_record_kind(dcb) == RECFM_V ? read_variable : read_plain)(runtime, dcb, block);
}

static bool check_variable(Runtime *runtime, const Dcb *dcb, Bytes block) {
    size_t longest = format_longest_data(&dcb->request.format) + DESCRIPTOR_SIZE;
    for (size_t at = DESCRIPTOR_SIZE, length = 0; at < block.size; at += length) {
        length = block.size - at >= DESCRIPTOR_SIZE ? be_get16(block.data + at) : 0;
        if (length < DESCRIPTOR_SIZE || length > block.size - at || length > longest)
            return dcb_abend(runtime, dcb, abend_bad_record,
                             "the record at offset %zu of a block of %zu bytes has a length of "
                             "%zu; it must be from 4 to LRECL=%zu, and end within the block",
                             at, block.size, length, longest);
    }
    return true;
}

bool blocking_check(Runtime *runtime, const Dcb *dcb, Bytes block) {
    uint32_t lrecl = dcb->request.format.lrecl;
    if (dcb_record_kind(dcb) == RECFM_V)
        return check_variable(runtime, dcb, block);
    if (dcb_record_kind(dcb) == RECFM_U || block.size % lrecl == 0)
        return true;
    return dcb_abend(runtime, dcb, abend_bad_record,
                     "DCBBLKSI is %zu, which is not a multiple of LRECL=%" PRIu32, block.size,
                     lrecl);
}

static bool write_segment(Runtime *runtime, Dcb *dcb, Bytes data, unsigned segment) {
    Blocks *blocks = &dcb->blocks;
    if (blocks->has_partial != ((segment & SEGMENT_CONTINUES) != 0))
        return dcb_abend(runtime, dcb, abend_bad_record,
                         "the segments of a spanned record are out of order");
    if (!blocks->has_partial)
        blocks->partial.size = 0;
    buffer_add(&blocks->partial, data.data, data.size);
    if (blocks->partial.size > format_longest_data(&dcb->request.format))
        return dcb_abend(runtime, dcb, abend_bad_record, "a spanned record is longer than LRECL");
    blocks->has_partial = segment & SEGMENT_IS_CONTINUED;
    return blocks->has_partial || stream_write(runtime, dcb, buffer_bytes(&blocks->partial));
}

static bool write_variable(Runtime *runtime, Dcb *dcb, Bytes block) {
    for (size_t at = DESCRIPTOR_SIZE, length = 0; at < block.size; at += length) {
        length = be_get16(block.data + at);
        Bytes data = {block.data + at + DESCRIPTOR_SIZE, length - DESCRIPTOR_SIZE};
        if (!write_segment(runtime, dcb, data, is_spanned(dcb) ? block.data[at + SEGMENT_AT] : 0))
            return false;
    }
    return true;
}

bool blocking_write(Runtime *runtime, Dcb *dcb, Bytes block) {
    if (dcb_record_kind(dcb) == RECFM_V)
        return write_variable(runtime, dcb, block);
    size_t length = dcb_record_kind(dcb) == RECFM_F ? dcb->request.format.lrecl : block.size;
    for (size_t at = 0; at < block.size; at += length)
        if (!stream_write(runtime, dcb, (Bytes){block.data + at, length}))
            return false;
    return true;
}
